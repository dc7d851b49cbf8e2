// `npm start`: install, then `seqcheck site --serve`, which takes the arguments: `-- --port 8080`.
import { setUp } from "./tools.mjs";

const shell = process.ppid;
setUp();
// npm was stopped meanwhile, and its shell did not pass the signal on.
if (process.ppid !== shell) process.exit(1);

// Paths are from the folder in which npm was started.
process.chdir(process.env.INIT_CWD ?? ".");
// The server runs in this process, so that whatever ends `npm start` ends it too.
process.argv.splice(2, 0, "site", "--serve");
await import("../packages/cli/bin/seqcheck.js");

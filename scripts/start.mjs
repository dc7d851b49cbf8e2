// `npm start`: install, build, check the formulas, serve the site. Arguments go to the server: `-- --port 8080`.
import { node, root, setUp } from "./tools.mjs";

// A user's own collection, whose path is from the folder in which npm was started.
const { SEQCHECK_COLLECTION, INIT_CWD } = process.env;
const targets = SEQCHECK_COLLECTION ? [SEQCHECK_COLLECTION] : [];

setUp();
node([`${root}packages/cli/bin/seqcheck.js`, "check", "--quiet", ...targets], { cwd: INIT_CWD ?? root });
node(["scripts/astro.mjs", "build"]);

// The server runs in this process, so that whatever ends `npm start` ends it too.
process.argv.splice(2, 0, "preview");
await import("./astro.mjs");

/**
 * The command. program.ts lists the files of commands/, each of which defines one; a folder of the same name has
 * its parts, and data/ finds the entries, b-files and collections that any of them may be given.
 */
import { plainTerm } from "./plain-term.ts";

// A reader that has seen enough, such as `head`, closes the pipe. That is not a failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE") process.exit();
  process.stderr.write(`error: cannot write the output: ${error.message}\n`);
  process.exit(2);
});
process.stderr.on("error", () => {});

const args = process.argv.slice(2);
const answer = plainTerm(args);
if (answer !== undefined) process.stdout.write(answer);
else await (await import("./program.ts")).run(args);

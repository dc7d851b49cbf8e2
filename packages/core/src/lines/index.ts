/** From the lines of an OEIS entry to verdicts. Read entry.ts first. */
export { checkEntry } from "./entry.ts";

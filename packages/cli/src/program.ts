import { InputError } from "@seqcheck/exact";
import { Command, CommanderError } from "commander";
import manifest from "../package.json" with { type: "json" };
import { reportMistake } from "./output.ts";

/** Each file gives its command a description, arguments, options and an action. */
const COMMANDS: Record<string, () => Promise<{ define(command: Command): void }>> = {
  check: () => import("./commands/check.ts"),
  list: () => import("./commands/list.ts"),
  term: () => import("./commands/term.ts"),
  bfile: () => import("./commands/bfile.ts"),
  tree: () => import("./commands/tree.ts"),
  lint: () => import("./commands/lint.ts"),
  find: () => import("./commands/find.ts"),
  guess: () => import("./commands/guess.ts"),
  site: () => import("./commands/site.ts"),
  init: () => import("./commands/init.ts"),
};

async function createProgram(first: string | undefined): Promise<Command> {
  const program = new Command("seqcheck")
    .description("Generate integer sequences and b-files; test, refute and prove their formulas.")
    .version(manifest.version)
    .exitOverride();
  const all = Object.entries(COMMANDS);
  const named = all.filter(([name]) => name === first);
  // Only help needs every command; loading one keeps a quick answer quick.
  for (const [name, load] of named.length > 0 ? named : all) (await load()).define(program.command(name));
  return program;
}

/** Runs a command line. An action that finds a failure sets `process.exitCode` to 1; a mistake sets 2. */
export async function run(args: readonly string[]): Promise<void> {
  try {
    await (await createProgram(args[0])).parseAsync(args, { from: "user" });
  } catch (error) {
    if (error instanceof CommanderError) {
      if (error.exitCode !== 0) process.exitCode = 2;
    } else if (error instanceof InputError) {
      reportMistake(error);
    } else {
      throw error;
    }
  }
}

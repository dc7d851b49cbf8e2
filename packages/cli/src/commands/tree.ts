import { buildTree, formatTree, type TreeFormat, type TreeOptions } from "@seqcheck/core";
import type { Command } from "commander";
import { integerArgument } from "../integers.ts";
import { deliver, formatOption, outputOption } from "../output.ts";

interface Options extends TreeOptions {
  readonly format: TreeFormat;
  readonly output?: string;
}

export function define(command: Command): void {
  command
    .description("draw a red-black tree with the most, or the fewest, red nodes")
    .argument("<n>", "the number of keys")
    .option("--fewest", "the fewest red nodes")
    .option("--black-root", "require a black root, as textbooks do")
    .addOption(formatOption("text", "svg", "dot", "json"))
    .addOption(outputOption())
    .action(async (keys: string, options: Options) => {
      const tree = buildTree(Number(await integerArgument(keys, "the number of keys")), options);
      await deliver([formatTree(tree, options.format)], options.output);
    });
}

/** What the explorer shows of a tree. The page is built with one view, and the browser makes the others. */
import { buildTree, measureTree, type TreeOptions, treeToSvg, validateTree } from "@seqcheck/core";

export const FIRST_KEYS = 50;
export const MOST_KEYS = 2047;
/** A larger tree would not fit a screen with its keys written in. */
const MOST_LABELLED = 70;

export function viewOf(n: number, options: TreeOptions) {
  const tree = buildTree(n, options);
  const { keys, red, black, blackHeight, levels } = measureTree(tree);
  return {
    svg: treeToSvg(tree, { keys: keys <= MOST_LABELLED }),
    counts: [
      ["Red nodes", `${red}`],
      ["Black nodes", `${black}`],
      ["Red to black", black === 0 ? "–" : (red / black).toFixed(3)],
      ["Levels", `${levels.length}`],
      ["Black-height", `${blackHeight}`],
      ["Validator", validateTree(tree, options) ? "fails" : "passes"],
    ] as const,
  };
}

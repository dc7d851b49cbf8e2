export { buildTree, MAX_TREE_KEYS, type TreeOptions } from "./build.ts";
export { formatTree, type TreeFormat } from "./format.ts";
export { type SvgOptions, treeToSvg } from "./svg.ts";
export { type Color, measureTree, type Tree, type TreeMeasures, type TreeNode } from "./tree.ts";
export { type UncheckedTree, type Violation, validateTree } from "./validate.ts";

/** All that the generic pages show of red-black trees beyond the collection itself. */
import type { Extras } from "../lib/extras.ts";
import BlackRootTrees from "./BlackRootTrees.astro";
import DpTable from "./DpTable.astro";
import FewestTrees from "./FewestTrees.astro";
import HomeTree from "./HomeTree.astro";
import MaximalTrees from "./MaximalTrees.astro";
import MergedTree from "./MergedTree.astro";
import TableOne from "./TableOne.astro";

export const extras: Extras = {
  Picture: HomeTree,
  figures: new Map([
    ["maximal-trees", MaximalTrees],
    ["fewest-trees", FewestTrees],
    ["black-root-trees", BlackRootTrees],
    ["merged-tree", MergedTree],
    ["triangle", TableOne],
    ["dp-table", DpTable],
  ]),
  pages: [
    {
      path: "explorer/",
      title: "Explorer",
      summary:
        "Draw the tree with the most or the fewest red nodes, and calculate r(n) for an n of hundreds of digits.",
    },
  ],
  examples: [
    { title: "A recurrence for r", formula: "r(n) = r(floor(n/4)) + n - 2*floor(n/4) - 1 for n >= 2" },
    {
      title: "A tempting guess",
      formula: "r(n) = \\left\\lfloor \\frac{2n}{3} \\right\\rfloor \\text{ for } n \\ge 1",
    },
    { title: "The generating function of ξ", formula: "G.f.: x/((1 - x^2)*(1 - 2*x))", against: "xi" },
  ],
};

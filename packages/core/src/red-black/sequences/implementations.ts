/** Independent implementations, which a collection binds by name and method to compare its claims with. */
import { MINUS_INFINITY, NoValue, toIndex, type Value } from "@seqcheck/exact";
import type { Native } from "@seqcheck/formula";
import { allTrees, MAX_ENUMERATED_KEYS, type Specimen } from "../trees/enumerate.ts";
import { ANY_ROOT, BLACK_ROOT, type Color, colorOf, measureTree } from "../trees/tree.ts";
import { attainableCounts } from "./attainable.ts";
import { bestWithChildren, tableEntry } from "./dp.ts";
import { TREE_MEASUREMENTS } from "./measurements.ts";
import { sequences } from "./registry.ts";
import { toNative } from "./scope.ts";

export interface Implementation extends Native {
  readonly method: string;
  readonly description: string;
}

/** The limits, in keys, keep any one table or tree under about a tenth of a second. */
const METHODS = {
  dp: { keys: 5000, steps: () => 4 },
  sets: { keys: 600, steps: (keys: number) => keys / 8 },
  enumeration: { keys: MAX_ENUMERATED_KEYS, steps: (keys: number) => 2 ** (keys - 8) },
  built: { keys: 100_000, steps: (keys: number) => keys / 4 },
};

/** A function of a number of keys and of further integers; `undefined` is the best of no trees, -infinity. */
type OfKeys = (keys: number, ...rest: number[]) => number | undefined;

function ofKeys(
  signature: string,
  method: keyof typeof METHODS,
  description: string,
  f: OfKeys,
): Implementation {
  const name = signature.slice(0, signature.indexOf("("));
  const arity = signature.split(",").length;
  const { keys: most, steps } = METHODS[method];
  const apply: Native["apply"] = (args, budget): Value => {
    const [keys = 0, ...rest] = args.map((value) => Number(toIndex(value, name)));
    if (keys < 0) throw new NoValue("outside", `${name} needs 0 or more keys`);
    if (keys > most) throw new NoValue("limit", `method ${method} of ${name} has the limit of ${most} keys`);
    budget.spend(steps(keys));
    const value = f(keys, ...rest);
    return value === undefined ? MINUS_INFINITY : BigInt(value);
  };
  const range = arity === 1 ? { first: 0n, last: BigInt(most) } : {};
  return {
    kind: "native",
    name,
    arity,
    method,
    description: `${signature}: ${description}`,
    apply,
    ...range,
  };
}

/** The paper's k: 0 for a red root, 1 for a black one. */
function rootColor(k: number | undefined): Color {
  if (k !== 0 && k !== 1) throw new NoValue("outside", "the colour of the root is 0 (red) or 1 (black)");
  return k === 0 ? "red" : "black";
}

const rooted = (keys: number, roots: readonly Color[]): Specimen[] =>
  allTrees(keys).filter(({ tree }) => roots.includes(colorOf(tree)));

const redCounts = (trees: readonly Specimen[]): number[] => [...new Set(trees.map(({ red }) => red))];

function mostAmongEnumerated(keys: number, blackHeight?: number, k?: number): number | undefined {
  const trees = rooted(keys, [rootColor(k)]).filter((tree) => tree.blackHeight === blackHeight);
  return trees.length === 0 ? undefined : Math.max(...redCounts(trees));
}

/** Of the black-rooted trees whose left subtree has at most half of the keys, those whose children have these colours. */
function mostWithChildren(keys: number, blackHeight?: number, k?: number, l?: number): number | undefined {
  const trees = rooted(keys, BLACK_ROOT).filter(
    ({ tree, blackHeight: height }) =>
      tree &&
      height === blackHeight &&
      colorOf(tree.left) === rootColor(k) &&
      colorOf(tree.right) === rootColor(l) &&
      2 * measureTree(tree.left).keys <= keys,
  );
  return trees.length === 0 ? undefined : Math.max(...redCounts(trees));
}

/** What is asked of the trees with any root, and with `suffix`, of those with a black root. */
const forRoots = (suffix: string, roots: readonly Color[], trees: string): Implementation[] => [
  ofKeys(`trees${suffix}(n)`, "enumeration", `the number of ${trees}`, (n) => rooted(n, roots).length),
  ofKeys(
    `trees${suffix}(n,k)`,
    "enumeration",
    `the number of ${trees} with k red nodes`,
    (n, k) => rooted(n, roots).filter(({ red }) => red === k).length,
  ),
  ofKeys(`attainable${suffix}(n,k)`, "sets", `1 if any of the ${trees} has k red nodes, else 0`, (n, k = 0) =>
    Number(attainableCounts(n, roots).includes(k)),
  ),
  ofKeys(
    `attainable${suffix}(n)`,
    "sets",
    `how many different numbers of red nodes the ${trees} have`,
    (n) => attainableCounts(n, roots).length,
  ),
];

const EVERY_TREE = "the best of every valid tree";
const TABLE =
  "the most red nodes with i keys, black-height j and a red (k = 0) or black (k = 1) root, or -infinity";
const CASE = "the same under a black root with children of colours k and l, and at most i/2 keys on the left";

export const implementations: readonly Implementation[] = [
  ...sequences.flatMap((sequence) =>
    sequence.methods.map((method) => {
      const limit = method.name === "dp" ? { index: METHODS.dp.keys } : method.limit;
      const last = method.name === "dp" && !sequence.rowLength ? BigInt(METHODS.dp.keys) : undefined;
      const { name, description } = method;
      return { ...toNative(sequence, { ...method, limit }), method: name, description, last };
    }),
  ),
  ofKeys("r(n)", "enumeration", EVERY_TREE, (n) => Math.max(...redCounts(allTrees(n)))),
  ofKeys("s(n)", "enumeration", EVERY_TREE, (n) => Math.min(...redCounts(allTrees(n)))),
  ofKeys("rb(n)", "enumeration", EVERY_TREE, (n) => Math.max(...redCounts(rooted(n, BLACK_ROOT)))),
  ofKeys("a(i,j,k)", "dp", TABLE, (i, j = 0, k) => tableEntry(i, j, rootColor(k), "most")),
  ofKeys("a(i,j,k)", "enumeration", TABLE, mostAmongEnumerated),
  ofKeys("children(i,j,k,l)", "dp", CASE, (i, j = 0, k, l) =>
    bestWithChildren(i, j, rootColor(k), rootColor(l)),
  ),
  ofKeys("children(i,j,k,l)", "enumeration", CASE, mostWithChildren),
  ...forRoots("", ANY_ROOT, "trees on n keys"),
  ...forRoots("_black", BLACK_ROOT, "black-rooted trees on n keys"),
  ...TREE_MEASUREMENTS.map(([signature, description, f]) => ofKeys(signature, "built", description, f)),
];

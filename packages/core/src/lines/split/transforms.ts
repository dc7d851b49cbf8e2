/** Sentences such as "Binomial transform of A000045", as formulas. They leave offsets open, so each has several readings. */

import { NoValue, toIndex } from "@seqcheck/exact";
import { extendScope, type Native, type Scope } from "@seqcheck/formula";

/** `x(i)` is the formula for the term i places after the first. */
type Listed = (index: string) => string;
type Rule = (y: Listed, x: Listed, z: Listed) => string[];

const eulerWeight = (x: Listed, k: string) => `(Sum_{d|${k}} d*${x("d-1")})`;
const euler = (y: Listed, x: Listed) =>
  `n*${y("n")} = ${eulerWeight(x, "n")} + Sum_{k=1..n-1} ${eulerWeight(x, "k")}*${y("n-k")} for n >= 1`;
/** Most transforms treat their result as starting at the same place as their source, or one place off. */
const shifted = (y: Listed): Listed[] => [y, (i) => y(`${i}-1`), (i) => y(`${i}+1`)];

const binomial: Rule = (y, x) => shifted(y).map((y) => `${y("n")} = Sum_{k=0..n} binomial(n,k)*${x("k")}`);
const sums: Rule = (y, x) => shifted(y).map((y) => `${y("n")} = Sum_{k=0..n} ${x("k")}`);
const divisorSums: Rule = (y, x) => shifted(y).map((y) => `${y("n-1")} = Sum_{d|n} ${x("d-1")} for n >= 1`);
const product: Rule = (y, x, z) => shifted(y).map((y) => `${y("n")} = Sum_{k=0..n} ${x("k")}*${z("n-k")}`);
const eulers: Rule = (y, x) =>
  [x, (i: string) => x(`${i}+1`)].flatMap((x) =>
    shifted(y)
      .slice(0, 2)
      .map((y) => euler(y, x)),
  );
const inverse =
  (rule: Rule): Rule =>
  (y, x, z) =>
    rule(x, y, z);

/** How the result y follows from the source x, and from a second source z. */
const RULES: ReadonlyMap<string, Rule> = new Map(
  Object.entries<Rule>({
    "partial sums": sums,
    "psum transform": sums,
    "first differences": (y, x) => shifted(y).map((y) => `${y("n")} = ${x("n+1")} - ${x("n")}`),
    "binomial transform": binomial,
    "inverse binomial transform": inverse(binomial),
    "moebius transform": inverse(divisorSums),
    "inverse moebius transform": divisorSums,
    "euler transform": eulers,
    "inverse euler transform": inverse(eulers),
    "invert transform": (y, x) =>
      shifted(y).map((y) => `${y("n")} = ${x("n")} + Sum_{k=0..n-1} ${x("k")}*${y("n-1-k")}`),
    convolution: product,
    "self-convolution": product,
    "convolution square": product,
    "convolution inverse": (y, x) => [`Sum_{k=0..n} ${x("k")}*${y("n-k")} = 0^n`],
    "dirichlet convolution": (y, x, z) => [`${y("n-1")} = Sum_{d|n} ${x("d-1")}*${z("n/d-1")} for n >= 1`],
    "row sums": (y, x) => shifted(y).map((y) => `${y("n")} = Sum_{k=0..n} ${x("n*(n+1)/2+k")}`),
  }),
);

const SOURCE = String.raw`(?:the )?(?:sequence |triangle )?(A\d{6})|(?:the )?(?:(length|period|finite)[- ]?\d* sequence )?[[(]([-\d, ]+?)(,? ?\.\.\.)? ?[\])]`;
const SENTENCE = new RegExp(
  String.raw`^(?:(?:this sequence is|a\(n\) =|equals) )?(?:the )?(${[...RULES.keys()].join("|")}) (of|is|are|gives?) (?:${SOURCE})(?: (?:and|with) (A\d{6}|itself))?\.?$`,
  "i",
);

/** A list goes on with zeros or repeats if it is said to, or if it ends `0, 0, ...`. */
function listBinding(digits: string, kind = "", dots = ""): Native {
  const values = digits.match(/-?\d+/g)?.map(BigInt) ?? [];
  const endsInZeros = kind ? kind !== "period" : dots !== "" && values.slice(-2).join() === "0,0";
  const apply: Native["apply"] = ([index = 0n]) => {
    const i = toIndex(index, "the list");
    if (i < 0n) throw new NoValue("outside", "the list starts at index 0");
    const value =
      values[Number(kind === "period" ? i % BigInt(values.length || 1) : i)] ??
      (endsInZeros ? 0n : undefined);
    if (value === undefined) throw new NoValue("missing", "the list ends");
    return value;
  };
  return { kind: "native", name: "list", arity: 1, first: 0n, apply };
}

/** The formulas that a sentence may mean, and the scope that they need. */
export function transformIn(
  sentence: string,
  outer: Scope,
): { formulas: string[]; scope: Scope } | undefined {
  const [, name = "", verb, id, kind, digits, dots, second] =
    SENTENCE.exec(sentence.replace(/mö|mo(?=b)/gi, "moe")) ?? [];
  const rule = RULES.get(name.toLowerCase());
  if (!rule) return undefined;
  const scope = digits ? extendScope(outer, [listBinding(digits, kind?.toLowerCase(), dots)]) : outer;
  const listed =
    (sequence: string): Listed =>
    (i) =>
      `${sequence}(${i} + ${scope.lookup(sequence, 1)?.first ?? 0n})`;
  const [own, other] = [listed("a"), listed(id ?? "list")];
  const formulas =
    verb === "of"
      ? rule(own, other, second?.startsWith("A") ? listed(second) : other)
      : rule(other, own, own);
  return { formulas, scope };
}

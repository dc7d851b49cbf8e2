/** The ranges that authors leave unsaid, since a formula is plainly not meant outside them. */
import {
  build,
  type Condition,
  descendants,
  type Expr,
  fingerprint,
  freeVariables,
  looksWhole,
  type Node,
  type Proposition,
  standardFunction,
  unknownsOf,
} from "@seqcheck/formula";
import { isSeries } from "../../check/index.ts";

const { conjuncts, integer, links, relate, variable } = build;

const ZERO = integer(0n);
const TRIANGLES = /^(?:binom|stirling|eulerian)/i;
const MOST_PARTS = 8;

/** What keeps one part of a formula an ordinary one: an entry of its triangle, a sum with a term, a whole power. */
function ordinary(node: Node, names: readonly string[]): [low: Expr, high: Expr][] {
  if (node.kind === "big")
    return node.range.kind === "interval" && node.range.to ? [[node.range.from, node.range.to]] : [];
  if (node.kind === "binary") return node.op === "^" ? [[ZERO, node.right]] : [];
  if (node.kind !== "call") return [];
  const [row, column] = node.args;
  if (row && column && (TRIANGLES.test(node.name) || !standardFunction(node.name, node.args.length)))
    return [
      [ZERO, column],
      [column, row],
      ...(unknownsOf(column).every((name) => names.includes(name)) ? [] : [[ZERO, row] as [Expr, Expr]]),
    ];
  return row && (node.name === "factorial" || node.subscript) ? [[ZERO, row]] : [];
}

/** The variables other than those of a power series. */
const parametersOf = (claim: Condition) =>
  unknownsOf(claim).filter((name) => !(isSeries(claim) && /^[xyzt]$/.test(name)));

/** Unlike each other, and large enough for nothing to cancel by chance. */
const TYPICAL = [5n, 3n, 2n, 7n];

/**
 * For an identity of power series with parameters, one value of each. A test that lets them all grow gets no further
 * than the first few coefficients.
 */
export function typicalValues({ claim }: Proposition): Condition[] {
  const parameters = parametersOf(claim);
  if (parameters.length === unknownsOf(claim).length) return [];
  return parameters.map((name, i) => relate(variable(name), "=", integer(TYPICAL[i] ?? 4n)));
}

/** A restriction, in forms from the widest to the narrowest. */
export type Restriction = readonly Condition[];

/**
 * What keeps a statement away from its edges: `starts` bound single variables, and `parts` keep its parts ordinary.
 * None narrows a variable whose range has a stated start, except that p is a prime.
 */
export function restrictionsOn({ claim, domain }: Proposition): {
  starts: Restriction[];
  parts: Restriction[];
} {
  const names = parametersOf(claim);
  const stated = conjuncts(domain).flatMap((part) => (part.kind === "chain" ? links(part) : []));
  // A name that is no Latin letter was given its bound only to make it a variable.
  const hasStart = (name: string) =>
    stated.some(({ left, relation, right }) => {
      const [low, high] = relation.startsWith(">") ? [right, left] : [left, right];
      return (
        name.length === 1 &&
        relation !== "!=" &&
        freeVariables(high).has(name) &&
        unknownsOf(low).length === 0
      );
    });
  const open = names.filter((name) => !hasStart(name));
  const starts = names.flatMap((name): Restriction[] => {
    const bounds = open.includes(name)
      ? [0n, 1n, 2n].map((start) => relate(variable(name), ">=", integer(start)))
      : [];
    const prime = name === "p" ? [build.has("prime", variable(name))] : [];
    return bounds.length + prime.length > 0 ? [[...bounds, ...prime]] : [];
  });
  const parts = descendants(claim)
    .flatMap((node) => ordinary(node, names))
    .filter(([low, high]) => !(high.kind === "variable" && low.kind === "integer" && low.value <= 2n))
    .map(([low, high]) => relate(high, ">=", low))
    .filter(
      (part) =>
        unknownsOf(part).every((name) => names.includes(name)) &&
        unknownsOf(part).some((name) => open.includes(name)),
    );
  const distinct = new Map(parts.map((part) => [fingerprint(part), [part]]));
  return { starts, parts: [...distinct.values()].slice(0, MOST_PARTS) };
}

/** That the ends of its sums are integers, where they need not be: `n/2`, `\lg n`. */
export function wholeEnds({ claim }: Proposition): Condition[] {
  const names = unknownsOf(claim);
  const ends = descendants(claim)
    .flatMap((node) => (node.kind === "big" && node.range.kind === "interval" && node.range.to) || [])
    .filter(
      (end) =>
        !looksWhole(end) &&
        unknownsOf(end).length > 0 &&
        unknownsOf(end).every((name) => names.includes(name)),
    );
  return [...new Map(ends.map((end) => [fingerprint(end), end])).values()].map((end) =>
    build.has("integer", end),
  );
}

export const narrowest = (restrictions: readonly Restriction[]): Condition[] =>
  restrictions.flatMap((forms) => forms.slice(-1));

/** Restrictions that cannot be made strict leave no room between them: they are an instance, and no edge. */
export const strictly = (ranges: readonly Condition[]): Condition[] =>
  ranges.map((range) => (range.kind === "chain" ? { ...range, relations: [">"] } : range));

/** Widens or drops each restriction in turn, as far as `isEnough` allows. The narrowest forms must be enough. */
export function widened(
  restrictions: readonly Restriction[],
  isEnough: (ranges: Condition[]) => boolean,
): Condition[] {
  const kept: Condition[] = [];
  for (const [i, forms] of restrictions.entries()) {
    const rest = narrowest(restrictions.slice(i + 1));
    const choices = [[], ...forms.map((form) => [form])];
    kept.push(
      ...(choices.find((choice, j) => j === forms.length || isEnough([...kept, ...choice, ...rest])) ?? []),
    );
  }
  return kept;
}

import { attempt } from "@seqcheck/exact";
import type { Condition, Expr, Formula, Proposition } from "../tree/ast.ts";
import { call, equationSides } from "../tree/build.ts";
import { emptyScope, type Scope } from "../tree/scope.ts";
import { fingerprint, freeVariables, mapChildren, type Node, substitute } from "../tree/walk.ts";
import { Cursor, type Settings } from "./cursor/cursor.ts";
import { READINGS, type Reading } from "./cursor/readings.ts";
import { parseGuard } from "./grammar/condition.ts";
import { parseExpression } from "./grammar/expression.ts";
import { requireRanges } from "./grammar/unranged.ts";
import { assemble } from "./statements/assemble.ts";
import { withFactorisation } from "./statements/factorisation.ts";
import { parsePhrases } from "./statements/phrases.ts";
import { isLatex } from "./tokens/latex.ts";

/** Each parser takes OEIS notation or LaTeX, and throws an `InputError` that points at a mistake. */

export interface ParseOptions {
  /** Tells `t(i+1)`, a term, from `n(i+1)`, a product, and lets LaTeX use names of several letters. */
  readonly scope?: Scope;
  /** The text is LaTeX, even if it has no command. */
  readonly latex?: boolean;
  /** Letters that are variables in the text around this one. */
  readonly variables?: readonly string[];
}

type Tree = Formula | Expr | Condition;
type Grammar<T> = (cursor: Cursor) => T;

const formula: Grammar<Formula> = (cursor) =>
  withFactorisation(
    cursor,
    assemble(
      cursor,
      cursor.whole(() => parsePhrases(cursor)),
    ),
  );
const expression: Grammar<Expr> = (cursor) => cursor.whole(() => parseExpression(cursor));
const condition: Grammar<Condition> = (cursor) => cursor.whole(() => parseGuard(cursor, true));

/**
 * In `Sum_{k=1..n, d|k}` the d is an index, unless it has a value outside the sum. That is known only once all
 * is read, so where it turns out to have one, the text is read again.
 */
function read<T extends Tree>(
  grammar: Grammar<T>,
  text: string,
  { scope = emptyScope, latex = false, variables = [] }: ParseOptions,
  readings: readonly Reading[] = [],
): { tree: T; ambiguities: ReadonlySet<Reading> } {
  const settings: Settings = {
    scope,
    latex: latex || isLatex(text),
    isFormula: grammar === formula,
    readings: new Set(readings),
    variables,
  };
  const first = new Cursor(text, settings);
  const draft = grammar(first);
  const outer = first.sums.size > 0 ? capturedVariables(first, draft) : undefined;
  const cursor = outer?.size ? new Cursor(text, { ...settings, outer }) : first;
  const tree = cursor === first ? draft : grammar(cursor);
  requireRanges(cursor, rootsOf(tree));
  return { tree: withConstants(cursor, tree), ambiguities: cursor.ambiguities };
}

const rootsOf = (tree: Tree): readonly Node[] =>
  "statements" in tree ? [...tree.statements, ...tree.where] : [tree];

/** Those of a local equation but for its parameters: the m and n of `m = n/2`, and the n of `f(k) = n + k`. */
function variablesShared(local: Proposition): string[] {
  const [head] = equationSides(local.claim) ?? [];
  return [...freeVariables(local)].filter((name) => head?.kind !== "call" || !freeVariables(head).has(name));
}

/** For each sum that took variables from outside for its indices: those variables. */
function capturedVariables(cursor: Cursor, tree: Tree): Map<number, ReadonlySet<string>> {
  const captured = new Map<number, ReadonlySet<string>>();
  if ([...cursor.sums.values()].every(({ indices }) => indices.length === 0)) return captured;
  const visit = (node: Node, outer: readonly string[]): Node => {
    const sum = node.kind === "big" ? cursor.sums.get(node.range) : undefined;
    const taken = sum?.indices.filter((name) => outer.includes(name) || cursor.names.isConstant(name)) ?? [];
    if (sum && taken.length > 0) captured.set(sum.position, new Set(taken));
    return mapChildren(node, (child, bound) => visit(child, bound ? [...outer, bound] : outer));
  };
  const where = "statements" in tree ? tree.where : [];
  const shared = [...cursor.settings.variables, ...where.flatMap(variablesShared)];
  for (const root of rootsOf(tree)) visit(root, [...shared, ...freeVariables(root)]);
  return captured;
}

/** A letter that the scope has as a constant is a call with no arguments, unless the formula names it anew. */
function withConstants<T extends Tree>(cursor: Cursor, tree: T): T {
  const names = cursor.tokens.filter(({ type, text }) => type === "name" && cursor.names.isConstant(text));
  if (names.length === 0) return tree;
  const constants = new Map(names.map(({ text }) => [text, call(text)]));
  if (!("statements" in tree)) return substitute(tree as Node, constants) as T;
  for (const { claim } of tree.where) {
    const [head] = equationSides(claim) ?? [];
    if (head?.kind === "variable") constants.delete(head.name);
  }
  const each = <N extends Node>(nodes: readonly N[]) => nodes.map((node) => substitute(node, constants));
  return { statements: each(tree.statements), where: each(tree.where) } as Formula as T;
}

export const parseFormula = (text: string, options: ParseOptions = {}): Formula =>
  read(formula, text, options).tree;

export const parseExpr = (text: string, options: ParseOptions = {}): Expr =>
  read(expression, text, options).tree;

/** A domain, as it would follow "for". */
export const parseCondition = (text: string, options: ParseOptions = {}): Condition =>
  read(condition, text, options).tree;

interface Departure {
  /** How it departs from the parser's reading, in words. */
  readonly description: string;
  /** It is about as usual as that reading: nothing is refuted unless its rivals are refuted too. */
  readonly isRival: boolean;
}

export interface OtherReading extends Departure {
  readonly formula: Formula;
}

/** Departures are combined, the fewest first, up to so many readings. */
const MAX_READINGS = 40;

function departures<T extends Tree>(grammar: Grammar<T>, text: string, options: ParseOptions) {
  // Papers write `a + b \bmod m` for the remainder of the sum as often as not.
  const isRival = (reading: Reading) =>
    READINGS[reading].isRival || (reading === "looseMod" && (options.latex === true || isLatex(text)));
  const usual = read(grammar, text, options);
  const found: (Departure & { tree: T })[] = [];
  if (usual.ambiguities.size === 0) return found;
  const seen = new Set([fingerprint(usual.tree)]);
  const choices = [...usual.ambiguities].map((reading) => [reading]);
  const queued = new Set(choices.map(String));
  for (let i = 0; i < choices.length && i < MAX_READINGS; i++) {
    const readings = choices[i] as Reading[];
    const other = attempt(() => read(grammar, text, options, readings));
    if (!other || seen.has(fingerprint(other.tree))) continue;
    seen.add(fingerprint(other.tree));
    found.push({
      tree: other.tree,
      description: readings.map((reading) => READINGS[reading].description).join(", and "),
      isRival: readings.every(isRival),
    });
    for (const reading of other.ambiguities) {
      const more = [...new Set([...readings, reading])].sort();
      if (!queued.has(String(more)) && queued.add(String(more))) choices.push(more);
    }
  }
  return found;
}

/** What else the author of an ambiguous formula may have meant; the smallest departures first. */
export const otherReadings = (text: string, options: ParseOptions = {}): OtherReading[] =>
  departures(formula, text, options).map(({ tree, ...departure }) => ({ formula: tree, ...departure }));

/** The same for an expression. */
export const otherExprReadings = (text: string, options: ParseOptions = {}): (Departure & { expr: Expr })[] =>
  departures(expression, text, options).map(({ tree, ...departure }) => ({ expr: tree, ...departure }));

/** The same for a domain. */
export const otherConditionReadings = (
  text: string,
  options: ParseOptions = {},
): (Departure & { condition: Condition })[] =>
  departures(condition, text, options).map(({ tree, ...departure }) => ({ condition: tree, ...departure }));

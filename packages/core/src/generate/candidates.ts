/** The ways in which a formula that is stated about a known sequence might generate it. */
import { attempt, attemptValue, Budget, least, NoValue, type Terms, toIndex } from "@seqcheck/exact";
import {
  build,
  type Definition,
  Evaluator,
  emptyScope,
  extendScope,
  mapChildren,
  type Native,
  type Node,
  type Statement,
  termsBinding,
  toText,
} from "@seqcheck/formula";
import { CLAIM_EFFORT } from "../check/effort.ts";
import type { Layout } from "../oeis/bindings.ts";
import type { Allowance } from "../run/allowance.ts";
import type { Listing } from "../run/listing.ts";
import { SequenceListing } from "../run/sequence.ts";
import { shapeOf } from "../run/shape.ts";
import { bindStatements, type Resolved } from "./binding.ts";
import { cellListing } from "./cells.ts";
import { isEquation } from "./implicit.ts";
import { rowsOfLayout } from "./rows.ts";
import { readTable } from "./table.ts";

const { call, equationSides, integer, proposition, relate } = build;

/** A sequence that is known by its first terms. */
export interface Known {
  readonly id: string;
  readonly terms: Terms;
  /** What formulas call it, with one index or with two. */
  readonly names: readonly string[];
  readonly layout?: Layout;
}

/** A formula as its source states it. */
export interface Stated {
  readonly id: string;
  readonly text: string;
}

export interface Candidate extends Stated {
  /** Each call gives a listing of its own. */
  open(allowance: Allowance): Listing;
}

/** Among so many first terms, those that a formula does not give are taken as its initial values. */
const MOST_INITIAL = 100;
/** A formula must itself give so many of those terms in a row, at their end. */
const FEWEST_COMPUTED = 3;
/** So many terms tell which solution of a functional equation is meant. */
const BRANCH_TERMS = 3;

const given = (name: string, index: readonly bigint[], value: bigint): Statement =>
  proposition(relate(call(name, ...index.map(integer)), "=", integer(value)));

/** `node` with the sequence called `a` throughout, and its table `T`. */
function withUsualNames<T extends Node>(node: T, known: Known): T {
  const { names, layout } = known;
  const inner = mapChildren(node, (child) => withUsualNames(child, known));
  if (inner.kind !== "call") return inner;
  const [own, isTable] = [names.includes(inner.name), layout && inner.args.length === 2];
  if (isTable && (own || ["T", "A", "t"].includes(inner.name))) return { ...inner, name: "T" };
  return own && inner.args.length === 1 ? { ...inner, name: "a" } : inner;
}

/** `a(n) = X = Y` is two formulas. */
function alternatives(statements: readonly Statement[]): (readonly Statement[])[] {
  const sidesOf = (statement: Statement): Statement[] => {
    if (statement.kind === "generating-function" && !statement.equation)
      return statement.sides.map((side) => ({ ...statement, sides: [side] }));
    const [head, ...rest] = (statement.kind === "proposition" && equationSides(statement.claim)) || [];
    const domain = statement.kind === "proposition" ? statement.domain : undefined;
    return head ? rest.map((side) => proposition(relate(head, "=", side), domain)) : [];
  };
  const [only, second] = statements;
  const sides = only && !second ? sidesOf(only) : [];
  return sides.length > 1 ? sides.map((side) => [side]) : [statements];
}

/** The first terms that a definition cannot compute from those before them. Nothing if it leaves too many. */
function initialValues(definition: Definition, { offset, values }: Terms): Statement[] | undefined {
  const data = termsBinding("a", { offset, values });
  let n = offset;
  const apply: Native["apply"] = (args, budget) => {
    if (toIndex(args[0] ?? 0n, "a") >= n) throw new NoValue("missing", "this term is not known yet");
    return data.apply(args, budget);
  };
  const inner = extendScope(definition.scope, [{ ...data, apply }]);
  const scope = extendScope(emptyScope, [{ ...definition, first: undefined, scope: inner }]);
  const evaluator = new Evaluator(new Budget(CLAIM_EFFORT.steps));
  // A formula for a(n+1) is about the terms after the first.
  const shift = least(
    definition.clauses.map(({ patterns: [index] }) => (index?.scale === 1n ? index.shift : 0n)),
  );
  const initial: Statement[] = [];
  let computed = 0;
  for (const value of values.slice(0, MOST_INITIAL)) {
    const term = attemptValue(() => evaluator.value(call("a", integer(n)), scope));
    if (term instanceof NoValue && term.obstacle === "limit") break;
    computed = term instanceof NoValue || n < offset + shift ? 0 : computed + 1;
    if (computed === 0) initial.push(given("a", [n], value));
    // A recurrence starts at its least initial value, so the first term must be one.
    else if (n === offset && typeof term === "bigint") initial.push(given("a", [n], term));
    n++;
  }
  return computed >= FEWEST_COMPUTED ? initial : undefined;
}

/** The statements, with what they need of the known terms in order to start. */
function started(resolved: Resolved, terms: Terms): Resolved | undefined {
  const { statements, scope } = resolved;
  const { offset, values } = terms;
  if (statements.some(isEquation)) {
    if (offset < 0n || offset > MOST_INITIAL) return undefined;
    const first = [...new Array<bigint>(Number(offset)).fill(0n), ...values.slice(0, BRANCH_TERMS)];
    return { scope, statements: [...statements, ...first.map((value, n) => given("a", [BigInt(n)], value))] };
  }
  const initial = initialValues(bindStatements(resolved, "a") as Definition, terms);
  return initial && { scope, statements: [...statements, ...initial] };
}

function opener(resolved: Resolved, { terms, layout }: Known): Candidate["open"] | undefined {
  const isTriangle = layout?.shape === "triangle";
  const table = layout && readTable(resolved, isTriangle);
  if (!table) {
    const whole = started(resolved, terms);
    if (!whole) return undefined;
    const binding = bindStatements(whole, "a");
    return (allowance) => new SequenceListing(binding, allowance, terms.offset);
  }
  const corner = given(table.definition.name, [layout.firstRow, layout.firstColumn], terms.values[0] ?? 0n);
  const needsCorner = shapeOf(table.definition).recurs;
  const { definition } =
    (needsCorner && readTable({ ...resolved, statements: [...resolved.statements, corner] }, isTriangle)) ||
    table;
  return (allowance) => cellListing(definition, rowsOfLayout(layout, allowance), allowance, terms.offset);
}

/** None for a formula that is no definition, such as an inequality. Whether one gives the known terms is still open. */
export function candidatesFor(known: Known, formula: Stated & Resolved): Candidate[] {
  const { id, text, scope } = formula;
  const all = alternatives(formula.statements.map((statement) => withUsualNames(statement, known)));
  return all.flatMap((statements) => {
    const open = attempt(() => opener({ statements, scope }, known));
    return open
      ? {
          id,
          text: all.length > 1 ? statements.map((one) => toText(one)).join() : text.replace(/\.$/, ""),
          open,
        }
      : [];
  });
}

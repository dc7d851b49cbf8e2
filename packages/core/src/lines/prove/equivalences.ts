/** An entry's terms prove nothing for all n, but two of its formulas can be proved to give one sequence. */
import { Budget, NoValue, type Terms } from "@seqcheck/exact";
import {
  build,
  type Call,
  type Definition,
  define,
  Evaluator,
  type Expr,
  freeVariables,
  type Proposition,
  patternOf,
  type Scope,
} from "@seqcheck/formula";
import { prove } from "@seqcheck/prover";
import { solved } from "../../check/solve.ts";

const { allOf, call, equationSides, integer, proposition, relate, variable } = build;

/** A true statement about the sequence `a`. Those of one line share an id. */
export interface LineStatement {
  readonly id: string;
  readonly proposition: Proposition;
}

/** A statement as an equation for one term, and the index of the first term that it gives. */
interface Rule {
  readonly equation: Proposition;
  readonly firstIndex: bigint;
}

const STEPS = 20_000;
const LATEST_START = 200n;

const isProved = (claim: Proposition, scope: Scope) =>
  prove(claim, scope, new Budget(STEPS)).kind === "proved";

/** The statement from the first value of its one variable at which it can be evaluated on the terms. */
function fromItsStart({ claim, domain }: Proposition, { offset }: Terms, scope: Scope) {
  const [name, another] = freeVariables(proposition(claim, domain));
  if (name === undefined || another !== undefined) return undefined;
  const evaluator = new Evaluator(new Budget(STEPS));
  for (let start = offset < 0n ? offset : 0n; start <= offset + LATEST_START; start++) {
    const at = new Map([[name, start]]);
    try {
      if (domain && !evaluator.truth(domain, scope, at)) continue;
      evaluator.truth(claim, scope, at);
      return {
        start,
        claim: proposition(claim, allOf([relate(variable(name), ">=", integer(start)), domain])),
      };
    } catch (error) {
      if (!(error instanceof NoValue)) throw error;
      if (error.obstacle !== "outside" && error.obstacle !== "undefined") return undefined;
    }
  }
  return undefined;
}

function ruleOf(statement: Proposition, start: bigint): Rule | undefined {
  const sides: Expr[] = equationSides(solved(statement, "a").claim) ?? [];
  const head = sides.find((side): side is Call => side.kind === "call" && side.name === "a");
  const body = sides.find((side) => side !== head);
  const pattern = head?.args[0] && head.args.length === 1 ? patternOf(head.args[0]) : undefined;
  if (!head || !body || !pattern || pattern.scale <= 0n) return undefined;
  return {
    equation: proposition(relate(head, "=", body), statement.domain),
    firstIndex: pattern.scale * start + pattern.shift,
  };
}

/** The sequence that a line defines, given the terms before its formulas apply, if all the line is true of it. */
function sequenceOf(line: readonly Proposition[], terms: Terms, outer: Scope): Definition | undefined {
  const claims: Proposition[] = [];
  const rules: Rule[] = [];
  for (const statement of line) {
    const started = fromItsStart(statement, terms, outer);
    const rule = started && ruleOf(started.claim, started.start);
    claims.push(started?.claim ?? statement);
    if (rule) rules.push(rule);
  }
  if (rules.length === 0) return undefined;
  const initial = terms.values
    .slice(0, Math.max(0, ...rules.map(({ firstIndex }) => Number(firstIndex - terms.offset))))
    .map((value, i) =>
      proposition(relate(call("a", integer(terms.offset + BigInt(i))), "=", integer(value))),
    );
  const scope = define([...initial, ...rules.map(({ equation }) => equation)], outer);
  return claims.every((claim) => isProved(claim, scope)) ? (scope.lookup("a", 1) as Definition) : undefined;
}

function areEqual(f: Definition, g: Definition, from: bigint): boolean {
  const n = variable("n");
  const claim = proposition(relate(call("f", n), "=", call("g", n)), relate(n, ">=", integer(from)));
  return isProved(claim, { lookup: (name) => (name === "f" ? f : g) });
}

/** For each line, the others that are proved to define the same sequence. In `scope`, `a` gives the terms. */
export function equivalences(
  statements: readonly LineStatement[],
  terms: Terms,
  scope: Scope,
): Map<string, string[]> {
  const ids = [...new Set(statements.map(({ id }) => id))];
  const classes: { sequence: Definition; ids: string[] }[] = [];
  for (const id of ids.length > 1 ? ids : []) {
    const line = statements.flatMap((statement) => (statement.id === id ? statement.proposition : []));
    const sequence = sequenceOf(line, terms, scope);
    if (!sequence) continue;
    const same = classes.find((other) => areEqual(other.sequence, sequence, terms.offset));
    if (same) same.ids.push(id);
    else classes.push({ sequence, ids: [id] });
  }
  return new Map(
    classes
      .filter((equal) => equal.ids.length > 1)
      .flatMap((equal) => equal.ids.map((id) => [id, equal.ids.filter((other) => other !== id)])),
  );
}

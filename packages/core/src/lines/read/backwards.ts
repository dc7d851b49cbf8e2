/** `a(n) = a(-1-n) for all n in Z` speaks of terms before the first. Another formula of the entry must supply them. */
import { attempt, NoValue, toIndex, type Value } from "@seqcheck/exact";
import {
  build,
  calls,
  Evaluator,
  type Expr,
  extendScope,
  type Native,
  patternOf,
  type Statement,
  substitute,
  unknownsOf,
} from "@seqcheck/formula";
import { ENTRY_EFFORT } from "../../check/effort.ts";
import { resolve } from "../../check/read.ts";
import { solved } from "../../check/solve.ts";
import { testStatement } from "../../check/statement.ts";
import { sequenceBinding } from "../../oeis/bindings.ts";
import { type Line, split } from "../split/line.ts";
import type { Subject } from "../subject.ts";
import type { Reading } from "./reading.ts";

const { binary, equationSides, integer, negate, plus, variable } = build;

const MAX_CONTINUATIONS = 3;

const n = variable("n");
const at = <T extends Expr | Statement>(node: T, index: Expr) => substitute(node, new Map([["n", index]]));
const ownTerms = (node: Expr | Statement) => calls(node).filter(({ name }) => name === "a");

/** A rational g.f. f has a(-n) = -[x^n] f(1/x) (Stanley, Enumerative Combinatorics 1, section 4.2). */
function byReciprocity(f: Expr): Expr | undefined {
  const [x, other] = unknownsOf(f);
  if (!x || other || calls(f).length > 0) return undefined;
  const body = substitute(f, new Map([[x, binary("/", integer(1n), variable(x))]]));
  return negate({ kind: "coefficient", variable: x, index: negate(n), body });
}

/** a(n) in terms of n and of later terms, from a closed form, a recurrence or a rational generating function. */
function backwardRule(statement: Statement): Expr | undefined {
  if (statement.kind === "generating-function")
    return statement.type === "ordinary" && !statement.equation
      ? byReciprocity(statement.sides[0] as Expr)
      : undefined;
  if (statement.kind !== "proposition" || unknownsOf(statement).join() !== "n") return undefined;
  const terms = ownTerms(statement).map((term) => ({
    term,
    pattern: term.args[0] && patternOf(term.args[0]),
  }));
  if (!terms.every(({ pattern }) => pattern?.scale === 1n)) return undefined;
  const [earliest] = terms.sort((x, y) => Number((x.pattern?.shift ?? 0n) - (y.pattern?.shift ?? 0n)));
  const [head, body] = (earliest && equationSides(solved(statement, "a", earliest.term).claim)) ?? [];
  return body && head === earliest?.term ? at(body, plus(n, -(earliest?.pattern?.shift ?? 0n))) : undefined;
}

function continued(rule: Expr, { entry, scope: outer }: Subject): Native {
  const listed = sequenceBinding("a", entry);
  const earlier: Value[] = [];
  let evaluator: Evaluator | undefined;
  const apply: Native["apply"] = ([index = 0n], budget) => {
    const depth = Number(entry.terms.offset - 1n - toIndex(index, "a"));
    if (depth < 0) return listed.apply([index], budget);
    if (depth >= listed.size) throw new NoValue("missing", "the terms of a are not continued so far");
    evaluator ??= new Evaluator(budget);
    evaluator.budget = budget;
    while (earlier.length <= depth)
      earlier.push(
        evaluator.value(rule, scope, new Map([["n", entry.terms.offset - 1n - BigInt(earlier.length)]])),
      );
    return earlier[depth] as Value;
  };
  const binding = { ...listed, first: undefined, apply };
  const scope = extendScope(outer, [binding]);
  return binding;
}

/** The sequence as each formula of the entry that holds continues it, if the reading has a term such as a(-n). */
export function* continuations(
  { formula, subject }: Reading,
  line: Line,
): Iterable<{ binding: Native; note: string }> {
  const runsBackwards = ({ args: [index] }: { args: readonly Expr[] }) =>
    ((index && patternOf(index)?.scale) ?? 0n) < 0n;
  const isReflection = (one: Statement) =>
    unknownsOf(one).join() === "n" && ownTerms(one).some(runsBackwards);
  if (!formula.statements.some(isReflection)) return;
  let count = 0;
  for (const source of subject.sources.filter(({ id }) => id !== line.source.id)) {
    const statements = split(source, subject).passages.flatMap(
      (one) =>
        (one.kind === "formula" && attempt(() => resolve(one.formula, subject.scope).statements)) || [],
    );
    for (const statement of statements) {
      const rule = backwardRule(statement);
      const trial = { effort: ENTRY_EFFORT, isTrying: true };
      if (!rule || testStatement(statement, subject.scope, trial).verdict !== "holds") continue;
      yield {
        binding: continued(rule, subject),
        note: `the terms before the first are those that ${source.id} gives`,
      };
      if (++count === MAX_CONTINUATIONS) return;
    }
  }
}

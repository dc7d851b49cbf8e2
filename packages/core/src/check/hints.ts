/** The slips that most often explain a false formula: a wrong offset, a wrong sign. */

import { greatest, least } from "@seqcheck/exact";
import {
  type Binding,
  build,
  calls,
  type Expr,
  extendScope,
  type Scope,
  type Statement,
} from "@seqcheck/formula";
import type { Outcome } from "./result.ts";

const { binary, call, integer, negate, plus, variable } = build;

/** A variant must hold at so many indices to be worth a word. */
const CONVINCING = 5;

const n = variable("n");

interface Variant {
  readonly body: Expr;
  readonly shift: bigint;
  readonly hint: string;
}

function variantsOf({ name, first = 0n }: Binding): Variant[] {
  const shifted = (shift: bigint): Variant => {
    const index = `n${shift > 0n ? "+" : ""}${shift}`;
    const hint = `matches ${name}(${index}): the offset may be off by ${shift * shift === 1n ? "one" : greatest([shift, -shift])}`;
    return { body: call(name, plus(n, shift)), shift, hint };
  };
  const alternating = binary("*", binary("^", integer(-1n), n), call(name, n));
  return [
    shifted(1n),
    shifted(-1n),
    { body: negate(call(name, n)), shift: 0n, hint: `matches -${name}(n): it has the opposite sign` },
    shifted(2n),
    shifted(-2n),
    // A formula written as if the sequence started at 0 or 1.
    ...[first, first - 1n].filter((shift) => shift > 2n).map(shifted),
    { body: alternating, shift: 0n, hint: `matches (-1)^n*${name}(n): every other sign is wrong` },
  ];
}

/** The sequence that a statement is about: the first that it names. */
function subjectOf(statement: Statement, scope: Scope): Binding | undefined {
  if (statement.kind !== "proposition") return scope.lookup("a", 1);
  const bindings = calls(statement.claim).flatMap(({ name, args }) => scope.lookup(name, args.length) ?? []);
  return (
    bindings.find(({ name, arity }) => name === "a" && arity === 1) ??
    bindings.find(({ arity }) => arity === 1)
  );
}

/** Says which small change to the sequence, if any, makes the statement pass `test`. */
export function hintFor(
  statement: Statement,
  scope: Scope,
  test: (scope: Scope) => Outcome,
): string | undefined {
  const subject = subjectOf(statement, scope);
  if (!subject) return undefined;
  const { name, first } = subject;
  return variantsOf(subject).find(({ body, shift }) => {
    const clauses = [{ patterns: [{ variable: "n", scale: 1n, shift: 0n }], body }];
    const start = first === undefined ? {} : { first: greatest([first - shift, least([first, 0n])]) };
    const { verdict, tested } = test(
      extendScope(scope, [{ kind: "definition", name, arity: 1, clauses, scope, ...start }]),
    );
    return verdict === "holds" && tested >= CONVINCING;
  })?.hint;
}

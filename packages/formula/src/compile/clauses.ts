import type { Cases } from "../tree/ast.ts";
import { allOf, binary, integer, plus, relate, variable } from "../tree/build.ts";
import type { Clause, Definition } from "../tree/scope.ts";
import { substitute } from "../tree/walk.ts";

/** A name that no formula can have. */
export const INDEX = "the index";

/** `f(2*k+1) = body` applies where 2 divides the index less 1, and k is the quotient. */
function toBranch({ patterns: [pattern], when, body }: Clause): Cases["branches"][number] {
  const { variable: name, scale = 0n, shift = 0n } = pattern ?? {};
  const n = variable(INDEX);
  if (name === undefined) return { value: body, when: allOf([relate(n, "=", integer(shift)), when]) };
  const shifted = plus(n, -shift);
  const matches = scale === 1n ? undefined : relate(integer(scale), "divides", shifted);
  const bound = new Map([[name, binary("/", shifted, integer(scale))]]);
  return { value: substitute(body, bound), when: allOf([matches, when && substitute(when, bound)]) };
}

/** A definition of one argument as one expression in `INDEX`. */
export const asCases = ({ clauses }: Definition): Cases => ({
  kind: "cases",
  branches: clauses.map(toBranch),
});

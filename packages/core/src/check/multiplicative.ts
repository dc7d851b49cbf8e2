import { attempt, NoValue } from "@seqcheck/exact";
import {
  build,
  define,
  type Expr,
  type Multiplicative,
  type Proposition,
  type Scope,
} from "@seqcheck/formula";
import type { Task } from "./region.ts";

const { binary, call, equationSides, integer, proposition, relate, variable } = build;

/** No formula can spell this name. */
const AT_PRIME_POWER = "the rule for p^e";

const SMALL_POWERS = 1024n;

/** The prime and the exponent in `p^e`, `2^e`, `p` or `8`. */
function primePower(index: Expr): [Expr, Expr] {
  if (index.kind === "binary" && index.op === "^") return [index.left, index.right];
  for (let p = 2n; index.kind === "integer" && index.value <= SMALL_POWERS && p < index.value; p++) {
    for (let e = 2n; p ** e <= index.value; e++) if (p ** e === index.value) return [integer(p), integer(e)];
  }
  return [index, integer(1n)];
}

function toClause({ claim, domain }: Proposition): Proposition {
  const [head, value] = equationSides(claim) ?? [];
  const index = head?.kind === "call" && head.name === "a" && head.args.length === 1 && head.args[0];
  if (!index || !value) throw new NoValue("unsupported", "a rule that is not of the form a(p^e) = ...");
  return proposition(relate(call(AT_PRIME_POWER, ...primePower(index)), "=", value), domain);
}

/** `a(n)` as the product, or sum, of the rules' values over the prime powers in n. */
export function lowerMultiplicative({ combine, completely, rules }: Multiplicative, outer: Scope): Task {
  const [n, p] = [variable("n"), variable("p")];
  const exponent = call("valuation", n, p);
  const body = completely
    ? binary(combine === "sum" ? "*" : "^", call(AT_PRIME_POWER, p, integer(1n)), exponent)
    : call(AT_PRIME_POWER, p, exponent);
  const filter = build.has("prime", p);
  const total: Expr = {
    kind: "big",
    op: combine,
    variable: "p",
    range: { kind: "divisors", of: n },
    filter,
    body,
  };
  return attempt(
    () => {
      const scope = define(rules.map(toClause), outer);
      return {
        proposition: proposition(relate(call("a", n), "=", total), relate(n, ">=", integer(1n))),
        scope,
      };
    },
    (error) => {
      throw new NoValue("unsupported", `a rule that is ${error.message}`);
    },
  );
}

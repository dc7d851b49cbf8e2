import {
  asSeries,
  attemptValue,
  type Budget,
  compose,
  isSeries,
  NoValue,
  ofAnySeries,
  Series,
  subtract,
  type Value,
} from "@seqcheck/exact";
import { Evaluator, unknownsOf } from "../evaluate/evaluator.ts";
import type { Expr, Proposition } from "../tree/ast.ts";
import { call, equationSides, proposition, relate, variable } from "../tree/build.ts";
import { SERIES_LETTERS } from "../tree/letters.ts";
import { extendScope, type Native, type Scope } from "../tree/scope.ts";
import { calls, descendants, freeVariables, substitute } from "../tree/walk.ts";

/**
 * The series that `G(x) = 1 + x*G(x)^2` or `T = x*exp(T)` defines, by iteration. Precision is tracked, so a step
 * that gains some shows that only one solution starts as the iteration did (Banach's fixed point theorem).
 */

/** What a solution is supposed to start with: anything, 0, or 1. */
const STARTS: readonly (readonly bigint[])[] = [[], [0n], [1n]];
/** Width beyond what is wanted, against what cancellation and division by x will cost. */
const SPARE = 4;

/** A name that a local equation binds, and how its uses are to be written out. */
export interface LocalSeries {
  readonly binding: Native;
  readonly abbreviation?: Proposition;
}

/** g(f), as far as g is known. */
function substituted(g: Series, f: Value | undefined, budget: Budget): Value {
  if (!isSeries(f)) throw new NoValue("unsupported", "the value of an implicit series at a number");
  return ofAnySeries((h) => compose((k) => g.at(k), g.precision, h, budget), f, budget);
}

class Iteration {
  private known?: Series;
  private start: readonly bigint[] = [];

  constructor(
    private readonly name: string,
    private readonly x: string,
    private readonly body: Expr,
    private readonly scope: Scope,
  ) {}

  /** The solution, known at least below x^precision. */
  solution(precision: number, budget: Budget): Series {
    this.known ??= this.first(budget);
    while (this.known.precision < precision) this.known = this.next(this.known, precision, budget);
    const note = `${this.name} is the solution of its equation whose constant term is ${this.start[0]}`;
    if (this.start.length > 0) budget.assume([{ note, isRisky: false }]);
    return this.known;
  }

  private first(budget: Budget): Series {
    for (const start of STARTS) {
      const found = attemptValue(() => this.next(new Series(0, start, start.length, SPARE), SPARE, budget));
      if (found instanceof NoValue && ["unknown", "limit"].includes(found.obstacle)) throw found;
      this.start = start;
      if (found instanceof Series) return found;
    }
    throw this.refusal();
  }

  private next(g: Series, wanted: number, budget: Budget): Series {
    const x = Series.variable(Math.min(wanted, 2 * g.precision + 1) + SPARE);
    const self: Native = {
      kind: "native",
      name: this.name,
      arity: 1,
      apply: ([f]) => substituted(g, f, budget),
    };
    const value = new Evaluator(budget).value(
      this.body,
      extendScope(this.scope, [self]),
      new Map([[this.x, x]]),
    );
    const better = asSeries(value, x).truncated(x.width);
    const agrees = asSeries(subtract(better, g, budget), x).valuation >= g.precision;
    if (better instanceof Series && agrees && better.precision > g.precision) return better;
    throw this.refusal();
  }

  private refusal(): NoValue {
    return new NoValue(
      "unsupported",
      `an equation for ${this.name} that iteration does not solve as a power series`,
    );
  }
}

/** Nothing, unless the equation has its own left side on its right, and a series' letter as its variable. */
export function implicitSeries({ claim, domain }: Proposition, scope: Scope): LocalSeries | undefined {
  const [head, body, third] = equationSides(claim) ?? [];
  if (!body || third || domain || (head?.kind !== "call" && head?.kind !== "variable")) return undefined;
  const { name } = head;
  const [x = "", other] = unknownsOf(body).filter((free) => free !== name);
  if (other || !SERIES_LETTERS.has(x) || descendants(body).some(({ kind }) => kind === "cases"))
    return undefined;
  const use = call(name, variable(x));
  const [argument, second] = head.kind === "call" ? head.args : use.args;
  const recurs =
    head.kind === "call" ? calls(body).some((term) => term.name === name) : freeVariables(body).has(name);
  if (!recurs || second || argument?.kind !== "variable" || argument.name !== x) return undefined;
  const iteration = new Iteration(name, x, substitute(body, new Map([[name, use]])), scope);
  const apply: Native["apply"] = ([f], budget) => {
    const terms = isSeries(f) ? Math.ceil(f.width / Math.max(1, f.valuation)) + 1 : 1;
    return substituted(iteration.solution(terms, budget), f, budget);
  };
  return {
    binding: { kind: "native", name, arity: 1, apply },
    ...(head.kind === "variable" && { abbreviation: proposition(relate(head, "=", use)) }),
  };
}

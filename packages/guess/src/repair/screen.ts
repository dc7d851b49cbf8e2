/** Evaluates candidates at single points, which costs a small part of a check. */
import { attempt, Budget, isRational, NoValue, type Rational, type Value } from "@seqcheck/exact";
import {
  build,
  type Condition,
  calls,
  Evaluator,
  type Expr,
  extendScope,
  type GeneratingFunction,
  parseFormula,
  resolveLocals,
  type Scope,
  type Statement,
  seriesOf,
  standardFunction,
  unknownsOf,
} from "@seqcheck/formula";
import type { RepairOptions, Tested } from "./options.ts";

const { binary, call, equationSides, variable } = build;

export type Point = ReadonlyMap<string, bigint>;

/** A statement as a condition on integers. That of a generating function compares coefficients. */
export interface Claim {
  readonly condition: Condition;
  readonly domain?: Condition;
  readonly variables: readonly string[];
  readonly scope: Scope;
  readonly series?: GeneratingFunction & { readonly variable: string };
}

/** Parsing takes about as long as this many steps of evaluation for each character. */
const STEPS_PER_CHARACTER = 12;
const STEPS_PER_POINT = 20_000;

function claimOf(statement: Statement, scope: Scope): Claim | undefined {
  if (statement.kind === "proposition")
    return { condition: statement.claim, domain: statement.domain, variables: unknownsOf(statement), scope };
  if (statement.kind !== "generating-function" || statement.type === "dirichlet") return undefined;
  const { type, name, sides, equation } = statement;
  const [n, [x = "x"]] = [variable("n"), unknownsOf(statement)];
  const coefficients = sides.map((body): Expr => {
    const coefficient: Expr = { kind: "coefficient", variable: x, index: n, body };
    return type === "exponential" ? binary("*", call("factorial", n), coefficient) : coefficient;
  });
  const operands = equation ? coefficients : [call("a", n), ...coefficients];
  return {
    condition: { kind: "chain", operands, relations: operands.slice(1).map(() => "=") },
    variables: ["n"],
    scope: name ? extendScope(scope, [seriesOf(name, "a", scope, type === "exponential")]) : scope,
    series: { ...statement, variable: x },
  };
}

/** Whether a statement is an equation for a function that means nothing yet, or for a letter that others use. */
function isDefinition(statement: Statement, all: readonly Statement[], scope: Scope): boolean {
  const [head] = (statement.kind === "proposition" && equationSides(statement.claim)) || [];
  const others = all.filter((other) => other !== statement);
  if (head?.kind === "variable")
    return head.name !== "n" && others.some((other) => unknownsOf(other).includes(head.name));
  if (head?.kind !== "call" || !others.some((other) => calls(other).some(({ name }) => name === head.name)))
    return false;
  return !scope.lookup(head.name, head.args.length) && !standardFunction(head.name, head.args.length);
}

export const pointOf = ({ counterexample }: Tested): Point | undefined => {
  const entries = Object.entries(counterexample?.at ?? {});
  const isIntegral = counterexample && entries.every(([, value]) => /^-?\d+$/.test(value));
  return isIntegral ? new Map(entries.map(([name, value]) => [name, BigInt(value)])) : undefined;
};

/** The point whose first variable is further by `steps`. */
export const along = (point: Point, steps: number): Point =>
  new Map([...point].map(([name, value], i) => [name, i === 0 ? value + BigInt(steps) : value]));

export class Screen {
  /** The work done so far, in steps. */
  spent = 0;
  private readonly evaluator = new Evaluator(new Budget(0));
  private readonly readings = new Map<string, readonly (Claim | undefined)[] | undefined>();

  constructor(private readonly options: RepairOptions) {}

  /** For each statement, its claim if it has such a form; nothing if the text cannot be read. */
  read(candidate: string): readonly (Claim | undefined)[] | undefined {
    if (this.readings.has(candidate)) return this.readings.get(candidate);
    const { scope: outer, complete } = this.options;
    this.spent += STEPS_PER_CHARACTER * candidate.length;
    const claims = attempt(() => {
      const { statements: all, where } = parseFormula(complete?.(candidate) ?? candidate, { scope: outer });
      const locals = all
        .filter((one) => isDefinition(one, all, outer))
        .filter((one) => one.kind === "proposition");
      const claimed = all.filter((one) => !locals.some((local) => local === one));
      const { statements, scope } = resolveLocals(
        { statements: claimed, where: [...where, ...locals] },
        outer,
      );
      return statements.map((statement) => claimOf(statement, scope));
    });
    this.readings.set(candidate, claims);
    return claims;
  }

  /** A claim is true outside its domain. Gives nothing where it has no value. */
  truth({ condition, domain, scope }: Claim, point: Point): boolean | undefined {
    const { evaluator } = this;
    return this.run(
      () => (domain && !evaluator.truth(domain, scope, point)) || evaluator.truth(condition, scope, point),
    );
  }

  value(expr: Expr, scope: Scope, point: Point): Value | undefined {
    return this.run(() => this.evaluator.value(expr, scope, point));
  }

  /** The first side of an equation and the first that differs from it, or else the last; if they are rational. */
  sides({ condition, scope }: Claim, point: Point): [Rational, Rational] | undefined {
    const [first, ...rest] = (equationSides(condition) ?? []).map((side) => this.value(side, scope, point));
    const other = rest.find((value) => `${value}` !== `${first}`) ?? rest.at(-1);
    return isRational(first) && isRational(other) ? [first, other] : undefined;
  }

  private run<T>(evaluate: () => T): T | undefined {
    const budget = new Budget(STEPS_PER_POINT);
    this.evaluator.budget = budget;
    try {
      return evaluate();
    } catch (error) {
      if (error instanceof NoValue) return undefined;
      throw error;
    } finally {
      this.spent += Math.min(budget.spent, STEPS_PER_POINT);
    }
  }
}

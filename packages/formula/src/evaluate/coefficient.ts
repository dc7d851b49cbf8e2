import { type Assumption, alike, NoValue, Series, toIndex, type Value } from "@seqcheck/exact";
import type { Coefficient, Expr } from "../tree/ast.ts";
import type { Scope } from "../tree/scope.ts";
import { freeVariables } from "../tree/walk.ts";
import type { Evaluator, Variables } from "./evaluator.ts";

const MAX_SERIES_TERMS = 100_000;
/** Terms beyond the one wanted, against those that cancellation and division by x will cost. */
const SPARE_TERMS = 4;
const FIRST_WIDTH = 12;

interface Expansion {
  readonly scope: Scope;
  readonly parameters: readonly (Value | undefined)[];
  readonly series: Series;
  readonly assumptions: readonly Assumption[];
  /** Widening did not help, so the data has run out. */
  readonly exhausted: boolean;
}

/** Evaluates `[x^n] f`, keeping the last expansion of each f and widening it as n grows. */
export class Expansions {
  private readonly latest = new WeakMap<Expr, Expansion>();

  constructor(private readonly evaluator: Evaluator) {}

  coefficient(node: Coefficient, scope: Scope, variables: Variables): Value {
    const n = Number(toIndex(this.evaluator.value(node.index, scope, variables), "a power series"));
    if (n > MAX_SERIES_TERMS)
      throw new NoValue("limit", `more than ${MAX_SERIES_TERMS} terms of a power series`);
    const parameters = [...freeVariables(node.body)]
      .filter((name) => name !== node.variable)
      .map((name) => variables.get(name));
    if (parameters.some((value) => value instanceof Series))
      throw new NoValue("unsupported", "a power series in two variables");

    const kept = this.latest.get(node.body);
    let found =
      kept?.scope === scope && kept.parameters.every((value, i) => value === parameters[i])
        ? kept
        : undefined;
    while (!found || n >= found.series.precision) {
      if (found?.exhausted) throw new NoValue("missing", "too few terms of a power series are known");
      const least = parameters.length > 0 ? n + SPARE_TERMS : Math.max(n + SPARE_TERMS, FIRST_WIDTH);
      const width = Math.max(least, 2 * (found?.series.width ?? 0));
      this.evaluator.budget.spend(width);
      const x = Series.variable(width);
      const [series] = alike(
        this.evaluator.value(node.body, scope, new Map(variables).set(node.variable, x)),
        x,
      );
      const exhausted: boolean = found !== undefined && series.precision <= found.series.precision;
      found = { scope, parameters, series, exhausted, assumptions: this.evaluator.budget.assumptions };
      this.latest.set(node.body, found);
    }
    this.evaluator.budget.assume(found.assumptions);
    return found.series.at(n);
  }
}

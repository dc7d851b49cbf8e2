import {
  type AnySeries,
  type Assumption,
  asSeries,
  FractionalPower,
  levelOf,
  NoValue,
  seriesLike,
  seriesVariable,
  toIndex,
  type Value,
} from "@seqcheck/exact";
import { standardFunction } from "../functions/registry.ts";
import type { Coefficient, Expr } from "../tree/ast.ts";
import type { Scope } from "../tree/scope.ts";
import { calls, descendants, freeVariables } from "../tree/walk.ts";
import type { Evaluator, Variables } from "./evaluator.ts";

const MAX_SERIES_TERMS = 2_000_000;
/** Terms beyond the one wanted, against those that cancellation and division by x will cost. */
const SPARE_TERMS = 4;
const FIRST_WIDTH = 12;
/** The eta function needs the 24th root of x. */
const MAX_RAMIFICATION = 24;

interface Expansion {
  readonly scope: Scope;
  /** The other variables of the body, and their values. */
  readonly names: readonly string[];
  readonly parameters: readonly (Value | undefined)[];
  /** What the variable stood for: t^ramification, so that fractional powers of it are series in t. */
  readonly x: AnySeries;
  readonly ramification: number;
  /** In x. */
  readonly series: AnySeries;
  readonly assumptions: readonly Assumption[];
  /** Widening did not help, so the data has run out. */
  readonly exhausted: boolean;
}

/**
 * Evaluates `[x^n] f`, keeping the last expansion of each f and widening it as n grows. In `[y^k] [x^n] f`, f is
 * expanded as a series in x whose coefficients are series in y.
 */
export class Expansions {
  private readonly latest = new WeakMap<Expr, Expansion>();

  constructor(private readonly evaluator: Evaluator) {}

  coefficient(node: Coefficient, scope: Scope, variables: Variables): Value {
    const n = Number(toIndex(this.evaluator.value(node.index, scope, variables), "a power series"));
    return this.reaching(n, node, scope, variables).at(n);
  }

  /** An expansion of the body in which the coefficient of x^n is known. */
  reaching(n: number, node: Coefficient, scope: Scope, variables: Variables): AnySeries {
    if (n > MAX_SERIES_TERMS)
      throw new NoValue("limit", `more than ${MAX_SERIES_TERMS} terms of a power series`);
    const kept = this.latest.get(node.body);
    const names = kept?.names ?? [...freeVariables(node.body)].filter((name) => name !== node.variable);
    const isSame =
      kept?.scope === scope && names.every((name, i) => variables.get(name) === kept.parameters[i]);
    let found = isSame ? kept : undefined;
    while (!found || n >= found.series.precision) {
      if (found?.exhausted) throw new NoValue("missing", "too few terms of a power series are known");
      const parameters = names.map((name) => variables.get(name));
      const level = 1 + Math.max(-1, ...parameters.map(levelOf));
      // An expansion that numbers enter serves once; but an inner one lasts while the variable here is the same.
      const hasInner = descendants(node.body).some(({ kind }) => kind === "coefficient");
      const servesOnce = !hasInner && parameters.some((value) => levelOf(value) < 0 && value !== undefined);
      const previous = found ?? (servesOnce || !kept || levelOf(kept.x) !== level ? undefined : kept);
      const reused = !found && previous && n < previous.series.width ? previous : undefined;
      const width = Math.max(
        Math.max(0, n) + SPARE_TERMS,
        servesOnce ? 0 : FIRST_WIDTH,
        2 * (previous?.series.width ?? 0),
      );
      const unit = seriesVariable(level, reused?.series.width ?? width);
      const expansion = this.expand(node, scope, variables, unit, kept?.ramification ?? 1, reused?.x);
      const exhausted: boolean = found !== undefined && expansion.series.precision <= found.series.precision;
      found = {
        ...expansion,
        scope,
        names,
        parameters,
        exhausted,
        assumptions: this.evaluator.budget.assumptions,
      };
      this.latest.set(node.body, found);
    }
    this.evaluator.budget.assume(found.assumptions);
    return found.series;
  }

  /** The body as a series like `unit`. `same` is the value that the variable had before, if that will do. */
  private expand(
    node: Coefficient,
    scope: Scope,
    variables: Variables,
    unit: AnySeries,
    ramification: number,
    same?: AnySeries,
  ): Pick<Expansion, "x" | "ramification" | "series"> {
    const width = unit.width * ramification;
    this.evaluator.budget.spend(width);
    const x = same ?? seriesLike(seriesVariable(levelOf(unit), width), ramification, [1n], Infinity);
    try {
      const f = asSeries(this.evaluator.value(node.body, scope, new Map(variables).set(node.variable, x)), x);
      return { x, ramification, series: ramification === 1 ? f : contracted(f, ramification, unit) };
    } catch (error) {
      const finer = error instanceof FractionalPower ? ramification * Number(error.degree) : Infinity;
      if (finer > MAX_RAMIFICATION || needsItsVariable(node.body)) throw error;
      return this.expand(node, scope, variables, unit, finer);
    }
  }
}

/** Reversion is with respect to the variable of a series, so that must be x itself. */
const needsItsVariable = (body: Expr): boolean =>
  calls(body).some(({ name, args }) => standardFunction(name, args.length)?.name === "reversion");

/** The series g, like `unit`, with g(t^q) = f(t). */
function contracted(f: AnySeries, q: number, unit: AnySeries): AnySeries {
  if (f.coefficients.some((c, i) => c !== 0n && (f.valuation + i) % q !== 0))
    throw new NoValue("unsupported", "a fractional power of x");
  const coefficients = f.coefficients.filter((_, i) => i % q === 0);
  return seriesLike(unit, f.valuation / q, coefficients, Math.ceil(f.precision / q));
}

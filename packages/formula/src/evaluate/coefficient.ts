import {
  type AnySeries,
  type Assumption,
  asSeries,
  attemptValue,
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

/** Where a body was expanded: in which scope, and at which values of its other variables. */
interface Place {
  readonly scope: Scope;
  readonly parameters: readonly (Value | undefined)[];
}

interface Expansion extends Place {
  /** What the variable stood for: t^ramification, so that fractional powers of it are series in t. */
  readonly x: AnySeries;
  readonly ramification: number;
  /** In x. */
  readonly series: AnySeries;
  readonly assumptions: readonly Assumption[];
  /** Widening did not help, so the data has run out. */
  readonly isExhausted: boolean;
}

/** What is remembered of one body. */
interface Memory {
  /** Its other variables. */
  readonly names: readonly string[];
  /** It takes a coefficient itself. */
  readonly hasInner: boolean;
  latest?: Expansion;
  /** A check asks for one coefficient after another, and each would fail in the same way. */
  failure?: Place & { readonly width: number; readonly why: NoValue };
}

/** How many terms to keep for the coefficient of x^n. Doubling makes all the earlier expansions cost no more than the last. */
function widthFor(n: number, before: Expansion | undefined, servesOnce: boolean): number {
  return Math.max(
    Math.max(0, n) + SPARE_TERMS,
    servesOnce ? 0 : FIRST_WIDTH,
    2 * (before?.series.width ?? 0),
  );
}

/**
 * Evaluates `[x^n] f`, keeping the last expansion of each f and widening it as n grows. In `[y^k] [x^n] f`, f is
 * expanded as a series in x whose coefficients are series in y.
 */
export class Expansions {
  private readonly memories = new WeakMap<Expr, Memory>();

  constructor(private readonly evaluator: Evaluator) {}

  coefficient(node: Coefficient, scope: Scope, variables: Variables): Value {
    const n = Number(toIndex(this.evaluator.value(node.index, scope, variables), "a power series"));
    return this.reaching(n, node, scope, variables).at(n);
  }

  /** An expansion of the body in which the coefficient of x^n is known. */
  reaching(n: number, node: Coefficient, scope: Scope, variables: Variables): AnySeries {
    if (n > MAX_SERIES_TERMS)
      throw new NoValue("limit", `more than ${MAX_SERIES_TERMS} terms of a power series`);
    const memory = this.memoryOf(node);
    const isHere = (place: Place | undefined) =>
      place?.scope === scope && memory.names.every((name, i) => variables.get(name) === place.parameters[i]);
    let found = isHere(memory.latest) ? memory.latest : undefined;
    while (!found || n >= found.series.precision) {
      if (found?.isExhausted) throw new NoValue("missing", "too few terms of a power series are known");
      const { failure } = memory;
      if (failure && isHere(failure) && n + SPARE_TERMS <= failure.width) throw failure.why;
      found = this.widened(n, node, scope, variables, found);
    }
    this.evaluator.budget.assume(found.assumptions);
    return found.series;
  }

  private memoryOf({ body, variable }: Coefficient): Memory {
    let memory = this.memories.get(body);
    if (!memory) {
      const names = [...freeVariables(body)].filter((name) => name !== variable);
      memory = { names, hasInner: descendants(body).some(({ kind }) => kind === "coefficient") };
      this.memories.set(body, memory);
    }
    return memory;
  }

  /** A new expansion. `short` is the one at the same place that does not reach x^n, if there is one. */
  private widened(
    n: number,
    node: Coefficient,
    scope: Scope,
    variables: Variables,
    short?: Expansion,
  ): Expansion {
    const memory = this.memoryOf(node);
    const { latest } = memory;
    const parameters = memory.names.map((name) => variables.get(name));
    const level = 1 + Math.max(-1, ...parameters.map(levelOf));
    // An expansion that numbers enter serves once; but an inner one lasts while the variable here is the same.
    const servesOnce =
      !memory.hasInner && parameters.some((value) => levelOf(value) < 0 && value !== undefined);
    const before = short ?? (!servesOnce && latest && levelOf(latest.x) === level ? latest : undefined);
    const reused = !short && before && n < before.series.width ? before : undefined;
    const width = reused?.series.width ?? widthFor(n, before, servesOnce);
    const unit = seriesVariable(level, width);
    const made = attemptValue(() =>
      this.expand(node, scope, variables, unit, latest?.ramification ?? 1, reused?.x),
    );
    if (made instanceof NoValue) {
      if (made.obstacle === "unsupported") memory.failure = { scope, parameters, width, why: made };
      throw made;
    }
    const isExhausted = short !== undefined && made.series.precision <= short.series.precision;
    const { x, ramification, series } = made;
    const { assumptions } = this.evaluator.budget;
    memory.latest = { scope, parameters, x, ramification, series, assumptions, isExhausted };
    return memory.latest;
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

import { Q } from "@seqcheck/exact";
import type { Definition } from "@seqcheck/formula";
import type { Closed } from "../common/closed.ts";
import * as C from "../common/closed.ts";
import type { Context } from "../common/context.ts";
import { outside } from "../common/outside.ts";
import {
  asConstant,
  closedForm,
  constantForm,
  type Form,
  known,
  type Parts,
  type Recurrent,
  Region,
  type Summand,
} from "../read/region.ts";
import { addBounds, type Bound, boundOf, multiplyBounds, spaceOf } from "./bound.ts";
import { fractionOfBound, fractionOfClosed } from "./fraction.ts";
import { minimalRecurrence, type Recurrence } from "./minimal.ts";
import { isNegativeBound, isNegativeClosed } from "./sign.ts";
import { block, dilate, order } from "./space.ts";
import { sumOver } from "./sums.ts";

export const NO_CONSTANT_STEPS = "a recurrence that does not step back by constants";

export interface Definitions {
  solve(definition: Definition): Recurrent;
  /** While a recurrence is being solved: the sequences that it ties together, and the index being defined. */
  readonly unsolved?: { readonly group: ReadonlySet<Definition>; readonly index: Closed };
}

/**
 * The points at which each parameter runs from 0 to its last value, or for ever. On a box, every form is
 * the restriction of an exponential polynomial, so it obeys its recurrences backwards as well as forwards.
 */
export class Box extends Region<Bound> {
  constructor(
    context: Context,
    private readonly definitions: Definitions,
    /** Affine in the parameters before, and never negative. */
    readonly lasts: readonly (Closed | undefined)[],
    /** The parameters from this one on are those of enclosing sums. */
    private readonly firstSummed = lasts.length,
  ) {
    super(context);
  }

  withParameter(last: Closed): Box {
    return new Box(this.context, this.definitions, [...this.lasts, last], this.firstSummed);
  }

  isSummed(id: number): boolean {
    return id >= this.firstSummed;
  }

  protected override lift = boundOf;
  protected override addOpaque = addBounds;
  protected override multiplyOpaque = multiplyBounds;

  override isNegative(x: Form<Bound>): boolean {
    return known(x).opaque ? isNegativeBound(this, this.represent(x)) : isNegativeClosed(this, x.closed);
  }

  protected override findParts(x: Form<Bound>): Parts<Bound> {
    const closed = x.opaque ? fractionOfBound(this, this.represent(x)) : fractionOfClosed(this, x.closed);
    return this.withFraction(x, { closed });
  }

  /** The explicit recurrence of a function of one parameter that has no end. */
  recurrenceOf(x: Bound): Recurrence & { readonly id: number } {
    const [id = 0, ...others] = x.spaces.keys();
    if (others.length > 0 || (x.spaces.size > 0 && this.lasts[id])) {
      outside("the sign or floor of a recurrent sequence inside a sum, or in several variables");
    }
    const at = (t: bigint) => x.at(this.lasts.map((_, i) => (i === id ? t : 0n)));
    return { id, ...minimalRecurrence(at, order(spaceOf(x, id)), this.context) };
  }

  override floorLog(): never {
    return outside("a logarithm");
  }

  override alternation(x: Form<Bound>): Form<Bound> {
    const closed = !x.opaque && C.exponential(-1n, x.closed);
    return closed ? { closed } : super.alternation(x);
  }

  override sum(from: Closed, to: Closed, summand: Summand<Bound>): Form<Bound> {
    return sumOver(this, { first: from, step: 1n, count: C.plus(C.subtract(to, from), 1n) }, summand);
  }

  override sample(sequence: Recurrent, index: Closed): Form<Bound> {
    const { slopes } = C.asAffine(index) ?? outside("an index that is not linear");
    if (sequence.range && slopes.size === 0)
      return constantForm(sequence.term(Q.floor(C.constantTerm(index))));
    if (sequence.range) this.requireFrom(sequence.range.from, index);
    const space = block(sequence.key, sequence.order);
    const opaque: Bound = {
      spaces: new Map([...slopes].map(([id, slope]) => [id, dilate(space, Q.numerator(slope))])),
      at: (point) => sequence.term(Q.floor(C.valueAt(index, point))),
    };
    return { closed: [], opaque };
  }

  override recursive(definition: Definition, argument: Form<Bound>): Form<Bound> | undefined {
    const index = closedForm(argument, "an index");
    const { unsolved } = this.definitions;
    if (!unsolved?.group.has(definition)) return this.sample(this.definitions.solve(definition), index);
    const lag = asConstant({ closed: C.subtract(unsolved.index, index) });
    if (lag === 0n) return undefined;
    if (lag === undefined || Q.sign(lag) < 0) outside(NO_CONSTANT_STEPS);
    this.requireFrom(this.context.startOf(definition), index);
    return { closed: [], unknowns: [{ coefficient: 1n, definition, index }] };
  }

  private requireFrom(least: bigint, index: Closed): void {
    if (isNegativeClosed(this, C.plus(index, -least))) outside("a term before its recurrence starts");
  }
}

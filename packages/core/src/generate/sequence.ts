/** The terms of a sequence, over a long span. */
import { attemptValue, bitLength, NoValue, type Value } from "@seqcheck/exact";
import {
  type Binding,
  build,
  compiledScope,
  Evaluator,
  emptyScope,
  extendScope,
  type Native,
  type Scope,
} from "@seqcheck/formula";
import { TYPED_EFFORT } from "../check/effort.ts";
import { type Allowance, Glance } from "./allowance.ts";
import type { Listing, Reader, Span } from "./listing.ts";
import { type Shape, shapeOf } from "./shape.ts";
import { stageEnd } from "./stages.ts";

/** Where nothing says where a sequence starts, the search for its first term ends here. */
const LATEST_START = 100n;
/** So many terms are computed as they come, before anything is planned. */
const FIRST_TERMS = 40;
/** A far term that takes more steps than this is approached from the start. */
const DIRECT_STEPS = 300_000;
/** A recurrence is not followed through more terms than this to reach the first that is wanted. */
const LONGEST_APPROACH = 10n ** 9n;

class Run implements Reader {
  /** The index at which the plan is next looked at. */
  private review: number;

  constructor(
    private readonly listing: SequenceListing,
    private readonly span: Span,
    private readonly allowance: Allowance,
  ) {
    this.review = Math.max(Number(span.from), Number(listing.offset()) + FIRST_TERMS);
  }

  readonly term = (n: bigint): Value => {
    if (n >= this.review) this.plan(n);
    this.renew(Number(n));
    return this.listing.sequence.apply([n], this.allowance);
  };

  readonly small = (n: number): number => {
    if (n >= this.review) return Number.NaN;
    this.renew(n);
    return this.listing.sequence.small?.(n, this.allowance) ?? Number.NaN;
  };

  private renew(n: number): void {
    this.allowance.renew(this.span.steps);
    if (this.listing.shape.recurs) this.allowance.renewForRecursion(Math.abs(n));
  }

  private plan(n: bigint): void {
    const { recurs, expands } = this.listing.shape;
    this.review = Infinity;
    if (n === this.span.from) {
      if (recurs) this.approach(n);
      if (expands && !recurs && !this.span.isOpen) this.attempt(this.span.to);
    } else if (expands && !recurs) this.expand(Number(n));
  }

  /** Hopeless work is refused; any other obstacle will be met in its turn. */
  private attempt(n: bigint): Value | NoValue {
    const value = attemptValue(() => this.listing.sequence.apply([n], this.allowance));
    if (value instanceof NoValue && value.obstacle === "limit") throw value;
    return value;
  }

  /** Computes the terms before a far one in order, so that each finds those that it needs. */
  private approach(n: bigint): void {
    const { listing, allowance } = this;
    allowance.renew(DIRECT_STEPS);
    const direct = attemptValue(() => listing.sequence.apply([n], allowance));
    if (!(direct instanceof NoValue && direct.obstacle === "limit") || n > LONGEST_APPROACH) return;
    const { describe } = allowance;
    let i = Number(listing.offset());
    allowance.describe = () => `at index ${i}, on the way to ${n}`;
    for (const end = Number(n); i < end; i++) {
      if (Number.isNaN(this.small(i)) && this.attempt(BigInt(i)) instanceof NoValue) break;
    }
    allowance.describe = describe;
  }

  private expand(n: number): void {
    const { allowance } = this;
    const bitsAt = (i: number) => {
      const term = this.attempt(BigInt(i));
      return typeof term === "bigint" ? bitLength(term) : 0;
    };
    const end = stageEnd(n, this.span, (i) => Math.max(bitsAt(i - 1), bitsAt(i - 2)));
    const { describe } = allowance;
    allowance.describe = () => `at index ${n}, expanding the series to ${end}`;
    const last = attemptValue(() => this.listing.sequence.apply([BigInt(end)], allowance));
    allowance.describe = describe;
    if (!(last instanceof NoValue)) this.review = end + 1;
    // An open span goes on as far as shorter expansions reach.
    else if (last.obstacle === "limit" && !this.span.isOpen) throw last;
  }
}

export class SequenceListing implements Listing {
  readonly sequence: Native;
  readonly shape: Shape;
  private readonly scope: Scope;

  constructor(
    readonly binding: Binding,
    private readonly allowance: Allowance,
    private first = binding.first,
  ) {
    this.scope = extendScope(emptyScope, [binding]);
    this.sequence = compiledScope(this.scope).lookup(binding.name, 1) as Native;
    this.shape = shapeOf(binding);
  }

  offset(): bigint {
    for (let n = 0n; this.first === undefined && n <= LATEST_START; n++) {
      this.allowance.renew(TYPED_EFFORT.stepsPerIndex);
      const term = attemptValue(() => this.sequence.apply([n], this.allowance));
      const obstacle = term instanceof NoValue && term.obstacle;
      if (obstacle !== "outside" && (n > 0n || obstacle !== "undefined")) this.first = n;
    }
    this.first ??= 0n;
    return this.first;
  }

  label(n: bigint): string {
    return `${this.binding.name}(${n})`;
  }

  read(span: Span): Reader {
    return new Run(this, span, this.allowance);
  }

  hopelessAt(n: bigint): NoValue | undefined {
    if (this.shape.recurs) return undefined;
    const term = build.call(this.binding.name, build.integer(n));
    const value = attemptValue(() => new Evaluator(new Glance()).value(term, this.scope));
    return value instanceof NoValue && value.obstacle === "limit" ? value : undefined;
  }
}

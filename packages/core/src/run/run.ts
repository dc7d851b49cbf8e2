/** One pass through a span of a sequence. It starts plainly, and now and then reviews how best to go on. */
import { advance, attemptValue, bitLength, NoValue, Rec, type Recurrence, type Value } from "@seqcheck/exact";
import type { Native } from "@seqcheck/formula";
import type { Allowance } from "./allowance.ts";
import type { Reader, Span } from "./listing.ts";
import type { Shape } from "./shape.ts";
import { stageEnd } from "./stages.ts";

/** What a run needs to know of its sequence. */
export interface Subject {
  readonly sequence: Native;
  readonly shape: Shape;
  offset(): bigint;
  /** A proved recurrence, if so many steps of the prover find one. */
  recurrence(steps: number): Recurrence | undefined;
}

/** So many terms are computed as they come, before anything is planned. */
const FIRST_TERMS = 40;
/** A far term that takes more steps than this is not computed on its own. */
const DIRECT_STEPS = 300_000;
/** Terms are not computed in order through more than so many to reach the first that is wanted. */
const LONGEST_APPROACH = 10n ** 9n;
/** A term by a recurrence costs about so many steps. */
const RECURRENCE_STEPS = 100;
/** A step of the prover takes about as long as so many of compiled code. */
const PROVER_STEP = 50;
/** What the prover gets: less would seldom do, and more would take many seconds. */
const LEAST_PROOF = 10_000;
export const MOST_PROOF = 3_000_000;
/** A rational series is expanded as quickly as its recurrence runs, but takes memory. */
const LONGEST_RATIONAL = 20_000;

export class Run implements Reader {
  /** The index of the next review. */
  private review: number;
  /** The index of the last review, and the steps spent by then. */
  private since: readonly [n: number, spent: number];
  /** The terms from here on, once a recurrence has taken over. */
  private rest?: Iterator<Value, never>;

  constructor(
    private readonly subject: Subject,
    private readonly span: Span,
    private readonly allowance: Allowance,
  ) {
    this.review = Math.max(Number(span.from), Number(subject.offset()) + FIRST_TERMS);
    this.since = [Number(span.from), allowance.spent];
  }

  readonly term = (n: bigint): Value => {
    if (!this.rest && Number(n) >= this.review) this.plan(n);
    this.renew(Number(n));
    return this.rest ? this.rest.next().value : this.subject.sequence.apply([n], this.allowance);
  };

  readonly small = (n: number): number => {
    if (n >= this.review) return Number.NaN;
    this.renew(n);
    return this.subject.sequence.small?.(n, this.allowance) ?? Number.NaN;
  };

  private renew(n: number): void {
    this.allowance.renew(this.span.steps);
    if (this.subject.shape.recurs) this.allowance.renewForRecursion(Math.abs(n));
  }

  private attempt(n: bigint): Value | NoValue {
    return attemptValue(() => this.subject.sequence.apply([n], this.allowance));
  }

  private plan(n: bigint): void {
    const { recurs, expands, loops } = this.subject.shape;
    const index = Number(n);
    this.review = Infinity;
    if (!recurs && !expands && !loops) return;
    if (n === this.span.from) this.reach(n);
    else if (this.takesOver(n, this.proofSteps(index))) return;
    else if (expands && !recurs) this.expand(index);
    else if (loops) this.review = 2 * Math.abs(index) + FIRST_TERMS;
    this.since = [index, this.allowance.spent];
  }

  /** Half the time that the rest of the span would take, if its cost per term grows as the index does. */
  private proofSteps(n: number): number {
    const { expands, loops, isRational } = this.subject.shape;
    const to = Number(this.span.to);
    if (isRational) return to > LONGEST_RATIONAL ? MOST_PROOF : 0;
    const perTerm = (this.allowance.spent - this.since[1]) / (n - this.since[0]);
    if (!expands && !(loops && perTerm > RECURRENCE_STEPS)) return 0;
    const rest = Math.max(perTerm, RECURRENCE_STEPS) * (to - n) * (to / Math.max(n, FIRST_TERMS));
    return Math.min(rest / (2 * PROVER_STEP), MOST_PROOF);
  }

  /** Whether a recurrence is found, which then gives the terms from n on. */
  private takesOver(n: bigint, steps: number): boolean {
    const recurrence =
      steps >= LEAST_PROOF && this.subject.recurrence(Math.min(steps, this.span.steps / PROVER_STEP));
    if (!recurrence) return false;
    this.allowance.renew(this.span.steps);
    this.rest = Rec.terms(advance(recurrence, n, this.allowance), this.allowance);
    this.review = -Infinity;
    return true;
  }

  /** Makes ready for a span that starts far along. */
  private reach(n: bigint): void {
    const { subject, span, allowance } = this;
    allowance.renew(DIRECT_STEPS);
    const direct = this.attempt(n);
    if (!(direct instanceof NoValue && direct.obstacle === "limit")) this.review = Number(n) + 1;
    else if (this.takesOver(n, MOST_PROOF)) return;
    else if (subject.shape.recurs) this.approach(n);
    else if (subject.shape.expands && !span.isOpen) this.expandTo(Number(span.to));
  }

  /** Computes the terms before a far one in order, so that each finds those that it needs. */
  private approach(n: bigint): void {
    if (n > LONGEST_APPROACH)
      throw new NoValue("limit", `its recursion would go through more than ${LONGEST_APPROACH} terms`);
    let i = Number(this.subject.offset());
    this.allowance.during(
      () => `at index ${i}, on the way to ${n}`,
      () => {
        for (const end = Number(n); i < end; i++) {
          const term = Number.isNaN(this.small(i)) && this.attempt(BigInt(i));
          // Any other obstacle is met again if it matters.
          if (term instanceof NoValue && term.obstacle === "limit") throw term;
        }
      },
    );
  }

  private expand(n: number): void {
    const bitsAt = (i: number) => {
      const term = this.attempt(BigInt(i));
      return typeof term === "bigint" ? bitLength(term) : 0;
    };
    this.renew(n);
    this.expandTo(stageEnd(n, this.span, (i) => Math.max(bitsAt(i - 1), bitsAt(i - 2))));
  }

  private expandTo(end: number): void {
    this.renew(end);
    const last = this.allowance.during(
      () => `expanding the series to x^${end}`,
      () => this.attempt(BigInt(end)),
    );
    if (!(last instanceof NoValue)) this.review = end + 1;
    // An open span goes on as far as shorter expansions reach.
    else if (last.obstacle === "limit" && !this.span.isOpen) throw last;
  }
}

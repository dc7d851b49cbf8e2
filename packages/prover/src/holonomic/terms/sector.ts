import { M, type Multivariate, max, Q, type Rational } from "@seqcheck/exact";
import { outside } from "../../common/outside.ts";
import type { Algebra } from "../algebra/combination.ts";
import * as L from "../algebra/linear.ts";
import { K, type Linear, N, PARAMETERS } from "../algebra/linear.ts";
import { zeroLines } from "../algebra/lines.ts";
import { SignNeeded } from "./split.ts";
import type { Form, Source } from "./types.ts";

/** Every term before a recurrence takes hold is evaluated, and a sum's terms cost the square of their number. */
export const LATEST_START = 400n;

/** What a sector needs from the proof in which it is used. */
export interface Workspace {
  readonly algebra: Algebra;
  read(source: Source, sector: Sector): Form;
}

/**
 * The points at which a reading is right. A question about a sign gets the answer that holds for large n, with k/n just
 * above `slope`, and the inequality that makes it so is kept. Parameters are any natural numbers.
 */
export class Sector {
  /** n is at least this. */
  from: bigint;
  /** Forms with k that are at least 0: the strictest for each direction. */
  private readonly bounds = new Map<string, Linear>();
  /** The terms of sequences that have been reduced here. */
  readonly reduced = new Map<string, Form>();
  private readonly divisors = new Set<string>();

  constructor(
    readonly workspace: Workspace,
    readonly slope: Rational = 0n,
    from = 0n,
  ) {
    this.from = from;
  }

  get algebra(): Algebra {
    return this.workspace.algebra;
  }

  get conditions(): Linear[] {
    return [...this.bounds.values()];
  }

  isNonnegative(form: Linear): boolean {
    const whole = L.integral(form);
    const rest = L.withoutParameters(whole);
    const [a, b] = [L.slope(rest, N), L.slope(rest, K)];
    const direction = Q.sign(Q.add(a, Q.multiply(b, this.slope))) || Q.sign(b);
    const answer = (direction || Q.sign(L.constantTerm(rest))) >= 0;
    if (PARAMETERS.some((i) => Q.sign(L.slope(whole, i)) === (answer ? -1 : 1))) throw new SignNeeded(whole);
    if (direction !== 0) this.keep(answer ? rest : L.plus(L.negate(rest), -1n));
    return answer;
  }

  sign(form: Linear): number {
    // Asked in this order, a form that is positive or negative costs a single condition.
    const whole = L.integral(form);
    if (this.isNonnegative(L.plus(whole, -1n))) return 1;
    return this.isNonnegative(whole) ? 0 : -1;
  }

  /** `what` says what it would be for the form to be negative. */
  require(form: Linear, what: string): void {
    if (!this.isNonnegative(form)) outside(what);
  }

  /** Keeps away from the zeros of p. With parameters, from where it is 0 for all of them. */
  avoidZeros(p: Multivariate): void {
    if (p === 0n) outside("division by zero");
    if (M.mainVariable(p) < N || this.divisors.has(M.keyOf(p))) return;
    const lines =
      zeroLines(p, this.algebra.field.budget) ?? outside("a divisor whose zeros do not lie on lines");
    for (const line of lines) this.sign(line);
    this.divisors.add(M.keyOf(p));
  }

  private keep(condition: Linear): void {
    const b = L.slope(condition, K);
    if (b === 0n) {
      this.from = max(
        this.from,
        Q.ceiling(Q.divide(Q.negate(L.constantTerm(condition)), L.slope(condition, N))),
      );
      if (this.from > LATEST_START) outside(`a formula that settles only after ${LATEST_START} terms`);
      return;
    }
    const bound = L.scale(condition, Q.divide(BigInt(Q.sign(b)), b));
    const key = L.keyOf(L.withoutConstant(bound));
    const kept = this.bounds.get(key);
    if (!kept || Q.compare(L.constantTerm(bound), L.constantTerm(kept)) < 0) this.bounds.set(key, bound);
  }
}

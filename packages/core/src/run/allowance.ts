import { type Assumption, Budget, InputError, NoValue } from "@seqcheck/exact";

/** One term that takes more steps than this would take about an hour. */
export const HOPELESS = 10 ** 11;
/** The listener hears of progress after every so many steps, which is about 20 times a second. */
const STEPS_PER_REPORT = 2 ** 20;
/** What a term of a recursion gets at least, which is about a second. */
const RECURSION_STEPS = 20_000_000;

export interface Listener {
  /** Called now and then while a term is being computed, with words for where the work stands. */
  readonly onProgress?: (state: string) => void;
  /** Told once of each thing that the terms depend on and the formula did not say. */
  readonly onNote?: (note: string) => void;
}

/** A budget for a long run. It limits each term, not the whole, and reports progress as it is spent. */
export class Allowance extends Budget {
  /** Says where the work stands. */
  describe = (): string => "";
  /** Set once the present term has taken all its steps. */
  exhaustion: NoValue | undefined;
  private isRecursion = false;
  private limit = 0;
  /** The steps of the terms that were given up. */
  private wasted = 0;
  private due = STEPS_PER_REPORT;
  private perTerm = HOPELESS;
  private told = this.assumptions;

  constructor(private readonly listener: Listener = {}) {
    super(HOPELESS);
  }

  /** The steps that went into terms which were not given up. */
  get used(): number {
    return this.spent - this.wasted;
  }

  /** Lets the next term take so many steps. */
  renew(steps: number): void {
    this.perTerm = steps;
    this.isRecursion = false;
    this.exhaustion = undefined;
    this.limit = this.spent + steps;
  }

  /**
   * A recursion may never end. One that does seldom needs much more for a term than for all before it, and for the
   * so many `earlier` terms that it may have to compute.
   */
  renewForRecursion(earlier: number): void {
    const steps = RECURSION_STEPS + 100 * this.used + 200 * Math.min(earlier, 1e6);
    if (steps >= this.perTerm) return;
    this.renew(steps);
    this.isRecursion = true;
  }

  override spend(steps: number): void {
    const before = this.spent;
    this.spent += steps;
    if (this.spent > this.limit) {
      if (before < this.limit) this.wasted += this.perTerm;
      // However much was asked for, no more is done.
      this.spent = this.limit;
      const work = this.isRecursion ? "recursion" : "work";
      this.exhaustion = new NoValue(
        "limit",
        `more than ${Number(this.perTerm.toPrecision(2))} steps of ${work}`,
      );
      throw this.exhaustion;
    }
    if (this.spent < this.due) return;
    this.due = this.spent + STEPS_PER_REPORT;
    this.listener.onProgress?.(this.describe());
  }

  override afford(steps: number): void {
    if (steps > this.perTerm) this.spend(steps);
  }

  /** What `action` gives, with progress described otherwise meanwhile. */
  during<T>(describe: () => string, action: () => T): T {
    const usual = this.describe;
    this.describe = describe;
    try {
      return action();
    } finally {
      this.describe = usual;
    }
  }

  tell(note: string): void {
    this.listener.onNote?.(note);
  }

  /** Nothing has been assumed since `vouch` last returned. */
  get isVouchedFor(): boolean {
    return this.assumptions === this.told;
  }

  /** To be called before a term is given out. Refuses one that may be wrong, and tells of what else was assumed. */
  vouch(): void {
    if (this.isVouchedFor) return;
    const risky = this.assumptions.find(({ isRisky }) => isRisky);
    if (risky) throw new InputError(`the terms would not be certain: ${risky.note}`);
    const isNew = (assumption: Assumption) => !this.told.includes(assumption);
    for (const { note } of this.assumptions.filter(isNew)) this.tell(note);
    this.told = this.assumptions;
  }
}

const GLANCE_STEPS = 30_000;
const SEEN_ENOUGH = /* @__PURE__ */ new NoValue("missing", "the glance is over");

/**
 * A budget for a look at a term. Loops and large numbers are paid for in advance, so a hopeless term is usually
 * refused for a limit before any work is done. Any other ends early, as if data were missing.
 */
export class Glance extends Budget {
  constructor() {
    super(HOPELESS);
  }

  override spend(steps: number): void {
    super.spend(steps);
    if (this.spent > GLANCE_STEPS) throw SEEN_ENOUGH;
  }

  override afford(steps: number): void {
    if (steps > GLANCE_STEPS) this.spend(steps);
  }
}

/** The listing of a sequence of one index. */
import { attemptValue, NoValue, type Recurrence } from "@seqcheck/exact";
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
import { type Allowance, Glance } from "./allowance.ts";
import type { Listing, Reader, Span } from "./listing.ts";
import { provedRecurrence } from "./recurrence.ts";
import { MOST_PROOF, Run, type Subject } from "./run.ts";
import { type Shape, shapeOf } from "./shape.ts";

/** Where nothing says where a sequence starts, the search for its first term ends here. */
const LATEST_START = 100n;
/** What the first terms may take when they are only looked at. */
const FIRST_STEPS = 20_000_000;

export class SequenceListing implements Listing, Subject {
  readonly sequence: Native;
  readonly shape: Shape;
  private readonly scope: Scope;
  /** The last search for a recurrence. */
  private search: { readonly steps: number; readonly found?: Recurrence } = { steps: 0 };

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
      this.allowance.renew(FIRST_STEPS);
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

  /** A search that failed is made again only with far more steps. */
  recurrence(steps: number): Recurrence | undefined {
    if (this.search.found || steps < 4 * this.search.steps) return this.search.found;
    const offset = this.offset();
    this.allowance.renew(FIRST_STEPS);
    const plain = (n: bigint) => this.sequence.apply([n], this.allowance);
    this.search = { steps, found: provedRecurrence(this.binding, offset, plain, steps) };
    return this.search.found;
  }

  hopelessAt(n: bigint): NoValue | undefined {
    if (this.shape.recurs) return undefined;
    const term = build.call(this.binding.name, build.integer(n));
    const value = attemptValue(() => new Evaluator(new Glance()).value(term, this.scope));
    if (!(value instanceof NoValue && value.obstacle === "limit")) return undefined;
    return (this.shape.expands || this.shape.loops) && this.recurrence(MOST_PROOF) ? undefined : value;
  }
}

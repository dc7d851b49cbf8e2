import { quote } from "./line.ts";

/** Indices step by 1 throughout, or by -1 throughout as for the digits of a constant. */
export class IndexOrder {
  /** 0 until two indices have shown the direction. */
  step = 0;
  private previous: bigint | number | undefined;

  get started(): boolean {
    return this.previous !== undefined;
  }

  /** Takes the next index, and says what is wrong with it, if anything. A `number` must be a safe integer. */
  follow(index: bigint | number): string | undefined {
    const { previous, step } = this;
    this.previous = index;
    if (previous === undefined) return undefined;
    if (typeof index === "number" && step !== 0 && index === Number(previous) + step) return undefined;
    return this.compare(BigInt(previous), BigInt(index));
  }

  private compare(previous: bigint, index: bigint): string | undefined {
    if (index === previous) return `index ${show(index)} is a duplicate of the one before`;
    const step = BigInt(this.step || (index > previous ? 1 : -1));
    const advance = (index - previous) * step;
    if (advance === 1n) {
      this.step = Number(step);
      return undefined;
    }
    const found = `index ${show(index)} follows ${show(previous)}`;
    if (advance < 0n) return `${found}: it is a duplicate or out of order`;
    const missing = advance === 2n ? "" : ` to ${show(index - step)}`;
    return `${found}: a gap, with no term for ${show(previous + step)}${missing}`;
  }
}

const show = (index: bigint): string => quote(String(index)).slice(1, -1);

import { NoValue } from "@seqcheck/exact";

/** Gives up: the claim is not in the class at hand, or may be undefined somewhere. */
export function outside(what: string): never {
  throw new NoValue("unsupported", what);
}

/** The reader that the procedures for constant coefficients and for digits share has met something that neither knows. */
export class Unreadable extends NoValue {}

export function unreadable(what: string): never {
  throw new Unreadable("unsupported", what);
}

/** Whether another way may still succeed after this was thrown. With the budget gone, none can. */
export const isSetback = (thrown: unknown): thrown is NoValue =>
  thrown instanceof NoValue && thrown.obstacle !== "limit";

/** The result of `attempt`, or the setback that stopped it. */
export function tried<T>(attempt: () => T): T | NoValue {
  try {
    return attempt();
  } catch (thrown) {
    if (isSetback(thrown)) return thrown;
    throw thrown;
  }
}

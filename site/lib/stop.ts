import { InputError } from "@seqcheck/core";

/** Stops the build over a mistake in the collection, for which a stack trace would be only noise. */
export function stop(message: string): never {
  throw Object.assign(new Error(message), { name: "seqcheck", stack: "" });
}

export function orStop<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) stop(error.describe());
    throw error;
  }
}

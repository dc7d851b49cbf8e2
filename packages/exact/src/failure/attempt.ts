import { InputError, NoValue } from "./errors.ts";

type Recover<U> = (mistake: InputError) => U;

/** A handler that only reports gives nothing. */
// biome-ignore lint/suspicious/noConfusingVoidType: this is where void becomes undefined.
type Recovered<U> = [U] extends [never] ? never : [U] extends [void] ? undefined : U;

/** What `action` gives; or, if a user's mistake stops it, what `recover` makes of that. Other errors pass on. */
export function attempt<T, U = undefined>(action: () => T, recover?: Recover<U>): T | Recovered<U> {
  try {
    return action();
  } catch (error) {
    return onMistake(recover)(error);
  }
}

/** The same for a promise: `download().catch(onMistake(warn))`. */
export const onMistake =
  <U = undefined>(recover?: Recover<U>) =>
  (error: unknown): Recovered<U> => {
    if (!(error instanceof InputError)) throw error;
    return recover?.(error) as Recovered<U>;
  };

/** What `action` gives. A user's mistake in it is said to be in `what`, such as an option or a field. */
export const within = <T>(what: string, action: () => T): T =>
  attempt(action, ({ message, place }): never => {
    throw new InputError(`${what}: ${message}`, place);
  });

/** What `action` gives, or why it has no value. */
export function attemptValue<T>(action: () => T): T | NoValue {
  try {
    return action();
  } catch (error) {
    if (error instanceof NoValue) return error;
    throw error;
  }
}

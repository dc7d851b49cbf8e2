import { InputError } from "@seqcheck/core";
import { fileError } from "../files.ts";

export type OnError = (error: InputError) => void;

/** For `catch`: a user's mistake goes to `onError`, and any other error on its way. */
export const divertTo =
  (onError: OnError) =>
  (error: unknown): undefined => {
    if (!(error instanceof InputError)) throw error;
    onError(error);
  };

/** What `action` gives; or nothing, after `onError` is told of the user's mistake that stopped it. */
export function attempt<T>(action: () => T, onError: OnError): T | undefined {
  try {
    return action();
  } catch (error) {
    return divertTo(onError)(error);
  }
}

/** Runs `action`, and names `path` if the system refuses it. */
export function reading<T>(path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw fileError(error, "read", path);
  }
}

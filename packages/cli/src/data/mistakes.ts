import type { InputError } from "@seqcheck/core";
import { fileError } from "../files.ts";

export type OnError = (error: InputError) => void;

/** Runs `action`, and names `path` if the system refuses it. */
export function reading<T>(path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw fileError(error, "read", path);
  }
}

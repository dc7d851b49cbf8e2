import type { InputError } from "@seqcheck/core";
import { warn } from "../output.ts";
import type { Progress } from "../progress.ts";

/** In an order that does not depend on which thread met them first. */
const sorted = <T>(faults: ReadonlyMap<string, T>): T[] =>
  [...faults].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, fault]) => fault);

/** What goes wrong with the input of a run that goes on. Each fault is shown once, when it is met. */
export class Faults {
  private readonly fatal = new Map<string, InputError>();
  private readonly warned = new Map<string, InputError | string>();

  constructor(private readonly progress: Progress) {}

  /** Input that was asked for and is lost: the run will exit with 2. */
  readonly error = (error: InputError): void => {
    const text = error.describe();
    if (this.fatal.has(text)) return;
    this.fatal.set(text, error);
    this.progress.clear();
    process.stderr.write(`error: ${text}\n`);
  };

  /** An `InputError` is data that the run goes on without, and is in the report too. A string is only advice. */
  readonly warn = (fault: InputError | string): void => {
    const text = typeof fault === "string" ? fault : fault.describe();
    if (this.warned.has(text) || this.fatal.has(text)) return;
    this.warned.set(text, fault);
    this.progress.clear();
    warn(text);
  };

  get errors(): InputError[] {
    return sorted(this.fatal);
  }

  get warnings(): InputError[] {
    return sorted(this.warned).filter((fault) => typeof fault !== "string");
  }
}

/** Where in a user's input something is. Lines and columns count from 1. */
export interface Place {
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
  /** The text of that line, to show above a caret. */
  readonly text?: string;
}

const EXCERPT_RADIUS = 60;

/** A user's mistake: shown with its place, never with a stack trace. */
export class InputError extends Error {
  override readonly name = "InputError";

  constructor(
    message: string,
    readonly place: Place = {},
  ) {
    super(message);
  }

  /** The error at `offset` of a text that may have several lines. */
  static at(source: string, offset: number, message: string): InputError {
    const before = source.slice(0, offset).split("\n");
    const line = before.length;
    const column = (before.at(-1) ?? "").length + 1;
    return new InputError(message, { line, column, text: source.split("\n")[line - 1] });
  }

  /** As a compiler prints it: the place, the cause, and a caret under the offending text. */
  describe(): string {
    const { file, line, column, text } = this.place;
    const where = file === undefined ? "" : `${[file, line, column].filter(Boolean).join(":")}: `;
    if (text === undefined) return where + this.message;
    const start = Math.max(0, (column ?? 1) - 1 - EXCERPT_RADIUS);
    const excerpt = text.slice(start, start + 2 * EXCERPT_RADIUS).replace(/\p{Cc}/gu, " ");
    const caret = column === undefined ? "" : `\n  ${" ".repeat(column - 1 - start)}^`;
    return `${where}${this.message}\n  ${excerpt}${caret}`;
  }
}

/**
 * Why an expression has no value here:
 * - `undefined`: mathematics gives it none (division by zero, no case applies);
 * - `outside`: a sequence was asked for a term before its first, or at a fraction;
 * - `missing`: the term exists, but is not in the data;
 * - `unknown`: a name means nothing;
 * - `unsupported`: it has a meaning that this evaluator cannot compute exactly;
 * - `limit`: it would take more work or memory than the budget allows.
 */
export type Obstacle = "undefined" | "outside" | "missing" | "unknown" | "unsupported" | "limit";

/** Thrown when evaluation cannot go on. Checks meet these by the million, so it records no stack. */
export class NoValue {
  constructor(
    readonly obstacle: Obstacle,
    readonly message: string,
  ) {}
}

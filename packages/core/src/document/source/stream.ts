import { type Token, textOf } from "./tokens.ts";

/** A group that is still open after this many tokens is taken to lack its closing brace. */
const LONGEST_GROUP = 10_000;

/** Tokens to be read, in front of which more can be put. What cannot be read whole is left unread. */
export class Stream {
  /** The next token is the last. */
  private readonly stack: Token[];

  constructor(tokens: readonly Token[]) {
    this.stack = tokens.toReversed();
  }

  peek(ahead = 0): Token | undefined {
    return this.stack[this.stack.length - 1 - ahead];
  }

  next(): Token | undefined {
    return this.stack.pop();
  }

  unread(tokens: readonly Token[]): void {
    for (let i = tokens.length - 1; i >= 0; i--) this.stack.push(tokens[i] as Token);
  }

  /** Takes the next token after any blanks, if it is `text`. */
  accept(text: string): boolean {
    const blanks = this.blanks();
    if (this.peek(blanks)?.text !== text) return false;
    this.take(blanks + 1);
    return true;
  }

  /** The contents of a group, or one token. Only a `long` argument may hold a blank line. */
  argument(long = false): Token[] | undefined {
    const blanks = this.blanks();
    const { text } = this.peek(blanks) ?? {};
    if (text === "{") return this.between("{", "}", long);
    return text === undefined || ["}", "\\par", "$"].includes(text)
      ? undefined
      : this.take(blanks + 1).slice(-1);
  }

  /** The contents of `{...}`. */
  group(): Token[] | undefined {
    return this.between("{", "}", false);
  }

  /** The contents of `[...]`. */
  optional(): Token[] | undefined {
    return this.between("[", "]", false);
  }

  /** An argument as text, such as the name of an environment. */
  word(): string {
    return textOf(this.argument() ?? []);
  }

  /** The tokens up to the first at which `isEnd`, which stays. */
  until(isEnd: (token: Token) => boolean): Token[] {
    let count = 0;
    for (let token = this.peek(); token && !isEnd(token); token = this.peek(count)) count++;
    return this.take(count);
  }

  private between(open: string, close: string, long: boolean): Token[] | undefined {
    const start = this.blanks();
    if (this.peek(start)?.text !== open) return undefined;
    let depth = 0;
    for (let i = start + 1; i < LONGEST_GROUP && depth >= 0; i++) {
      const text = this.peek(i)?.text;
      if (text === undefined || (text === "\\par" && !long)) break;
      if (text === close && depth === 0) return this.take(i + 1).slice(start + 1, -1);
      depth += Number(text === "{") - Number(text === "}");
    }
    return undefined;
  }

  private blanks(): number {
    let count = 0;
    while (this.peek(count)?.text === " ") count++;
    return count;
  }

  private take(count: number): Token[] {
    return this.stack.splice(this.stack.length - count).reverse();
  }
}

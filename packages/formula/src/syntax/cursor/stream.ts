import { InputError } from "@seqcheck/exact";
import { isBlank, type Token } from "../tokens/text.ts";
import { CLOSERS } from "../tokens/words.ts";

/** Bounds the backtracking among spellings of sums and conditions. */
const MAX_STEPS = 60_000;
const OPENING = new Set([...CLOSERS.keys(), "⌊", "⌈", "\\cases"]);
const CLOSING = new Set([...CLOSERS.values(), "⌋", "⌉", "\\end"]);

/** Thrown to backtrack. One object, because making errors is slow and most failures are never shown. */
export const FAILURE = Symbol("syntax");

/** A position in a list of tokens, with the means to look ahead and to fail. It knows no grammar. */
export class TokenStream {
  readonly tokens: readonly Token[];
  position = 0;
  /** The failure to report: that of the attempt that got furthest. */
  protected furthest = { position: -1, message: "" };
  private readonly keys: readonly string[];
  private steps = 0;

  constructor(
    readonly source: string,
    tokens: readonly Token[],
  ) {
    this.tokens = [...tokens, { type: "end", text: "", offset: source.trimEnd().length }];
    this.keys = this.tokens.map(({ type, text }) =>
      type === "heading" ? type : type === "name" && text.length > 1 ? text.toLowerCase() : text,
    );
  }

  /** Before the start and after the end, it gives the end. */
  peek(ahead = 0): Token {
    return this.tokens[this.position + ahead] ?? (this.tokens.at(-1) as Token);
  }

  next(): Token {
    if (++this.steps > MAX_STEPS) this.abort("over the limit of work in reading a formula");
    const token = this.peek();
    this.position++;
    return token;
  }

  /** The next token as the grammar compares it: keywords match in any case. */
  get key(): string {
    return this.keys[this.position] ?? "";
  }

  at(...texts: string[]): boolean {
    return texts.length === 1 ? texts[0] === this.key : texts.includes(this.key);
  }

  accept(...texts: string[]): boolean {
    if (texts.length === 1 ? texts[0] !== this.key : !texts.includes(this.key)) return false;
    this.next();
    return true;
  }

  expect(text: string): void {
    if (!this.accept(text)) this.expected(`"${text.replace(/^\\(?=[{}])/, "")}"`);
  }

  hasAhead(symbol: string): boolean {
    return this.tokens.findLastIndex(({ text }) => text === symbol) >= this.position;
  }

  /** Nothing but closing brackets has come since dots, and nothing but a full stop is left. */
  get endsInDots(): boolean {
    const last = this.tokens.findLast(({ text }, i) => i < this.position && text !== ")");
    return last?.text === "..." && (this.peek().type === "end" || this.at("."));
  }

  /** The positions of the brackets that are open here, the innermost first. */
  openBrackets(): number[] {
    const open: number[] = [];
    this.tokens.slice(0, this.position).forEach(({ text }, i) => {
      if (OPENING.has(text)) open.unshift(i);
      else if (CLOSING.has(text)) open.shift();
    });
    return open;
  }

  /** Is the next token written directly after the one before it? */
  get adjacent(): boolean {
    return !isBlank(this.source.charAt(this.peek().offset - 1));
  }

  /** How far ahead the bracket is closed that opens `ahead` tokens on; `visit` sees what stands directly in it. */
  closing(ahead: number, visit?: (token: Token) => void): number {
    for (let depth = 0; ; ahead++) {
      const token = this.peek(ahead);
      if (token.text === "\\matrix") {
        // Its delimiter follows, and `\end` closes it.
        depth++;
        ahead++;
      } else if (OPENING.has(token.text)) depth++;
      else if (token.type === "end" || (CLOSING.has(token.text) && --depth === 0)) return ahead;
      else if (depth === 1) visit?.(token);
    }
  }

  /** Does one of `texts` stand directly inside the bracket that opens `ahead` tokens on? */
  encloses(texts: ReadonlySet<string>, ahead = 0): boolean {
    let found = false;
    this.closing(ahead, ({ text }) => {
      found ||= texts.has(text);
    });
    return found;
  }

  expected(what: string): never {
    const { type, text } = this.peek();
    return this.fail(`expected ${what}, found ${type === "end" ? "the end of the formula" : `"${text}"`}`);
  }

  fail(message: string): never {
    if (this.position > this.furthest.position) this.furthest = { position: this.position, message };
    throw FAILURE;
  }

  /** Fails with no second try. */
  abort(message: string, offset = this.peek().offset): never {
    throw InputError.at(this.source, offset, message);
  }
}

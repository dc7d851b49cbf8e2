import { InputError } from "@seqcheck/exact";
import { standardFunctionNamed } from "../functions/registry.ts";
import type { Condition, Expr, Range } from "../tree/ast.ts";
import type { Scope } from "../tree/scope.ts";
import { latexTokens } from "./latex-tokens.ts";
import type { Reading } from "./readings.ts";
import { isBlank, type Token, textTokens, withLettersApart } from "./tokens.ts";
import { CLOSERS, isKeyword } from "./words.ts";

const MAX_LENGTH = 20_000;
const MAX_TOKENS = 3_000;
/** A long sum or product is a deep tree, and this keeps every walk of it within the stack. */
const MAX_OPERANDS = 1_000;
const MAX_NESTING = 100;
/** Bounds the backtracking among spellings of sums and conditions. */
const MAX_STEPS = 200_000;

export interface Settings {
  readonly scope: Scope;
  readonly latex: boolean;
  /** The text is a whole formula, not an expression or a condition. */
  readonly isFormula: boolean;
  readonly readings: ReadonlySet<Reading>;
  /** Letters that are variables in the text around this one. */
  readonly variables: readonly string[];
  /** For the sum at each position, the variables that have a value outside it, as an earlier pass found them. */
  readonly outer?: ReadonlyMap<number, ReadonlySet<string>>;
}

const ENCLOSED = { insideBars: false, insideGuard: false };
const OPENING = new Set([...CLOSERS.keys(), "⌊", "⌈", "\\cases"]);
const CLOSING = new Set([...CLOSERS.values(), "⌋", "⌉", "\\end"]);

/** Thrown to backtrack. One object, because making errors is slow and most failures are never shown. */
const FAILURE = Symbol("syntax");

/** The names that stand somewhere without arguments. */
function bareNames(tokens: readonly Token[], isFunction: (name: string) => boolean): string[] {
  const names: string[] = [];
  const textAt = (i: number) => tokens[i]?.text ?? "";
  tokens.forEach(({ type, text }, i) => {
    if (type === "heading") names.push("x");
    if (type !== "name") return;
    // The a of `a^2(n)` and of `a^{2}_n` is not bare.
    const after = textAt(textAt(i + 1) !== "^" ? i + 1 : textAt(i + 2) === "{" ? i + 5 : i + 3);
    if (after === "(" || after === "_" || after === "'") return;
    const takesBracket =
      (after === "[" && !/^[a-z]\^$/.test(textAt(i + 2) + textAt(i + 3)) && textAt(i + 1) === "[") ||
      (CLOSERS.has(after) && text.length > 1 && isFunction(text));
    const isArticle = text === "a" && ["is", "not"].includes(textAt(i - 1));
    const isAlias = after === "=" && /^A\d{6}/.test(textAt(i + 2)) && textAt(i + 3) !== "(";
    if (!takesBracket && !isArticle && !isAlias) names.push(text);
  });
  return names;
}

/** The parser's position in the tokens, and what it has noticed so far. */
export class Cursor {
  readonly latex: boolean;
  readonly ambiguities = new Set<Reading>();
  /** Expressions that stood in brackets, and so are closed to any regrouping. */
  readonly bracketed = new WeakSet<Expr>();
  /** Conditions written `k = 0..n`, which under a sum can only declare an index. */
  readonly declarations = new WeakSet<Condition>();
  /** Sums whose indices depend on what has a value outside them, by their outermost range. */
  readonly sums = new Map<Range, { readonly position: number; readonly indices: readonly string[] }>();
  /** Inside |...| a bar closes; outside it means "divides". */
  insideBars = false;
  /** Inside a condition `k!=0` is an inequality; in a claim it may as well be a factorial. */
  insideGuard = false;
  position = 0;

  readonly tokens: readonly Token[];
  private readonly keys: readonly string[];
  private readonly variables: ReadonlySet<string>;
  private furthest = { position: -1, message: "" };
  private depth = 0;
  private steps = 0;

  constructor(
    readonly source: string,
    readonly settings: Settings,
  ) {
    if (source.length > MAX_LENGTH) {
      throw InputError.at(source, MAX_LENGTH, `over the limit of ${MAX_LENGTH} characters in a formula`);
    }
    const { latex, isFormula } = settings;
    const isFunction = (name: string) => this.isFunction(name);
    this.latex = latex;
    const tokens = latex
      ? latexTokens(source, { isFunction, isFormula, takesOneDigit: () => this.prefers("oneDigit") })
      : withLettersApart(textTokens(source), isFunction);
    const excess = tokens[MAX_TOKENS];
    if (excess)
      throw InputError.at(source, excess.offset, `over the limit of ${MAX_TOKENS} symbols in a formula`);
    const surplus = tokens.filter(({ type }) => type !== "symbol")[MAX_OPERANDS];
    if (surplus)
      throw InputError.at(
        source,
        surplus.offset,
        `over the limit of ${MAX_OPERANDS} numbers and names in a formula`,
      );
    this.variables = new Set([...settings.variables, ...bareNames(tokens, isFunction)]);
    this.tokens = [...tokens, { type: "end", text: "", offset: source.trimEnd().length }];
    this.keys = this.tokens.map(({ type, text }) =>
      type === "heading" ? type : type === "name" && text.length > 1 ? text.toLowerCase() : text,
    );
  }

  peek(ahead = 0): Token {
    return this.tokens[this.position + ahead] ?? (this.tokens.at(-1) as Token);
  }

  next(): Token {
    if (++this.steps > MAX_STEPS) this.abort("over the limit of work in reading a formula");
    const token = this.peek();
    this.position++;
    return token;
  }

  /** Keywords match in any case. */
  at(...texts: string[]): boolean {
    return texts.includes(this.keys[Math.min(this.position, this.keys.length - 1)] as string);
  }

  accept(...texts: string[]): boolean {
    return this.at(...texts) && Boolean(this.next());
  }

  expect(text: string): void {
    if (!this.accept(text)) this.expected(`"${text.replace(/^\\(?=[{}])/, "")}"`);
  }

  hasAhead(symbol: string): boolean {
    return this.tokens.findLastIndex(({ text }) => text === symbol) >= this.position;
  }

  /** Is the next token written directly after the one before it? */
  get adjacent(): boolean {
    return !isBlank(this.source.charAt(this.peek().offset - 1));
  }

  /** How far ahead the bracket is closed that opens `ahead` tokens on; `visit` sees what stands directly in it. */
  closing(ahead: number, visit?: (token: Token) => void): number {
    for (let depth = 0; ; ahead++) {
      const token = this.peek(ahead);
      if (OPENING.has(token.text)) depth++;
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

  /** Is the next token a name that could be a variable or a function? */
  get atName(): boolean {
    const { type, text } = this.peek();
    return type === "name" && (!isKeyword(text) || (this.peek(1).text === "(" && this.isApplied(text)));
  }

  /** `prime(n)` and `mod(n, 2)` are functions; `mod (n+1)` is an operator. */
  private isApplied(word: string): boolean {
    return this.isFunction(word) && this.peek(1).offset === this.peek().offset + word.length;
  }

  /** Does the scope have the name, with that many arguments if a number is given? */
  isBound(name: string, arity?: number): boolean {
    const { scope } = this.settings;
    if (arity !== undefined) return scope.lookup(name, arity) !== undefined;
    return [1, 2, 3, 4].some((count) => scope.lookup(name, count));
  }

  isFunction(name: string): boolean {
    return standardFunctionNamed(name).length > 0 || this.isBound(name);
  }

  /** Does the name stand anywhere in the formula without arguments, or is it a constant of the scope? */
  isVariable(name: string): boolean {
    return this.variables.has(name) || this.isBound(name, 0);
  }

  /** Notes that the text is ambiguous here, and says whether to take the less usual reading. */
  prefers(reading: Reading): boolean {
    this.ambiguities.add(reading);
    return this.settings.readings.has(reading);
  }

  /** Says whether a reading is chosen, without claiming that it matters here. */
  reads(reading: Reading): boolean {
    return this.settings.readings.has(reading);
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

  /** The result of `parse`, or nothing, with the cursor put back, if it fails or returns nothing. */
  attempt<T>(parse: () => T | undefined): T | undefined {
    const { position, depth, insideBars, insideGuard } = this;
    try {
      const result = parse();
      if (result !== undefined) return result;
    } catch (error) {
      if (error !== FAILURE) throw error;
    }
    this.position = position;
    this.depth = depth;
    this.insideBars = insideBars;
    this.insideGuard = insideGuard;
    return undefined;
  }

  /** Runs `parse` one level deeper, under the given settings. */
  nested<T>(parse: () => T, { insideBars = this.insideBars, insideGuard = this.insideGuard } = {}): T {
    if (++this.depth > MAX_NESTING) this.abort(`over the limit of ${MAX_NESTING} levels of nesting`);
    const { insideBars: outerBars, insideGuard: outerGuard } = this;
    this.insideBars = insideBars;
    this.insideGuard = insideGuard;
    const result = parse();
    this.insideBars = outerBars;
    this.insideGuard = outerGuard;
    this.depth--;
    return result;
  }

  /** Runs `parse` between brackets, where what is around them has no bearing. */
  enclosed<T>(parse: () => T): T {
    return this.nested(parse, ENCLOSED);
  }

  /** Runs `parse` on the whole text. The error reported is that of the attempt that got furthest. */
  whole<T>(parse: () => T): T {
    const result = this.attempt(() => {
      const parsed = parse();
      return this.peek().type === "end" ? parsed : this.expected("an operator or the end of the formula");
    });
    if (result !== undefined) return result;
    this.position = this.furthest.position;
    return this.abort(this.furthest.message);
  }
}

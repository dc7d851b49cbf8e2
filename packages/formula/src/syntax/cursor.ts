import { InputError } from "@seqcheck/exact";
import { standardFunctionNamed } from "../functions/registry.ts";
import type { Expr } from "../tree/ast.ts";
import type { Scope } from "../tree/scope.ts";
import { isLatex, latexTokens } from "./latex-tokens.ts";
import { type Token, textTokens } from "./tokens.ts";
import { isKeyword } from "./words.ts";

const MAX_LENGTH = 20_000;
const MAX_TOKENS = 3_000;
/** A long sum or product is a deep tree, and this keeps every walk of it within the stack. */
const MAX_OPERANDS = 1_000;
const MAX_NESTING = 100;
/** Bounds the backtracking among spellings of sums and conditions. */
const MAX_STEPS = 200_000;

/** Places where notation is used in two ways. Each names the less usual one. */
export const READINGS = {
  looseMod: "mod applies to everything on its left",
  congruence: "the equation is a congruence",
  wideBody: "the sum or product runs to the end of the expression",
  narrowBody: "the sum or product ends after the last factor with its variable",
  tightJuxtaposition: "a product written without * binds tighter than / and ^",
  floorBrackets: "square brackets mean floor",
  primeDivisors: "p runs over primes",
} as const;
export type Reading = keyof typeof READINGS;

/** Thrown to backtrack. One object, because making errors is slow and most failures are never shown. */
const FAILURE = Symbol("syntax");

/** The parser's position in the tokens, and what it has noticed so far. */
export class Cursor {
  readonly latex: boolean;
  readonly ambiguities = new Set<Reading>();
  /** Expressions that stood in brackets, and so are closed to any regrouping. */
  readonly bracketed = new WeakSet<Expr>();
  /** Inside |...| a bar closes; outside it means "divides". */
  insideBars = false;
  /** Inside a condition `k!=0` is an inequality; in a claim it may as well be a factorial. */
  insideGuard = false;
  position = 0;

  private readonly tokens: readonly Token[];
  private readonly keys: readonly string[];
  private readonly variables: ReadonlySet<string>;
  private furthest = { position: -1, message: "" };
  private depth = 0;
  private steps = 0;

  constructor(
    readonly source: string,
    private readonly scope: Scope,
    private readonly readings: ReadonlySet<Reading>,
    isFormula: boolean,
  ) {
    if (source.length > MAX_LENGTH) {
      throw InputError.at(source, MAX_LENGTH, `over the limit of ${MAX_LENGTH} characters in a formula`);
    }
    this.latex = isLatex(source);
    const tokens = this.latex
      ? latexTokens(source, (name) => this.isFunction(name), isFormula)
      : textTokens(source);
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
    const isBare = ({ type, text }: Token, i: number) => {
      const after = tokens[i + 1]?.text ?? "";
      const takesBracket = text.length > 1 && this.isFunction(text) && ["[", "{", "\\{"].includes(after);
      const isArticle = text === "a" && ["is", "not"].includes(tokens[i - 1]?.text ?? "");
      const isAlias =
        after === "=" && /^A\d{6}/.test(tokens[i + 2]?.text ?? "") && tokens[i + 3]?.text !== "(";
      return type === "name" && !["(", "_", "'"].includes(after) && !takesBracket && !isArticle && !isAlias;
    };
    const ofSeries = tokens.some(({ type }) => type === "heading") ? ["x"] : [];
    this.variables = new Set([...ofSeries, ...tokens.filter(isBare).map((token) => token.text)]);
    this.tokens = [...tokens, { type: "end", text: "", offset: source.trimEnd().length }];
    this.keys = this.tokens.map(({ type, text }) =>
      type === "heading" ? type : type === "name" && text.length > 1 ? text.toLowerCase() : text,
    );
  }

  peek(ahead = 0): Token {
    return this.tokens[Math.min(this.position + ahead, this.tokens.length - 1)] as Token;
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
    return /\S/.test(this.source.charAt(this.peek().offset - 1));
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

  isBound(name: string): boolean {
    return [1, 2, 3, 4].some((arity) => this.scope.lookup(name, arity));
  }

  isFunction(name: string): boolean {
    return standardFunctionNamed(name).length > 0 || this.isBound(name);
  }

  /** Does the name stand anywhere in the formula without arguments? */
  isVariable(name: string): boolean {
    return this.variables.has(name);
  }

  /** Notes that the text is ambiguous here, and says whether to take the less usual reading. */
  prefers(reading: Reading): boolean {
    this.ambiguities.add(reading);
    return this.readings.has(reading);
  }

  /** Says whether a reading is chosen, without claiming that it matters here. */
  reads(reading: Reading): boolean {
    return this.readings.has(reading);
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
    Object.assign(this, { position, depth, insideBars, insideGuard });
    return undefined;
  }

  /** Runs `parse` one level deeper, under the given settings. */
  nested<T>(parse: () => T, { insideBars = this.insideBars, insideGuard = this.insideGuard } = {}): T {
    if (++this.depth > MAX_NESTING) this.abort(`over the limit of ${MAX_NESTING} levels of nesting`);
    const outer = { insideBars: this.insideBars, insideGuard: this.insideGuard };
    Object.assign(this, { insideBars, insideGuard });
    const result = parse();
    Object.assign(this, outer);
    this.depth--;
    return result;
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

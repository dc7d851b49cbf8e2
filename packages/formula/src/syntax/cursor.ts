import { InputError } from "@seqcheck/exact";
import { standardFunctionNamed } from "../functions/registry.ts";
import type { Condition, Expr, Range } from "../tree/ast.ts";
import type { Scope } from "../tree/scope.ts";
import { latexTokens } from "./latex-tokens.ts";
import type { Reading } from "./readings.ts";
import { isBlank, type Token, textTokens, withLettersApart } from "./tokens.ts";
import { Usage } from "./usage.ts";
import { BIG_OPERATORS, CLOSERS, isKeyword, SERIES_LETTERS } from "./words.ts";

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

/** What surrounds the text being read, where that changes the meaning of a sign. */
interface Place {
  /** Inside |...| a bar closes; outside it means "divides". */
  readonly insideBars: boolean;
  /** Inside a condition `k!=0` is an inequality; in a claim it may as well be a factorial. */
  readonly insideGuard: boolean;
  /** In `if(n == 0, 1, 2)` a comma ends the condition; elsewhere `n = 0, 1, 2` is a list. */
  readonly insideArguments: boolean;
  /** `dx` ends the integrand, and is no factor. */
  readonly insideIntegral: boolean;
}

const ENCLOSED: Place = {
  insideBars: false,
  insideGuard: false,
  insideArguments: false,
  insideIntegral: false,
};
const OPENING = new Set([...CLOSERS.keys(), "⌊", "⌈", "\\cases"]);
const CLOSING = new Set([...CLOSERS.values(), "⌋", "⌉", "\\end"]);

/** Thrown to backtrack. One object, because making errors is slow and most failures are never shown. */
const FAILURE = Symbol("syntax");

/** The parser's position in the tokens, and what it has noticed so far. */
export class Cursor {
  readonly latex: boolean;
  readonly ambiguities = new Set<Reading>();
  /** Expressions that stood in brackets, and so are closed to any regrouping. */
  readonly bracketed = new WeakSet<Expr | Condition>();
  /** Conditions written `k = 0..n`, which under a sum can only declare an index. */
  readonly declarations = new WeakSet<Condition>();
  /** Sums whose indices depend on what has a value outside them, by their outermost range. */
  readonly sums = new Map<Range, { readonly position: number; readonly indices: readonly string[] }>();
  /** The position of the first sum that was written with no range. */
  unranged: number | undefined;
  place = ENCLOSED;
  position = 0;

  readonly tokens: readonly Token[];
  readonly usage: Usage;
  private readonly keys: readonly string[];
  private readonly functions = new Map<string, boolean>();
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
      : withLettersApart(textTokens(source), (name) => isFunction(name) || this.isBound(name, 0));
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
    this.usage = new Usage(tokens, isFunction);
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

  /** At `||`, in a condition: "or", or "exactly divides". */
  get atDoubleBar(): boolean {
    const isDouble =
      this.at("|") && this.peek(1).text === "|" && this.peek(1).offset === this.peek().offset + 1;
    return this.place.insideGuard && !this.place.insideBars && (isDouble || this.at("‖"));
  }

  acceptDoubleBar(): boolean {
    if (!this.atDoubleBar) return false;
    this.position += this.at("‖") ? 1 : 2;
    return true;
  }

  /** At a comma that may go on with a list of values or variables. */
  get atListComma(): boolean {
    return this.at(",") && !this.place.insideArguments;
  }

  /** At the `dx` that ends an integrand. */
  get atDifferential(): boolean {
    const { text } = this.peek();
    return (
      this.place.insideIntegral &&
      (/^d[xyztqu]$/.test(text) || (text === "d" && SERIES_LETTERS.has(this.peek(1).text)))
    );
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

  /** A name for an index that the text does not have. */
  unusedLetter(): string {
    const isFree = (name: string) => !this.tokens.some(({ text }) => text === name) && !this.isVariable(name);
    return [..."kjimlrsh"].find(isFree) ?? `k${this.position}`;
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

  /** Is the next token a name that could be a variable or a function? */
  get atName(): boolean {
    const { type, text } = this.peek();
    return (
      type === "name" &&
      (text.length === 1 || !isKeyword(text) || (/^[([]$/.test(this.peek(1).text) && this.isApplied(text)))
    );
  }

  /** `prime(n)` and `mod(n, 2)` are functions; `mod (n+1)` is an operator. */
  private isApplied(word: string): boolean {
    return (
      (word === "If" || this.isFunction(word)) && this.peek(1).offset === this.peek().offset + word.length
    );
  }

  /** Does the scope have the name, with that many arguments if a number is given? */
  isBound(name: string, arity?: number): boolean {
    const { scope } = this.settings;
    if (arity !== undefined) return scope.lookup(name, arity) !== undefined;
    return [1, 2, 3, 4].some((count) => scope.lookup(name, count));
  }

  isFunction(name: string): boolean {
    const isFunction =
      this.functions.get(name) ?? (standardFunctionNamed(name).length > 0 || this.isBound(name));
    this.functions.set(name, isFunction);
    return isFunction;
  }

  /** A sum, a product or an integral. */
  isOperator(name: string): boolean {
    return BIG_OPERATORS.has(name.toLowerCase()) || /^integral$/i.test(name);
  }

  /** May it be written `log n`? */
  takesOperand(name: string): boolean {
    return standardFunctionNamed(name).some(({ bracketless }) => bracketless) && !this.isBound(name);
  }

  /** Does the name stand anywhere in the formula without arguments, or is it a constant of the scope? */
  isVariable(name: string): boolean {
    return this.usage.isBare(name) || this.settings.variables.includes(name) || this.isBound(name, 0);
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
    const { position, depth, place } = this;
    try {
      const result = parse();
      if (result !== undefined) return result;
    } catch (error) {
      if (error !== FAILURE) throw error;
    }
    this.position = position;
    this.depth = depth;
    this.place = place;
    return undefined;
  }

  /** Runs `parse` one level deeper, in a place that differs by `change`. */
  nested<T>(parse: () => T, change?: Partial<Place>): T {
    if (++this.depth > MAX_NESTING) this.abort(`over the limit of ${MAX_NESTING} levels of nesting`);
    const { place } = this;
    if (change) this.place = { ...place, ...change };
    const result = parse();
    this.place = place;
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

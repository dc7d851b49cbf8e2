import type { Condition, Expr, Range } from "../../tree/ast.ts";
import { SERIES_LETTERS } from "../../tree/letters.ts";
import type { Scope } from "../../tree/scope.ts";
import { tokenize } from "../tokens/tokenize.ts";
import { isKeyword } from "../tokens/words.ts";
import { Names } from "./names.ts";
import type { Reading } from "./readings.ts";
import { FAILURE, TokenStream } from "./stream.ts";
import { Usage } from "./usage.ts";

const MAX_NESTING = 100;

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
/** The parser's position in the tokens, and what it has noticed so far. */
export class Cursor extends TokenStream {
  readonly latex: boolean;
  /** The readings between which it had to choose. */
  readonly ambiguities: Set<Reading>;
  /** Expressions that stood in brackets, and so are closed to any regrouping. */
  readonly bracketed = new WeakSet<Expr | Condition>();
  /** Conditions written `k = 0..n`, which under a sum can only declare an index. */
  readonly declarations = new WeakSet<Condition>();
  /** Sums whose indices depend on what has a value outside them, by their outermost range. */
  readonly sums = new Map<Range, { readonly position: number; readonly indices: readonly string[] }>();
  /** The position of the first sum that was written with no range. */
  unranged: number | undefined;
  place = ENCLOSED;

  readonly names: Names;
  readonly usage: Usage;
  private depth = 0;

  constructor(
    source: string,
    readonly settings: Settings,
  ) {
    const { scope, latex, isFormula, readings } = settings;
    const names = new Names(scope);
    const ambiguities = new Set<Reading>();
    const tokens = tokenize(source, latex, {
      isFormula,
      isKnown: (name) => names.isFunction(name) || names.isConstant(name),
      takesOneDigit: () => ambiguities.add("oneDigit") && readings.has("oneDigit"),
    });
    super(source, tokens);
    this.latex = latex;
    this.names = names;
    this.ambiguities = ambiguities;
    this.usage = new Usage(tokens, (name) => names.isFunction(name));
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

  /** A name for an index that the text does not have. */
  unusedLetter(): string {
    const isFree = (name: string) => !this.tokens.some(({ text }) => text === name) && !this.isVariable(name);
    return [..."kjimlrsh"].find(isFree) ?? `k${this.position}`;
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
      (word === "If" || this.names.isFunction(word)) &&
      this.peek(1).offset === this.peek().offset + word.length
    );
  }

  /** Does the name stand anywhere in the formula without arguments, or is it a constant of the scope? */
  isVariable(name: string): boolean {
    return this.usage.isBare(name) || this.settings.variables.includes(name) || this.names.isConstant(name);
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

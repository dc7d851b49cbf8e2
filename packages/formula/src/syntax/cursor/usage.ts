import type { Token } from "../tokens/text.ts";
import { CLOSERS } from "../tokens/words.ts";

/** How each name is used anywhere in a formula, seen from the tokens alone. It settles what `a(n + 1)` means. */
export class Usage {
  private readonly bare = new Set<string>();
  private readonly applied = new Set<string>();
  private readonly named = new Set<string>();
  private readonly sequences = new Set<string>();
  private readonly families = new Set<string>();
  /** There is a sine, a cosine or an exponential, so that `pi` is a number. */
  hasAngles = false;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly isFunction: (name: string) => boolean,
  ) {
    tokens.forEach(({ type, text }, i) => {
      if (type === "heading") this.bare.add("x");
      else if (type === "name") this.note(text, i);
    });
  }

  /** It stands without arguments. */
  isBare(name: string): boolean {
    return this.bare.has(name);
  }

  /** It has an argument that needs no brackets, as in `a(n)` and `a(2n)`. */
  isApplied(name: string): boolean {
    return this.applied.has(name);
  }

  /** It is the left side of an equation. */
  isNamed(name: string): boolean {
    return this.named.has(name);
  }

  /** It has a subscript and no arguments, as in `F_n`. */
  isSequence(name: string): boolean {
    return this.sequences.has(name);
  }

  /** It has a subscript that is no number, and arguments, as in `h_d(n)`. */
  isFamily(name: string): boolean {
    return this.families.has(name);
  }

  /** Is the name at `i` the a of `a^2(n)` or the A of `A^2(x)`, and not the x of `x^2(1 + x)`? */
  isPowerOfTerm(i: number): boolean {
    const [name, end] = [this.textAt(i), this.afterScript(i + 2)];
    const isOfLetter = /^[A-Z]$/.test(name) && this.textAt(end + 2) === ")";
    const isNumber = this.tokens[this.textAt(i + 2) === "{" ? i + 3 : i + 2]?.type === "number";
    const isFunction = this.isFunction(name) && !/^pi$/i.test(name);
    return this.textAt(end) === "(" && (isOfLetter || (isNumber && (isFunction || name.length > 5)));
  }

  private textAt(i: number): string {
    return this.tokens[i]?.text ?? "";
  }

  /** The position after the script that starts at `i`. */
  private afterScript(i: number): number {
    if (this.textAt(i) !== "{") return i + 1;
    let depth = 0;
    do depth += this.textAt(i) === "{" ? 1 : this.textAt(i) === "}" ? -1 : 0;
    while (++i < this.tokens.length && depth > 0);
    return i;
  }

  private note(name: string, i: number): void {
    const next = this.textAt(i + 1);
    this.hasAngles ||= /^(?:sin|cos|tan|cot|exp)$/i.test(name);
    if (next === "=" && /^(?:|[,.;:([]|where|with|and|for|if)$/.test(this.textAt(i - 1)))
      this.named.add(name);
    if (next === "_") {
      const end = this.afterScript(i + 2);
      const isNumber = this.tokens.slice(i + 2, end).every(({ type }) => type !== "name");
      if (!/^[(']$/.test(this.textAt(end))) this.sequences.add(name);
      else if (!isNumber) this.families.add(name);
    } else if (next === "(") {
      if (this.textAt(i + 3) === ")" || this.textAt(i + 4) === ")") this.applied.add(name);
    } else if (this.standsAlone(name, i)) this.bare.add(name);
  }

  private standsAlone(name: string, i: number): boolean {
    const next = this.textAt(i + 1);
    if (next === "^") return this.textAt(this.afterScript(i + 2)) !== "_" && !this.isPowerOfTerm(i);
    const isCoefficient = /^[a-z]\^$/.test(this.textAt(i + 2) + this.textAt(i + 3));
    const takesBracket =
      CLOSERS.has(next) && this.isFunction(name) && (name.length > 1 || (next === "[" && !isCoefficient));
    const isArticle =
      name === "a" &&
      (["is", "not"].includes(this.textAt(i - 1)) ||
        /^(?:positive|negative|nonnegative|prime|square)$/.test(next));
    const isAlias = next === "=" && /^A\d{6}/.test(this.textAt(i + 2)) && this.textAt(i + 3) !== "(";
    const isIndexed =
      next === "[" &&
      (this.textAt(i + 3) === "]" || name.length > 2) &&
      (this.tokens[i + 1] as Token).offset === (this.tokens[i] as Token).offset + name.length;
    return next !== "'" && !takesBracket && !isArticle && !isAlias && !isIndexed;
  }
}

import { InputError } from "@seqcheck/exact";
import * as commands from "./latex-commands.ts";
import { GAP, ROW, TAB, withoutLayout } from "./latex-layout.ts";
import { scan, type Token, textTokens } from "./text.ts";
import { BIG_OPERATORS, GREEK_NAMES, isKeyword } from "./words.ts";

/** Turns LaTeX into the tokens of OEIS notation, plus a few of its own, so that one grammar reads both. */

/** A backslash between an operand and a letter or a bracket, as in `n\k`, is PARI's quotient. */
export const isLatex = (source: string): boolean =>
  /\\(?:[A-Za-z]{2}|[{[,;!])|(?<![\w)])\\[A-Za-z(]|^\s*\$/.test(source);

export interface LatexContext {
  /** Is it the name of a function or a constant? */
  isKnown(name: string): boolean;
  /** Is `x^23` to be x^2 times 3, as TeX has it? */
  takesOneDigit(): boolean;
  /** A brace around the whole text groups several equations, and is no choice between values. */
  readonly isFormula: boolean;
}

const MAX_NESTING = 100;
const COMMAND = /\\([A-Za-z]+|.?)/sy;
const LETTERS = /A\d{6}|[A-Za-z]+/y;
/** `10{,}000` and `10\,000`. */
const THOUSANDS = /(?<![_^])\d{1,3}(?:(?:\{,\}|\\,)\d{3})+(?!\d)/y;
/** The rest of an array of one column that a brace closes: a Stirling number, not cases. */
const CLOSED_COLUMN = /[^&]*?\\end\{[a-z]+\}\s*(?:\\right\s*)?\\\}/y;
/** A further variable, `n'`; these letters are seldom functions. */
const PRIMED = /[a-di-t]'+(?!'|\s*(?:\\left)?\()/y;
const LAST_END = /\\end\{[a-z]+\*?\}(?:[\s.,$]|\\right|\\\])*$/;
const TWO_ARGUMENTS = new Set(["\\frac", "\\binom", "\\cycles", "\\subsets"]);

type Span = readonly [from: number, to: number];

class Lexer {
  readonly tokens: Token[] = [];
  /** What `&` and `\\` mean in each open environment. */
  private readonly environments: ("cases" | "matrix" | "stack" | "layout")[] = [];
  private offset = 0;
  /** Where the command or symbol being read starts. */
  private start = 0;
  private depth = 0;

  constructor(
    private readonly source: string,
    private readonly context: LatexContext,
  ) {}

  read([from, to]: Span): void {
    if (++this.depth > MAX_NESTING) this.refuse(`over the limit of ${MAX_NESTING} levels of nesting`);
    const resume = this.offset;
    for (this.offset = from; this.offset < to; ) this.next();
    this.offset = Math.max(resume, this.offset);
    this.depth--;
  }

  private next(): void {
    this.start = this.offset;
    const inside = this.environments.at(-1);
    if (this.skip(/[\s$~]+|\{\s*\}(?![_^])/y)) return;
    if (this.skip(/&/y)) this.push("symbol", inside === "cases" || inside === "matrix" ? "&" : TAB);
    else if (this.skip(/\\\\\*?(?:\[-?[\d.]+\s*[a-z]{2}\])?|\\cr\b/y))
      this.push("symbol", inside === "stack" ? "," : inside && inside !== "layout" ? "\\\\" : ROW);
    else {
      const name = this.skip(COMMAND)?.[1];
      if (name === undefined) this.plain();
      else this.command(name);
    }
  }

  private command(name: string): void {
    const { tokens } = this;
    const isScript = tokens.at(-1)?.text === "{" && tokens.at(-2)?.text === "^";
    if (commands.IGNORED.has(name) || name.trim() === "") {
      if (name === "left" || name === "right") this.skip(/\s*\./y);
    } else if (name === "quad" || name === "qquad") this.push("symbol", GAP);
    else if (commands.DECORATIONS.has(name) && !(name === "overline" && isScript)) this.decorated(name);
    else if (commands.SYMBOLS.has(name)) this.push("symbol", commands.SYMBOLS.get(name) as string);
    else if (commands.NAMES.has(name))
      for (const word of (commands.NAMES.get(name) as string).split("+")) this.push("name", word);
    else if (commands.TEXT.has(name)) this.text(this.argument());
    else if (commands.INVISIBLE.has(name)) this.argument();
    else if (commands.ANNOTATED.has(name) && this.argument()) this.read(this.argument());
    else if (commands.TRANSPARENT.has(name)) {
      this.read(this.argument());
      if (name.endsWith("brace") && this.skip(/\s*[_^]/y)) this.argument();
    } else if (name === "begin") this.begin(this.source.slice(...this.argument()));
    else if (name === "end") this.end();
    else if (name === "substack") this.substack();
    else if (name === "genfrac") this.genfrac();
    else if (name === "atop") this.atop();
    else if (name === "not") this.negation();
    else if (GREEK_NAMES.has(name) || this.context.isKnown(name)) this.push("name", name);
    else this.refuse(`unknown LaTeX command \\${name}`);
  }

  /** One character, one command, or what stands between braces. */
  private argument(): Span {
    this.skip(/\*?\s*/y);
    const from = this.offset;
    if (!this.skip(/\{/y))
      return this.skip(/\\[A-Za-z]+|\\?./sy) ? [from, this.offset] : this.refuse("expected an argument");
    for (let depth = 1; depth > 0; ) {
      const brace =
        this.skip(/(?:\\.|[^\\{}])*([{}])/sy)?.[1] ?? this.refuse('this "{" is never closed', from);
      depth += brace === "{" ? 1 : -1;
    }
    return [from + 1, this.offset - 1];
  }

  private text([from, to]: Span): void {
    this.source
      .slice(from, to)
      .split(/(\$[^$]*\$|\\\(.*?\\\)|\\[A-Za-z]+(?:\{[^{}]*\})?|\\.|~)/s)
      .forEach((part, i) => {
        if (i % 2 === 1) this.read([from, from + part.length]);
        else this.tokens.push(...textTokens(this.source.slice(0, from + part.length), from));
        from += part.length;
      });
  }

  private decorated(command: string): void {
    const span = this.argument();
    const letter = /^\s*\\?([A-Za-z]+)\s*$/.exec(this.source.slice(...span))?.[1] ?? "";
    if (letter === "O" || (command === "mathbf" && /^[NZR]$/.test(letter))) this.push("name", letter);
    else if (letter.length === 1 || GREEK_NAMES.has(letter))
      this.push("name", letter + commands.DECORATIONS.get(command));
    else if (command === "mathbf") this.text(span);
    else this.refuse(`\\${command} is read on a single letter only`);
  }

  private begin(environment: string): void {
    const { tokens, source } = this;
    const name = environment.replace("*", "");
    if (name === "array" || name === "subarray" || name.includes("alignat")) this.argument();
    const opener = tokens.at(-1)?.text;
    const isGrid = name === "array" || name === "matrix" || name === "smallmatrix";
    const isStack = opener === "\\{" && this.peek(CLOSED_COLUMN);
    const delimiter =
      commands.MATRICES.get(name) ?? (isGrid && (opener === "(" || opener === "[" || isStack) && opener);
    const hasBrace = opener === "\\{" && !/cases$/.test(name) && !delimiter;
    if (hasBrace) tokens.pop();
    const isGroup = this.context.isFormula && tokens.length === 0 && LAST_END.test(source);
    if (delimiter) {
      if (isGrid) tokens.pop();
      this.push("symbol", "\\matrix");
      this.push("symbol", delimiter);
      this.environments.push("matrix");
    } else if ((hasBrace || /cases$/.test(name)) && !isGroup) {
      this.push("symbol", "\\cases");
      this.environments.push("cases");
    } else if (/matrix$/.test(name)) this.refuse(`a ${name} without brackets is not read`);
    else this.environments.push(name === "subarray" ? "stack" : "layout");
  }

  private end(): void {
    const name = this.source.slice(...this.argument());
    const closed = this.environments.pop();
    if (!closed && /cases|matrix|array/.test(name)) this.refuse(`this ${name} was never begun`);
    if (closed === "matrix" && !commands.MATRICES.has(name.replace("*", "")))
      this.skip(/\s*(?:\\right|\\[bB]igg?r?)?\s*(?:[)\]]|\\\})/y);
    if (closed === "cases" || closed === "matrix") this.push("symbol", "\\end");
  }

  private substack(): void {
    this.environments.push("stack");
    this.read(this.argument());
    this.environments.pop();
  }

  /** `\genfrac{left}{right}{rule}{style}`, before its two parts. */
  private genfrac(): void {
    const [left = "", , rule] = [1, 2, 3, 4].map(() => this.source.slice(...this.argument()).trim());
    const stack = commands.STACK_COMMANDS.get(left.replace("\\lbrace", "\\{").replace("\\lbrack", "["));
    if (left === "" && rule === "") this.push("symbol", "\\frac");
    else if (stack && /^0[a-z]*$/.test(rule ?? "")) this.push("symbol", stack);
    else this.refuse("this \\genfrac is no fraction, binomial or Stirling number");
  }

  /** It takes its meaning from the delimiter around it; under a sum it separates conditions. */
  private atop(): void {
    let depth = 0;
    const opener = this.tokens.findLast(({ text }) => {
      depth += [")", "]", "}", "\\}"].includes(text) ? 1 : ["(", "[", "{", "\\{"].includes(text) ? -1 : 0;
      return depth < 0 && text !== "{";
    });
    const stack = opener?.text === "_" ? "," : commands.STACKS.get(opener?.text ?? "");
    this.push("symbol", stack ?? this.refuse("\\atop needs brackets or braces around it"));
  }

  private negation(): void {
    const { start, tokens } = this;
    const count = tokens.length;
    this.read(this.argument());
    const negated = tokens.length === count + 1 && commands.NEGATIONS.get(tokens.pop()?.text ?? "");
    this.start = start;
    this.push("symbol", negated || this.refuse("expected a relation after \\not"));
  }

  private plain(): void {
    const [token, end] = scan(this.source, this.offset);
    const word = token.type === "name" ? this.peek(LETTERS)?.[0] : undefined;
    const grouped = token.type === "number" ? this.skip(THOUSANDS)?.[0] : undefined;
    if (word !== undefined) this.letters(word);
    else if (grouped) this.push("number", grouped.replace(/\D/g, ""));
    else if (token.type === "number" && token.text.length > 1 && this.takesOneDigit(end))
      this.push("number", this.source.charAt(this.offset++));
    else if (token.text === "%") this.refuse("% starts a comment in LaTeX: write \\bmod for a remainder");
    else {
      this.tokens.push(token);
      this.offset = end;
    }
  }

  /** TeX gives a command one digit, as in `\frac12`. After ^ or _ people often forget that. */
  private takesOneDigit(end: number): boolean {
    const [before, previous] = [this.tokens.at(-2)?.text ?? "", this.tokens.at(-1)?.text ?? ""];
    if (TWO_ARGUMENTS.has(previous) || (TWO_ARGUMENTS.has(before) && previous !== "{")) return true;
    if (previous !== "^" && previous !== "_") return false;
    // `2^23^n` and `\sum_{k=0}^n2^k` can mean nothing else.
    return (previous === "^" && this.source.charAt(end) === "^") || this.context.takesOneDigit();
  }

  /** A run of letters is a product of variables, unless it spells a word that we know. */
  private letters(word: string): void {
    const after = this.source.slice(this.offset + word.length, this.offset + word.length + 6);
    const isName = this.context.isKnown(word) || BIG_OPERATORS.has(word.toLowerCase());
    const isScript = ["^", "_"].includes(this.tokens.at(-1)?.text ?? "");
    const known =
      /\d/.test(word) ||
      word === "Pi" ||
      (!isScript && (isKeyword(word) || (isName && (word.length > 2 || /^(?:\(|_|\\left\()/.test(after)))));
    if (!known && /^[a-z]{4,}$/.test(word) && !isScript && word !== [...word].sort().join(""))
      this.refuse(`"${word}" is no known word: put a space between letters that are multiplied`);
    const name = known ? word : (this.peek(PRIMED)?.[0] ?? word.charAt(0));
    this.push("name", name);
    this.offset += name.length;
  }

  private push(type: Token["type"], text: string): void {
    this.tokens.push({ type, text, offset: this.start });
  }

  private peek(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.offset;
    return pattern.exec(this.source);
  }

  private skip(pattern: RegExp): RegExpExecArray | null {
    const match = this.peek(pattern);
    if (match) this.offset += match[0].length;
    return match;
  }

  private refuse(message: string, offset = this.start): never {
    throw InputError.at(this.source, offset, message);
  }
}

export function latexTokens(source: string, context: LatexContext): Token[] {
  const lexer = new Lexer(source, context);
  lexer.read([0, source.length]);
  return withoutLayout(lexer.tokens);
}

import { GREEK, isReservedWord } from "./words.ts";

export interface Token {
  /** A heading announces a generating function or a multiplicative rule. */
  readonly type: "number" | "name" | "symbol" | "heading" | "end";
  readonly text: string;
  readonly offset: number;
}

const HEADINGS: readonly [RegExp, string][] = [
  [/(?:dirichlet\s+(?:g\.\s?f\.?|generating function)|d\.g\.f\.?)/iy, "dirichlet"],
  [/(?:e\.\s?g\.\s?f\b\.?|egf\b|exponential generating function)/iy, "exponential"],
  [/(?:(?:o\.\s?)?g\.\s?f\b\.?|o?gf(?=:)|(?:ordinary )?generating function)/iy, "ordinary"],
  [/(?:completely|totally|fully) multiplicative/iy, "completely multiplicative"],
  [/(?:completely|totally|fully) additive/iy, "completely additive"],
  [/multiplicative\b/iy, "multiplicative"],
  [/additive\b/iy, "additive"],
];

/** Spares most words the patterns above. */
const MAY_HEAD = /^(?:[dego]|[eo]?gf|[a-z]{5,})$/i;

const pairs = (list: string) => list.split(/\s+/).map((pair) => pair.split("→") as [string, string]);

const SYNONYMS: ReadonlyMap<string, string> = new Map(
  pairs(
    `−→- –→- ·→* ⋅→* ×→* **→^ ≤→<= =<→<= ≥→>= ≠→!= <>→!= =/=→!= !==→≢ …→... ⋯→... ∣→| ÷→/ :=→= //→\\ ′→'`,
  ),
);
const NAMED: ReadonlyMap<string, string> = new Map([
  ...GREEK,
  ...pairs(`∑→Sum Σ→Sum ∏→Product ∫→Integral √→sqrt ∈→in ∀→for ℕ→N ℤ→Z ℝ→R &&→and ⇒→implies ==>→implies ⇔→iff
    <=>→iff <==>→iff %pi→Pi %e→e ∞→infinity oo→infinity inf→infinity Inf→infinity infty→infinity Infinity→infinity`),
]);

const TOKEN =
  /(\d+(?:\.\d+)?|(?<=^|[-+*/=(<>{] ?)\.\d+)|([A-Za-z][A-Za-z\d]*)|\.{2,}|=\/=|<?==>|<=>|!==|[<>=!:]=|=<|<>|\*\*|\/\/|&&|(?<![\w)] ?)%(?:pi|e)\b|\S/uy;

function headingAt(source: string, offset: number): [text: string, length: number] | undefined {
  for (const [pattern, text] of HEADINGS) {
    pattern.lastIndex = offset;
    const match = pattern.exec(source);
    if (match) return [text, match[0].length];
  }
  return undefined;
}

const PHRASES: readonly (readonly [RegExp, Token["type"], string])[] = [
  [/if and only if\b/iy, "name", "iff"],
  [/only if\b/iy, "name", "implies"],
  [/(?<=(?<![_^])\b\d+ )x(?= \d+(?![\d^]))/iy, "symbol", "*"],
];

function phraseAt(source: string, offset: number): [Token, number] | undefined {
  for (const [pattern, type, text] of PHRASES) {
    pattern.lastIndex = offset;
    if (pattern.test(source)) return [{ type, text, offset }, pattern.lastIndex];
  }
  return undefined;
}

/** The token of OEIS notation that starts at `offset`, which is not blank, and the offset after it. */
export function scan(source: string, offset: number): [Token, number] {
  TOKEN.lastIndex = offset;
  const [text, number, word] = TOKEN.exec(source) as RegExpExecArray;
  const heading = word && MAY_HEAD.test(word) && headingAt(source, offset);
  if (heading) return [{ type: "heading", text: heading[0], offset }, offset + heading[1]];
  const end = offset + text.length;
  const name = NAMED.get(text) ?? word?.replace(/^a(?=\d{6}$)/, "A");
  if (number) return [{ type: "number", text: text.replace(/^\./, "0."), offset }, end];
  const phrase = word && /^(?:if|only|x)$/i.test(word) && phraseAt(source, offset);
  if (phrase) return phrase;
  if (name) return [{ type: "name", text: name, offset }, end];
  return [{ type: "symbol", text: SYNONYMS.get(text) ?? text.slice(0, 3), offset }, end];
}

const SCRIPTS = /([⁰¹²³⁴-⁹⁺⁻ⁿⁱᵏᵐʲ]+)|[₀-₉₊₋ₙₖₘᵢⱼ]+/y;

/** Pasted `n²` and `aₙ₊₁`, as `n^{2}` and `a_{n+1}`. */
function scriptAt(source: string, offset: number): [Token[], number] | undefined {
  SCRIPTS.lastIndex = offset;
  const [run, raised] = SCRIPTS.exec(source) ?? [];
  if (!run) return undefined;
  const tokens = textTokens(`${raised ? "^" : "_"}{${run.normalize("NFKC").replace(/[a-z]/g, "$& ")}}`);
  return [tokens.map((token) => ({ ...token, offset })), offset + run.length];
}

export function textTokens(source: string, from = 0): Token[] {
  const tokens: Token[] = [];
  for (let offset = from; offset < source.length; ) {
    const script = source.charAt(offset) > "~" ? scriptAt(source, offset) : undefined;
    if (script) {
      tokens.push(...script[0]);
      offset = script[1];
    } else if (isBlank(source.charAt(offset))) offset++;
    else {
      const [token, end] = scan(source, offset);
      tokens.push(token);
      offset = end;
    }
  }
  return tokens;
}

/** Pasted text may hold spaces of no width. */
export const isBlank = (character: string): boolean =>
  character <= " " || (character > "~" && /[\s\u200b\u2060]/.test(character));

/**
 * Letters that are multiplied with no sign between them: `xA(x)`; `mn`, where m and n stand alone too; and in text
 * with subscripts, as TeX without a command has, `F_nL_n` and `F_{mn}`.
 */
export function withLettersApart(tokens: Token[], isKnown: (name: string) => boolean): Token[] {
  const mayBeRun = ({ type, text }: Token) =>
    type === "name" && /^[A-Za-z]{2,3}$/.test(text) && !isKnown(text) && !isReservedWord(text);
  if (!tokens.some(mayBeRun)) return tokens;
  const letters = new Set(
    tokens.filter(({ type, text }) => type === "name" && text.length === 1).map(({ text }) => text),
  );
  const hasScripts = tokens.some(
    ({ text }, i) =>
      text === "_" && letters.has(tokens[tokens[i - 2]?.text === "^" ? i - 3 : i - 1]?.text ?? ""),
  );
  const isNamed = (word: string) =>
    tokens.some(
      ({ text }, i) =>
        text === word &&
        /^(?:|,|where|with|and)$/.test(tokens[i - 1]?.text ?? "") &&
        /^[=(]$/.test(tokens[i + 1]?.text ?? ""),
    );
  const isRun = (token: Token, i: number) => {
    if (!mayBeRun(token)) return false;
    const { text } = token;
    const isApplied = tokens[i + 1]?.text === "(";
    if (isApplied ? /^[xzq][A-Z]$/.test(text) : hasScripts) return true;
    return (
      [...text].every((letter) => letters.has(letter)) && new Set(text).size === text.length && !isNamed(text)
    );
  };
  return tokens.flatMap((token, i) =>
    isRun(token, i)
      ? [...token.text].map((text, j) => ({ ...token, text, offset: token.offset + j }))
      : token,
  );
}

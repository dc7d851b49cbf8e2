import { GREEK } from "./words.ts";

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
  [/multiplicative/iy, "multiplicative"],
  [/additive/iy, "additive"],
];

/** Spares most words the patterns above. */
const MAY_HEAD = /^(?:[dego]|[eo]?gf|[a-z]{5,})$/i;

const SYNONYMS: ReadonlyMap<string, string> = new Map(
  `−:- –:- ·:* ⋅:* ×:* **:^ ≤:<= =<:<= ≥:>= ≠:!= <>:!= =/=:!= ≡:== …:... ∣:| ÷:/`
    .split(" ")
    .map((pair) => pair.split(":") as [string, string])
    .concat([[":=", "="]]),
);
const NAMED: ReadonlyMap<string, string> = new Map([
  ...GREEK,
  ...Object.entries({ "∞": "infinity", "∑": "Sum", Σ: "Sum", "∏": "Product", "√": "sqrt", "∈": "in" }),
  ...["oo", "inf", "Inf", "infty", "Infinity"].map((name) => [name, "infinity"] as const),
]);

const TOKEN = /(\d+(?:\.\d+)?)|([A-Za-z][A-Za-z\d]*)|\.{2,}|=\/=|[<>=!:]=|=<|<>|\*\*|\S/uy;

function headingAt(source: string, offset: number): [text: string, length: number] | undefined {
  for (const [pattern, text] of HEADINGS) {
    pattern.lastIndex = offset;
    const match = pattern.exec(source);
    if (match) return [text, match[0].length];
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
  const name = NAMED.get(text) ?? word;
  if (number) return [{ type: "number", text, offset }, end];
  if (name) return [{ type: "name", text: name, offset }, end];
  return [{ type: "symbol", text: SYNONYMS.get(text) ?? text.slice(0, 3), offset }, end];
}

export function textTokens(source: string, from = 0, to = source.length): Token[] {
  const tokens: Token[] = [];
  for (let offset = from; offset < to; ) {
    if (/\s/.test(source.charAt(offset))) offset++;
    else {
      const [token, end] = scan(source, offset);
      tokens.push(token);
      offset = end;
    }
  }
  return tokens;
}

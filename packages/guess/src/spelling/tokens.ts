export interface Span {
  readonly from: number;
  readonly to: number;
}

export interface Token extends Span {
  readonly type: "heading" | "open" | "close" | "separator" | "number" | "name" | "sign" | "operator";
  readonly text: string;
}

export const isLatex = (text: string): boolean => /\\[A-Za-z{([]|^\s*\$/.test(text);

const SIZED = String.raw`\\(?:left|right|[bB]igg?[lr]?)(?![a-z])\s*`;

const patterns = (name: string): [Token["type"] | "blank", string][] => [
  ["heading", String.raw`(?:[EeOo]\.\s?)?[Gg]\.\s?[Ff]\b\.?`],
  ["open", String.raw`\\begin\{array\}\s*\{[^}]*\}|\\begin\{[a-z*]+\}|\\left\s*\.`],
  ["close", String.raw`\\end\{[a-z*]+\}|\\right\s*\.`],
  ["open", String.raw`(?:${SIZED})?(?:[([{⌊⌈]|\\(?:\{|lfloor|lceil|lbrace))`],
  ["close", String.raw`(?:${SIZED})?(?:[)\]}⌋⌉]|\\(?:\}|rfloor|rceil|rbrace))`],
  ["blank", String.raw`\s+|~|\\[,;:! ]|\\(?:displaystyle|textstyle|limits)|${SIZED}`],
  [
    "separator",
    String.raw`[<>=!:]=|=<|<>|\.+|[,;:=<>≤≥≠≡|&$]|\\[\\()[\]]|\\(?:text[a-z]*|mbox|label|tag)\s*\{[^{}]*\}`,
  ],
  [
    "separator",
    String.raw`\\(?:[lg]eq?(?:slant)?|[lg]t|neq?|equiv|mid|q?quad|choose|over|in|forall|pmod)(?![A-Za-z])`,
  ],
  [
    "separator",
    String.raw`(?:[Ff]or|[Ii]f|[Ww]ith|where|when|and|or|then|else|otherwise|is|all|satisfies)\b`,
  ],
  ["number", String.raw`\d+(?:\.\d+)?`],
  ["sign", "[-+−–]"],
  ["operator", String.raw`\*\*|\\(?:cdot|times|bmod)(?![a-z])|mod\b`],
  ["name", name],
  ["operator", String.raw`\S`],
];

function scanner(name: string) {
  const table = patterns(name);
  return { table, pattern: new RegExp(table.map(([, source]) => `(${source})`).join("|"), "g") };
}

let scanners: Record<"text" | "latex", ReturnType<typeof scanner>> | undefined;

/** In LaTeX each letter is a name of its own. */
export function tokensOf(text: string): Token[] {
  scanners ??= {
    text: scanner(String.raw`[A-Za-zα-ω][A-Za-z\d]*`),
    latex: scanner(String.raw`A\d{6}|\\[A-Za-z]+|[A-Za-zα-ω]`),
  };
  const { table, pattern } = scanners[isLatex(text) ? "latex" : "text"];
  const tokens: Token[] = [];
  for (const match of text.matchAll(pattern)) {
    const [type] = table[match.indexOf(match[0], 1) - 1] as (typeof table)[number];
    if (type !== "blank")
      tokens.push({ type, text: match[0], from: match.index, to: match.index + match[0].length });
  }
  return tokens;
}

const PAIRS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };
const mirrored = (bracket: string) => Object.entries(PAIRS).find((pair) => pair.includes(bracket));

/** The bracket that would pair with this one, spelled in its manner: `\right)` for `\left(`. */
export function partnerOf({ text, type }: Token): string {
  const [open = "", close = ""] = mirrored(text.slice(-1)) ?? [];
  const swaps = [
    ["\\left", "\\right"],
    ["\\lfloor", "\\rfloor"],
    ["\\lceil", "\\rceil"],
    ["⌊", "⌋"],
    ["⌈", "⌉"],
  ];
  return [...swaps, ...(open ? [[open, close]] : [])].reduce(
    (partner, [left = "", right = ""]) =>
      type === "open" ? partner.replace(left, right) : partner.replace(right, left),
    text,
  );
}

const shapeOf = (text: string) =>
  /floor|[⌊⌋]/.test(text)
    ? "floor"
    : /ceil|[⌈⌉]/.test(text)
      ? "ceiling"
      : /begin|end/.test(text)
        ? "environment"
        : mirrored(text.slice(-1))?.[0];

/** `\left\{` may be closed by `\right.`, which has no shape. */
function isPair(open: Token, close: Token): boolean {
  const [left, right] = [shapeOf(open.text), shapeOf(close.text)];
  return left === right || left === undefined || right === undefined;
}

/** The brackets that have no partner, in the order of the text. */
export function unpaired(tokens: readonly Token[]): Token[] {
  const stack: Token[] = [];
  for (const token of tokens) {
    const last = stack.at(-1);
    if (token.type === "close" && last?.type === "open" && isPair(last, token)) stack.pop();
    else if (token.type === "open" || token.type === "close") stack.push(token);
  }
  return stack;
}

export function isUnbalanced(text: string): boolean {
  if (/[\\⌊⌋⌈⌉]/.test(text)) return unpaired(tokensOf(text)).length > 0;
  // Every unread line of every entry comes here, and plain brackets need no tokens.
  const awaited: string[] = [];
  for (const bracket of text.match(/[()[\]{}]/g) ?? []) {
    const partner = PAIRS[bracket];
    if (partner) awaited.push(partner);
    else if (awaited.pop() !== bracket) return true;
  }
  return awaited.length > 0;
}

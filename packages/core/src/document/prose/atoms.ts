/** The top level of a formula: what stands outside every group, bracket and table of cases. */
import { Stream, type Token, textOf, tokensAt } from "../source/index.ts";
import { LABEL, REMARK, tidy } from "./tidy.ts";

export interface Atom {
  /** A `row` is a line break, a `cell` an ampersand, and a `gap` wide space or a semicolon. */
  readonly kind:
    | "symbol"
    | "relation"
    | "operator"
    | "comma"
    | "row"
    | "cell"
    | "gap"
    | "words"
    | "label"
    | "remark";
  readonly text: string;
  readonly tokens: readonly Token[];
}

const LAYOUTS =
  /^(?:equation|align(?:ed)?(?:at)?|flalign|gather(?:ed)?|multlined?|eqnarray|split|array|displaymath|math|dmath|IEEEeqnarray|empheq)$/;
const WITH_COLUMNS = /array$|at$|^empheq$/;
const RELATION =
  /^(?:[=<>≤≥≠≡≈]|:=|=:|\\(?:[lg]eq?(?:slant|q)?|[lg]t|neq?|equiv|approx|sim|simeq|cong|asymp|ll|gg|in|notin|to|mapsto|subset(?:eq)?))$/;
const OPERATOR = /^(?:[-+−×·]|\\(?:times|cdot|pm|mp))$/;
const TEXT = /^\\(?:text(?:normal|rm|it|bf|tt|up|sf)?|mbox|hbox|mathrm)$/;
const CONNECTIVE =
  /^[\s(,]*(?:for|if|when(?:ever)?|where|with|and|or|since|as|by|so|then|thus|hence|because|provided|is|are|odd|even|prime|otherwise|i\.e\.)(?![a-z])/i;
const ARROWS: readonly [RegExp, string][] = [
  [/^\\(?:iff|(?:Long)?[lL]eftrightarrow|longleftrightarrow)$|^[⇔⟺]$/, " ⇔ "],
  [/^\\(?:implies|impliedby|Rightarrow|Longrightarrow|Leftarrow|therefore)$|^[⇒⟹]$/, " ⇒ "],
  [/^\\forall$|^∀$/, " for all "],
  [/^\\exists$|^∃$/, " there exists "],
];
const KINDS: Readonly<Record<string, Atom["kind"]>> = {
  ",": "comma",
  "\\\\": "row",
  "&": "cell",
  "\\quad": "gap",
  ";": "gap",
  [LABEL]: "label",
  [REMARK]: "remark",
};
const OPENERS = new Set(["(", "[", "\\{", "\\lbrace", "\\lfloor", "\\lceil", "\\langle"]);
const CLOSERS = new Set([")", "]", "\\}", "\\rbrace", "\\rfloor", "\\rceil", "\\rangle"]);

/** A brace or a `cases` around a whole display gathers equations, and is no choice between values. */
function withoutSystemBrace(tokens: Token[]): Token[] {
  const shown = tokens.filter(({ text }) => text !== " " && text !== LABEL);
  const opening = /^((?:\\begin\{\w+\})?)(\\left\\\{(?=\\begin)|\\begin\{d?cases\})/.exec(
    shown
      .slice(0, 40)
      .map(({ text }) => text)
      .join(""),
  );
  if (!opening?.[2]) return tokens;
  const start = tokensAt(opening[1] ?? "", shown[0] as Token).length;
  const brace = new Set(shown.slice(start, start + tokensAt(opening[2], shown[0] as Token).length));
  const right = shown.findLastIndex(({ text }) => text === "\\right");
  if (opening[2].startsWith("\\left")) for (const token of shown.slice(right, right + 2)) brace.add(token);
  return tokens.filter((token) => !brace.has(token));
}

/** The words of `\text{...}`, with the formulas between dollars in it. */
function atomsOfText(tokens: readonly Token[]): Atom[] {
  const stream = new Stream(tokens);
  const atoms: Atom[] = [];
  for (let isMath = false; stream.peek(); isMath = !isMath) {
    const part = stream.until(({ text }) => text === "$");
    stream.next();
    const words = textOf(part).replace(/\\[A-Za-z]+|[\\{}]/g, "");
    atoms.push(...(isMath ? atomsOf(part) : [{ kind: "words" as const, text: ` ${words} `, tokens: part }]));
  }
  return atoms;
}

export function atomsOf(written: readonly Token[]): Atom[] {
  const stream = new Stream(withoutSystemBrace(tidy(written)));
  const atoms: Atom[] = [];
  /** How many groups and tables are open, and how many brackets outside them. */
  let [depth, brackets] = [0, 0];
  const add = (kind: Atom["kind"], tokens: Token[], text = tokens[0]?.text ?? "") =>
    atoms.push({ kind, text, tokens });
  const previous = () => atoms.findLast(({ text }) => text !== " ");
  const isAfterBreak = () => ["gap", "cell", "row", "comma", "words"].includes(previous()?.kind ?? "gap");

  function environment(token: Token): void {
    const name = stream.word();
    const isOpening = token.text === "\\begin";
    const isBracketed = isOpening && OPENERS.has(previous()?.text ?? "");
    if (depth === 0 && !isBracketed && (LAYOUTS.test(name) || !isOpening)) {
      if (isOpening && WITH_COLUMNS.test(name)) {
        stream.optional();
        stream.group();
      }
      return;
    }
    // The brace before a table of cases has no partner.
    if (depth === 0 && previous()?.text === "\\{") brackets--;
    depth += isOpening ? 1 : -1;
    add("symbol", tokensAt(`${token.text}{${name}}`, token));
  }

  /** `\quad (n \ge 0)` is a remark on the formula, and no factor of it. */
  function isRemarkInBrackets(): boolean {
    if (previous()?.kind !== "gap" && previous()?.kind !== "cell") return false;
    if (
      !atoms.some(({ kind }) => kind === "relation") ||
      atoms.findLast(({ kind, text }) => text !== " " && kind !== "gap" && kind !== "cell")?.kind === "row"
    )
      return false;
    let open = 1;
    const inner = stream.until(({ text }) => {
      open += Number(text === "(") - Number(text === ")");
      return open === 0;
    });
    const isRemark = inner.some(({ text }) => RELATION.test(text) || TEXT.test(text)) && stream.next();
    if (isRemark) add("words", [], " where ");
    stream.unread(inner);
    return Boolean(isRemark);
  }

  function text(token: Token): void {
    const inner = stream.group();
    const words = textOf(inner ?? []);
    const isApart =
      isAfterBreak() && token.text !== "\\mathrm" && !/^[(_^]|^\\left/.test(stream.peek()?.text ?? "");
    if (!inner) add("symbol", [token]);
    else if (/^[.,;]?$/.test(words)) stream.unread(inner);
    else if (!/^\(?mod\b/.test(words) && (CONNECTIVE.test(words) || (isApart && /\S\s\S|^\(/.test(words))))
      atoms.push(...atomsOfText(inner));
    else add("symbol", [token, { ...token, text: "{" }, ...inner, { ...token, text: "}" }]);
  }

  for (let token = stream.next(); token; token = stream.next()) {
    const kind = KINDS[token.text];
    const isTop = depth === 0 && brackets <= 0;
    const arrow = isTop && ARROWS.find(([pattern]) => pattern.test(token.text));
    if (token.text === "\\begin" || token.text === "\\end") environment(token);
    else if (kind === "label" || kind === "remark") add(kind, [token], token.comment);
    else if (isTop && kind) add(kind, [token]);
    else if (depth === 0 && (kind === "row" || kind === "cell" || token.text === "\\quad")) continue;
    else if (arrow) add("words", [token], arrow[1]);
    else if (isTop && TEXT.test(token.text)) text(token);
    else if (isTop && token.text === "\\not") add("relation", [token, ...(stream.argument() ?? [])]);
    else if (!(isTop && token.text === "(" && isRemarkInBrackets())) {
      add(
        !isTop
          ? "symbol"
          : RELATION.test(token.text)
            ? "relation"
            : OPERATOR.test(token.text)
              ? "operator"
              : "symbol",
        [token],
      );
      depth += Number(token.text === "{") - Number(token.text === "}");
      if (depth === 0) brackets += Number(OPENERS.has(token.text)) - Number(CLOSERS.has(token.text));
    }
  }
  return atoms;
}

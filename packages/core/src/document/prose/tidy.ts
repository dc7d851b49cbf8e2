/** Takes out of a formula what only affects its look, and what is written over its relations. */
import { Stream, type Token, textOf, tokensAt } from "../source/index.ts";

/** A token that holds a label, or the words over a relation. */
export const LABEL = "\\label";
export const REMARK = "\\remark";

const DROPPED =
  /^\\(?:nonumber|notag|qedhere|qed|strut|mathstrut|relax|allowbreak|displaybreak|hline|hfill|nobreak|protect|xspace|(?:no)?limits|small|footnotesize|[,;:!> ]|thinspace|enspace)$|^~$/;
const DROPPED_WITH_ARGUMENT = /^\\(?:tag|[hv]?phantom|[hv]space|color|(?:eq)?ref|cite|footnote|noalign)$/;
/** Braces after these print nothing, and so group nothing for the reader. */
const TRANSPARENT =
  /^\\(?:(?:display|text|script)style|boxed|ensuremath|lefteqn|smash|math(?:op|rel|bin|[lrc]lap)|shove(?:left|right))$/;
const TWO_ARGUMENTS = /^\\(?:textcolor|colorbox|hyperlink)$/;
const STACKED = /^\\(?:overset|underset|stackrel)$/;
const RELATION_ALONE = /^(?:[=<>]|:=|\\(?:[lg]eq?|equiv|iff|implies|\w*arrow))$/;
const SYNONYMS: Readonly<Record<string, string>> = {
  "\\cr": "\\\\",
  "\\newline": "\\\\",
  "\\qquad": "\\quad",
  "\\coloneqq": ":=",
  "\\coloneq": ":=",
  "\\colonequals": ":=",
  "\\triangleq": ":=",
  "≔": ":=",
  "\\eqqcolon": "=:",
};

/** `\genfrac[]{0pt}{}nk`, with each argument in braces: bare, its brackets would seem to open a group. */
function generalFraction(token: Token, stream: Stream): Token[] {
  const args = Array.from({ length: 6 }, () => stream.argument() ?? []);
  const braced = (tokens: Token[]) => [{ ...token, text: "{" }, ...tokens, { ...token, text: "}" }];
  return [{ ...token, text: "\\primitivegenfrac" }, ...args.flatMap(braced)];
}

/** What is to be read in place of a command and its arguments; nothing if it stays. */
function replacement(token: Token, stream: Stream): Token[] | undefined {
  const { text } = token;
  if (DROPPED.test(text)) return [{ ...token, text: " " }];
  if (DROPPED_WITH_ARGUMENT.test(text)) {
    stream.accept("*");
    stream.optional();
    stream.argument();
    return [];
  }
  if (TRANSPARENT.test(text)) return stream.group() ?? [];
  if (TWO_ARGUMENTS.test(text)) {
    stream.optional();
    stream.argument();
    return stream.argument();
  }
  if (STACKED.test(text)) {
    const remark = stream.word();
    stream.accept("&");
    const base = stream.argument() ?? [];
    if (RELATION_ALONE.test(textOf(base))) return [{ ...token, text: REMARK, comment: remark }, ...base];
    return tokensAt("\\stacked", token);
  }
  if (text === "\\intertext" || text === "\\shortintertext") {
    return [
      ...tokensAt("\\\\\\quad\\text{ ", token),
      ...(stream.argument() ?? []),
      ...tokensAt("}\\\\", token),
    ];
  }
  return text === "\\genfrac" ? generalFraction(token, stream) : undefined;
}

/** What stands between the thousands of `1{,}024` or `1\,024`. */
function skipThousandsMark({ text }: Token, stream: Stream): boolean {
  if (text !== "{" && text !== "\\,") return false;
  const ahead = [0, 1, 2, 3, 4, 5].map((i) => stream.peek(i)?.text ?? " ").join("");
  if (text === "\\,") return /^\d{3}\D/.test(ahead);
  return /^,\}\d{3}\D/.test(ahead) && stream.accept(",") && stream.accept("}");
}

export function tidy(tokens: readonly Token[]): Token[] {
  const stream = new Stream(tokens);
  const kept: Token[] = [];
  for (let token = stream.next(); token; token = stream.next()) {
    const { text } = token;
    if (/\d/.test(kept.at(-1)?.text ?? "") && skipThousandsMark(token, stream)) continue;
    const other = text.length > 1 || text === "~" ? replacement(token, stream) : undefined;
    if (other) stream.unread(other);
    else if (text === LABEL) kept.push({ ...token, comment: stream.word() });
    else if (text === ":" && stream.accept("=")) kept.push({ ...token, text: ":=" });
    else if (text === "=" && stream.accept(":")) kept.push({ ...token, text: "=:" });
    else kept.push({ ...token, text: SYNONYMS[text] ?? text.replace("\\primitive", "\\") });
    if (text === "\\\\" && stream.peek()?.text === "[" && /^[-.\d]/.test(stream.peek(1)?.text ?? "")) {
      const space = stream.optional() ?? [];
      if (!/\d\s*(?:pt|[cm]m|e[mx]|in)$|^[^-+]*\\/.test(textOf(space)))
        stream.unread([...tokensAt("[", token), ...space, ...tokensAt("]", token)]);
    }
  }
  return kept;
}

/** The ways in which an author defines a macro, and how one is applied (The TeXbook, chapter 20). */
import type { Stream } from "./stream.ts";
import { type Token, textOf, tokenize, tokensAt } from "./tokens.ts";

export interface Macro {
  /** One for each argument: what stands for it if it is optional and left out. */
  readonly parameters: readonly { readonly fallback?: readonly Token[] }[];
  readonly body: readonly Token[];
  /** A star, or a size in brackets, may come before the arguments, and changes only the look. */
  readonly isSized?: true;
}

/** By name with its backslash. The code of an environment is under `\begin{name}` and `\end{name}`. */
export type Macros = Map<string, Macro>;

/** Reads a definition, whose command has been taken from the stream. */
type Definer = (stream: Stream, macros: Macros, command: Token) => void;

const required = (count: number) => Array.from({ length: Math.min(count || 0, 9) }, () => ({}));

function nameIn(stream: Stream): string {
  stream.accept("*");
  return stream.word();
}

/** `[2][default]{body}` */
function latexMacro(stream: Stream): Macro | undefined {
  const count = Number(textOf(stream.optional() ?? []));
  const fallback = stream.optional();
  const body = stream.argument(true);
  return body && { parameters: fallback ? [{ fallback }, ...required(count - 1)] : required(count), body };
}

const newCommand: Definer = (stream, macros, { text }) => {
  const [name, macro] = [nameIn(stream), latexMacro(stream)];
  if (macro && !(text === "\\providecommand" && macros.has(name))) macros.set(name, macro);
};

const newEnvironment: Definer = (stream, macros) => {
  const [name, begin, end] = [nameIn(stream), latexMacro(stream), stream.argument(true)];
  if (begin && end)
    macros.set(`\\begin{${name}}`, begin).set(`\\end{${name}}`, { parameters: [], body: end });
};

/** A macro with delimited parameters is left undefined, so that its formulas go unread. */
const def: Definer = (stream, macros) => {
  const name = stream.word();
  const pattern = textOf(stream.until(({ text }) => text === "{" || text === "\\par"));
  const body = stream.argument(true);
  if (body && /^(?:#\d)*$/.test(pattern))
    macros.set(name, { parameters: required(pattern.length / 2), body });
  else macros.delete(name);
};

/** Of xparse's kinds of argument, `m` and `O{default}`. */
const documentCommand: Definer = (stream, macros, command) => {
  const [name, kinds, body] = [stream.word(), stream.word(), stream.argument(true)];
  const kind = /m|O\{([^{}]*)\}/g;
  if (!body || kinds.replace(kind, "").trim()) return;
  const parameters = [...kinds.matchAll(kind)].map(([, fallback]) =>
    fallback === undefined ? {} : { fallback: tokensAt(fallback, command) },
  );
  macros.set(name, { parameters, body });
};

/** Marks a command that keeps its built-in meaning, whatever the author defines under its name later. */
export const PRIMITIVE = "\\primitive";

const alias: Definer = (stream, macros, command) => {
  const name = stream.word();
  stream.accept("=");
  const meaning = stream.argument() ?? [];
  const body = [{ ...command, text: PRIMITIVE }, ...meaning];
  macros.set(name, macros.get(textOf(meaning)) ?? { parameters: [], body });
};

const operator: Definer = (stream, macros, command) => {
  const [name, word] = [nameIn(stream), stream.word()];
  macros.set(name, { parameters: [], body: tokensAt(`\\operatorname{${word}}`, command) });
};

const pairedDelimiter: Definer = (stream, macros, command) => {
  const [name, left, right] = [stream.word(), stream.word(), stream.word()];
  const body = tokensAt(`\\left${left} #1\\right${right}`, command);
  macros.set(name, { parameters: required(1), body, isSized: true });
};

const each = (names: string, definer: Definer) =>
  names.split(" ").map((name): [string, Definer] => [`\\${name}`, definer]);

export const DEFINERS: ReadonlyMap<string, Definer> = new Map([
  ...each("newcommand renewcommand providecommand DeclareRobustCommand", newCommand),
  ...each("newenvironment renewenvironment", newEnvironment),
  ...each("def gdef edef xdef", def),
  ...each("NewDocumentCommand RenewDocumentCommand DeclareDocumentCommand", documentCommand),
  ...each("let", alias),
  ...each("DeclareMathOperator", operator),
  ...each("DeclarePairedDelimiter", pairedDelimiter),
]);

/** What common packages define, and authors use without a preamble in Markdown. */
export function commonMacros(): Macros {
  const macro = (count: number, body: string): Macro => ({
    parameters: required(count),
    body: tokenize(body, {}),
  });
  return new Map([
    ["\\floor", { ...macro(1, "\\lfloor #1\\rfloor"), isSized: true }],
    ["\\ceil", { ...macro(1, "\\lceil #1\\rceil"), isSized: true }],
    ["\\abs", { ...macro(1, "\\left|#1\\right|"), isSized: true }],
    ["\\nicefrac", macro(2, "\\frac{#1}{#2}")],
    ["\\sfrac", macro(2, "\\frac{#1}{#2}")],
    ["\\texorpdfstring", macro(2, "#1")],
    ...["N", "Z", "Q", "R"].map((set): [string, Macro] => [`\\${set}`, macro(0, `\\mathbb{${set}}`)]),
  ]);
}

/** The body with the arguments that follow in the stream, at the place of `call`; nothing if one is lacking. */
export function applyMacro(
  { parameters, body, isSized }: Macro,
  call: Token,
  stream: Stream,
): Token[] | undefined {
  if (isSized && !stream.accept("*")) stream.optional();
  const args = parameters.map(({ fallback }) =>
    fallback
      ? (stream.optional() ?? fallback.map((token) => ({ ...call, text: token.text })))
      : stream.argument(),
  );
  if (args.includes(undefined)) return undefined;
  const isSign = (i: number) => body[i]?.text === "#";
  return body.flatMap(({ text }, i): Token[] => {
    if (isSign(i) && !isSign(i - 1)) return [];
    const argument = isSign(i - 1) && !isSign(i - 2) ? args[Number(text) - 1] : undefined;
    return (argument ?? [{ ...call, text }]).map((token) => ({ ...token, isExpanded: true }));
  });
}

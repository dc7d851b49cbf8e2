/** From the tokens of the main file to those of the whole document, with files included and macros expanded. */
import { attempt, InputError } from "@seqcheck/exact";
import { applyMacro, commonMacros, DEFINERS, type Macro, PRIMITIVE } from "./macros.ts";
import { Stream } from "./stream.ts";
import { type Source, type Token, textOf, tokenize, tokensAt } from "./tokens.ts";

/** One use of a macro may make this many tokens, with all that it calls. */
const MACRO_TOKENS = 50_000;
/** The whole document may have this many: about ten times a book. */
export const DOCUMENT_TOKENS = 5_000_000;

/** Stands where a file could not be included; its `comment` says why. */
export const UNREAD_FILE = "\\unreadfile";

const INCLUDES = ["\\input", "\\include", "\\subfile", "\\import", "\\subimport"];
const VERBATIM =
  "verbatim Verbatim lstlisting minted comment alltt tikzpicture algorithmic thebibliography filecontents";
const VERBATIM_DEFINERS = ["\\lstnewenvironment", "\\DefineVerbatimEnvironment", "\\excludecomment"];

/** Gives the text of a file by its path from the document's folder, or throws. */
type ReadFile = (path: string) => string;

function textAt(path: string, readFile: ReadFile): string {
  try {
    return readFile(path);
  } catch (error) {
    throw new InputError(error instanceof Error ? error.message : "it cannot be read");
  }
}

class Expander {
  private readonly macros = commonMacros();
  private readonly verbatim = new Set(VERBATIM.split(" "));
  /** What each of the author's theorem-like environments is called in print. */
  private readonly theorems = new Map<string, string>();
  private readonly stream: Stream;
  private readonly output: Token[] = [];
  private total = 0;
  /** The macro of the source that is being expanded, and how many tokens it has made. */
  private outermost = { name: "", made: 0 };

  constructor(
    tokens: readonly Token[],
    private readonly folder: string,
    private readonly readFile?: ReadFile,
  ) {
    this.stream = new Stream(tokens);
  }

  run(): Token[] {
    for (let token = this.stream.next(); token; token = this.stream.next()) {
      if (token.text.startsWith("\\")) this.command(token);
      else this.output.push(token);
    }
    return this.output;
  }

  private command(token: Token): void {
    const { stream, macros, output } = this;
    const { text } = token;
    const [macro, definer] = [macros.get(text), DEFINERS.get(text)];
    if (definer) definer(stream, macros, token);
    else if (text === "\\begin" || text === "\\end") this.environment(token, stream.word());
    else if (INCLUDES.includes(text)) this.include(token);
    else if (macro) this.expand(macro, token);
    else if (text === PRIMITIVE) output.push(stream.next() ?? token);
    else if (text === "\\usepackage") this.usePackages(token);
    else if (text === "\\newtheorem") this.newTheorem();
    else if (text === "\\iffalse") this.skipFalseBranch();
    else if (text === "\\endinput") stream.until(({ source }) => source !== token.source);
    else if (VERBATIM_DEFINERS.includes(text)) this.verbatim.add(stream.word());
    else output.push(token);
  }

  /** A macro that cannot be expanded stays as it is, and so costs only its own formula. */
  private expand(macro: Macro, call: Token, name = call.text): void {
    if (!call.isExpanded) this.outermost = { name, made: 0 };
    const { outermost } = this;
    const tokens = outermost.made > MACRO_TOKENS ? undefined : applyMacro(macro, call, this.stream);
    if (tokens) {
      outermost.made += tokens.length + 1;
      this.insert(tokens, call);
      return;
    }
    if (outermost.made > MACRO_TOKENS) {
      this.macros.delete(outermost.name);
      this.stream.until(({ isExpanded }) => !isExpanded);
    }
    this.output.push(call);
  }

  private insert(tokens: readonly Token[], { source, line }: Token): void {
    this.total += tokens.length + 1;
    if (this.total > DOCUMENT_TOKENS) {
      const message = `over the limit of ${DOCUMENT_TOKENS} characters once files and macros are written out`;
      throw new InputError(message, { file: source.name, line });
    }
    this.stream.unread(tokens);
  }

  /** An environment of the author's keeps its marks, which give the document its structure, around its code. */
  private environment(token: Token, name: string): void {
    const bare = name.replace("*", "");
    if (token.text === "\\begin" && this.verbatim.has(bare)) {
      this.skipEnvironment(name);
      return;
    }
    if (token.text === "\\end" && name === "document")
      this.stream.until(({ source }) => source !== token.source);
    const mark = tokensAt(`${PRIMITIVE}${token.text}{${this.theorems.get(name) ?? bare}}`, token);
    const key = `${token.text}{${name}}`;
    const macro = this.macros.get(key);
    if (token.text === "\\end") this.stream.unread(mark);
    if (macro) this.expand(macro, token, key);
    if (token.text === "\\begin") this.stream.unread(mark);
  }

  private skipEnvironment(name: string): void {
    do this.stream.until(({ text }) => text === "\\end");
    while (this.stream.next() && this.stream.word() !== name);
  }

  private skipFalseBranch(): void {
    for (let depth = 1; depth > 0; ) {
      const text = this.stream.next()?.text ?? "\\fi";
      if (/^\\if(?!f$|thenelse$)/.test(text)) depth++;
      else if (text === "\\fi" || (text === "\\else" && depth === 1)) depth--;
    }
  }

  private newTheorem(): void {
    this.stream.accept("*");
    const name = this.stream.word();
    this.stream.optional();
    const title = /\p{L}+$/u.exec(this.stream.word())?.[0];
    this.theorems.set(name, title?.toLowerCase() ?? name);
  }

  /** A package beside the document holds the author's macros; any other is TeX's own. */
  private usePackages(token: Token): void {
    this.stream.optional();
    for (const name of this.stream.word().split(",").reverse())
      attempt(() => this.open(`${name.trim()}.sty`, token));
  }

  private include(token: Token): void {
    const { stream } = this;
    const folder = token.text.endsWith("import") ? stream.word().replace(/\/?$/, "/") : "";
    const isBare = stream.peek()?.text === " " && stream.peek(1)?.text !== "{";
    if (isBare) stream.next();
    const name = isBare ? textOf(stream.until(({ text }) => /^[ \\}]/.test(text))) : stream.word();
    const path = folder + name.replaceAll('"', "");
    const refused = ({ message }: InputError) => {
      if (this.total > DOCUMENT_TOKENS) this.insert([], token);
      this.output.push({ ...token, text: UNREAD_FILE, comment: `${path}: ${message}` });
    };
    const withSuffix = () => this.open(path.endsWith(".tex") ? path : `${path}.tex`, token);
    attempt(withSuffix, (error) =>
      attempt(
        () => this.open(path, token),
        () => refused(error),
      ),
    );
  }

  private open(path: string, token: Token): void {
    if (!this.readFile) throw new InputError("files cannot be read here");
    if (/^(?:[/\\~|]|[A-Za-z]:)|(?:^|[/\\])\.\.(?:[/\\]|$)/.test(path))
      throw new InputError("it is outside the document's folder");
    const name = this.folder + path.replace(/^(?:\.\/)+/, "");
    for (let open: Source | undefined = token.source; open; open = open.parent) {
      if (open.name === name) throw new InputError("it includes itself");
    }
    this.insert(
      tokenize(`${withPlainLines(textAt(path, this.readFile))} `, { name, parent: token.source }),
      token,
    );
  }
}

export const withPlainLines = (text: string): string => text.replace(/\r\n?/g, "\n");

export function expand(tokens: readonly Token[], file = "", readFile?: ReadFile): Token[] {
  return new Expander(tokens, file.replace(/[^/\\]*$/, ""), readFile).run();
}

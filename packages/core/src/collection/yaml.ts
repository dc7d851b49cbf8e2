import { attempt, InputError, type Place } from "@seqcheck/exact";
import {
  type Document,
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  type Node,
  parseDocument,
  type Scalar,
  visit,
  type YAMLError,
} from "yaml";

/** The keys and list positions that lead to a value. */
export type Path = readonly PropertyKey[];

const MAX_CHARACTERS = 4_000_000;
const MAX_ALIAS_EXPANSION = 1000;

/** A backslash and letters, unless they spell a line break or a code point rather than a LaTeX command. */
const LATEX_COMMAND = /\\\\|\\(?:u[\da-fA-F]{4}|n(?!(?:e|eq|u|ot|otin|mid|leq|geq)\b))|(\\[a-zA-Z]+)/g;

/** Indentation, list markers and a key: where text copied from a web page has no-break spaces for YAML's own. */
const LINE_START = /^[ \u00a0-]*(?:\w+:[ \u00a0]+)?/gm;

const QUOTE_IT = "put the whole value in single quotes";

/**
 * A YAML text that knows where each of its values stands.
 * Every scalar is read as text, so no integer loses digits and no word turns into a boolean.
 */
export class YamlFile {
  readonly data: unknown;
  private readonly text: string;
  private readonly document: Document;
  private readonly lineStarts: readonly number[];

  constructor(
    text: string,
    readonly file?: string,
  ) {
    if (text.length > MAX_CHARACTERS) {
      const advice = "keep long lists of terms in b-files";
      throw new InputError(`a collection has at most ${MAX_CHARACTERS} characters; ${advice}`, { file });
    }
    this.text = text
      .replace(/^\uFEFF/, "")
      .replace(/\r\n?/g, "\n")
      .replace(LINE_START, (start) => start.replaceAll("\u00a0", " "));
    this.lineStarts = [0, ...Array.from(this.text.matchAll(/\n/g), ({ index }) => index + 1)];
    this.document = parseDocument(this.text, { schema: "failsafe", prettyErrors: false });
    const [problem] = [...this.document.errors, ...this.document.warnings];
    if (problem?.code === "BAD_DQ_ESCAPE" || problem === undefined) this.refuseMangledLatex();
    if (problem !== undefined) throw this.explain(problem);
    this.refuseCutText();
    this.data = this.expandAliases();
  }

  /** The line on which the value at `path` starts. */
  line(path: Path): number {
    return this.lineOf(this.nodeAt(path)?.range?.[0] ?? 0);
  }

  /** The line of the last key of `path`. */
  keyLine(path: Path): number {
    return this.lineOf(this.keyStart(path) ?? 0);
  }

  /** An error at the value at `path`, or at `offset` within it; at the nearest enclosing value if it is absent. */
  error(path: Path, message: string, offset = 0): InputError {
    const node = this.nodeAt(path);
    return this.errorAt(isScalar(node) ? this.offsetIn(node, offset) : (node?.range?.[0] ?? 0), message);
  }

  /** An error at the last key of `path`. */
  keyError(path: Path, message: string): InputError {
    const start = this.keyStart(path);
    return start === undefined ? this.error(path, message) : this.errorAt(start, message);
  }

  /** Reads `value`, the text at `path`, and moves any error in it to its place in the file. */
  read<T>(path: Path, value: string, reader: (value: string) => T): T {
    return attempt(
      () => reader(value),
      (error) => {
        if (error.place.file !== undefined) throw error;
        throw this.error(path, error.message, offsetOf(error.place, value));
      },
    );
  }

  private keyStart(path: Path): number | undefined {
    const map = this.nodeAt(path.slice(0, -1));
    const keys = isMap(map) ? map.items.map(({ key }) => key).filter(isScalar) : [];
    return keys.find(({ value }) => value === path.at(-1))?.range?.[0];
  }

  private nodeAt(path: Path): Node | undefined {
    let node = this.document.contents ?? undefined;
    for (const key of path) {
      const child = isMap(node) || isSeq(node) ? node.get(key, true) : undefined;
      if (isNode(child)) node = isAlias(child) ? child.resolve(this.document) : child;
    }
    return node;
  }

  /** Folding and indentation change only white space, so the other characters are matched in order. */
  private offsetIn(scalar: Scalar, offset: number): number {
    const [start = 0, end = start] = scalar.range ?? [];
    let at = start;
    if (scalar.type?.startsWith("BLOCK")) at = this.text.indexOf("\n", start) + 1 || end;
    if (scalar.type?.startsWith("QUOTE")) at++;
    const value = String(scalar.value ?? "");
    const visible = value.slice(0, offset + 1).replace(/\s/g, "");
    for (const character of visible.split("")) {
      const found = this.text.indexOf(character, at);
      if (found >= 0 && found < end) at = found + 1;
    }
    return /\S/.test(value.charAt(offset)) ? at - 1 : at;
  }

  private lineOf(offset: number): number {
    let [low, high] = [0, this.lineStarts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((this.lineStarts[middle] ?? 0) <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  }

  private errorAt(offset: number, message: string): InputError {
    return new InputError(message, { ...InputError.at(this.text, offset, message).place, file: this.file });
  }

  /** In double quotes, YAML reads `\frac` as a form feed and `rac`. */
  private refuseMangledLatex(): void {
    visit(this.document, {
      Scalar: (_, { type, range }) => {
        if (type !== "QUOTE_DOUBLE" || !range) return;
        for (const { 1: command, index } of this.text.slice(range[0], range[1]).matchAll(LATEX_COMMAND)) {
          if (command === undefined) continue;
          const message = `in double quotes, YAML reads the backslash of ${command} as an escape; use single quotes`;
          throw this.errorAt(range[0] + index, message);
        }
      },
    });
  }

  /** YAML drops the end of `Problem #3` or `1 + #digits(n)`. A comment that is meant has a space after its sign. */
  private refuseCutText(): void {
    visit(this.document, {
      Scalar: (_, { type, range, value }) => {
        if (type !== "PLAIN" || !range || !value) return;
        const [gap] = /^[ \t]+(?=#[^\s#])/.exec(this.text.slice(range[1], range[2])) ?? [];
        if (gap === undefined) return;
        const message = `YAML reads # as the start of a comment; ${QUOTE_IT}, or a space after the #`;
        throw this.errorAt(range[1] + gap.length, message);
      },
    });
  }

  private explain({ code, message, pos: [start] }: YAMLError): InputError {
    const line = this.text.slice(this.lineStarts[this.lineOf(start) - 1]).split("\n", 1)[0] ?? "";
    const advice: Partial<Record<typeof code, string>> = {
      DUPLICATE_KEY: "this key is given twice",
      MULTIPLE_DOCS: "a file holds one collection, but a second YAML document starts here",
      RESOURCE_EXHAUSTION: "lists or mappings are nested too deeply",
      TAG_RESOLVE_FAILED: `YAML reads a leading ! as a tag; ${QUOTE_IT}`,
    };
    if (line.startsWith("```"))
      return this.errorAt(start, "this line is a Markdown fence, not YAML; remove it");
    if (code === "BLOCK_AS_IMPLICIT_KEY" && /: .*:( |$)/.test(line)) {
      return this.errorAt(start, `YAML reads a colon and a space as the end of a key; ${QUOTE_IT}`);
    }
    const sign = /^\s*(?:- +)?\w+: +([[{|>@`%]).*\S/.exec(line)?.[1];
    if (advice[code] === undefined && sign !== undefined) {
      return this.errorAt(
        start,
        `YAML gives a leading ${sign} a meaning of its own; if this is text, ${QUOTE_IT}`,
      );
    }
    return this.errorAt(start, advice[code] ?? `invalid YAML: ${message}`);
  }

  private expandAliases(): unknown {
    const anchors = new Set<string>();
    let lastAlias = 0;
    visit(this.document, {
      Node: (_, node) => {
        if (node.anchor) anchors.add(node.anchor);
        if (!isAlias(node)) return;
        lastAlias = node.range?.[0] ?? 0;
        if (anchors.has(node.source)) return;
        throw this.errorAt(
          lastAlias,
          `YAML reads a leading * as an alias, and this one has no anchor; ${QUOTE_IT}`,
        );
      },
      Pair: (_, { key }) => {
        if (!isNode(key) || isScalar(key)) return;
        throw this.errorAt(key.range?.[0] ?? 0, `a key must be a word; if this is text, ${QUOTE_IT}`);
      },
    });
    try {
      return this.document.toJS({ maxAliasCount: MAX_ALIAS_EXPANSION });
    } catch (error) {
      if (!(error instanceof ReferenceError)) throw error;
      throw this.errorAt(lastAlias, `aliases repeat a value more than ${MAX_ALIAS_EXPANSION} times`);
    }
  }
}

function offsetOf({ line = 1, column }: Place, text: string): number {
  if (column === undefined) return 0;
  const above = text.split("\n").slice(0, line - 1);
  return above.reduce((offset, { length }) => offset + length + 1, column - 1);
}

/** Markdown as the tokens of the LaTeX that has the same structure. */
import { fromMarkdown } from "mdast-util-from-markdown";
import { instructionIn, lineBreaks, type Source, type Token, tokenize, tokensAt } from "./tokens.ts";

type Node = ReturnType<typeof fromMarkdown>["children"][number];

/** A span of the text, and what is read in its place. */
interface Edit {
  readonly from: number;
  readonly to: number;
  readonly latex?: string;
  readonly comment?: string;
}

const FRONT_MATTER = /^\uFEFF?---\n[\s\S]*?\n---\n/;
/** Markdown would take a line of a display that starts with `+` or `-` for an item, or `=` for an underline. */
const DISPLAY = /\$\$(?:(?!\n\s*\n|```)[\s\S])*?\$\$|\\\[(?:(?!\n\s*\n|```)[\s\S]){0,5000}?\\\]/g;
/** MkDocs indents the text of an admonition, which is no code. */
const ADMONITION = /^(?:!!!|\?\?\?).*\n(?:(?: {4}.*)?\n)+/gm;
const TABLE = /^(.*\|.*)\n[ |:]*-[-| :]*\n((?:.*\|.*(?:\n|$))*)/gm;
const HEADINGS = ["\\chapter", "\\section", "\\subsection", "\\subsubsection"];

const blank = (text: string): string => text.replace(/[^\n]/g, " ");
const flat = (text: string): string => text.replace(/[^$`]/g, "x");

/** A table as the `tabular` with the same lines. */
function tabular(table: string, header: string, body: string): string {
  if (!/^.*\n.*\|/.test(table)) return table;
  const row = (line: string) =>
    `${line
      .trim()
      .replace(/^\||\|$/g, "")
      .replace(/\$[^$]*\$|\|/g, (part) => (part === "|" ? "&" : part))}\\\\ `;
  const rows = body.replace(/.+/g, row).replace(/\n?$/, "\\end{tabular}$&");
  return `\\begin{tabular}{}${row(header)}\n\\hline\n${rows}`;
}

function editsOf(node: Node, text: string): Edit[] {
  const [from = 0, to = 0] = [node.position?.start.offset, node.position?.end.offset];
  const written = text.slice(from, to);
  const inner = "children" in node ? node.children.flatMap((child) => editsOf(child, text)) : [];
  const around = (before: string, after: string, marks = /^/): Edit[] => [
    { from, to: from + (marks.exec(written)?.[0].length ?? 0), latex: before },
    ...inner,
    { from: to, to, latex: after },
  ];
  const matches = (pattern: RegExp, edit: (match: RegExpExecArray) => Partial<Edit>) =>
    [...written.matchAll(pattern)].map((match) => ({
      from: from + match.index,
      to: from + match.index + match[0].length,
      ...edit(match),
    }));
  switch (node.type) {
    case "heading":
      return around(`${HEADINGS[node.depth - 1] ?? "\\paragraph"}{`, "}\\par", /^#*/);
    case "list":
      return around("\\begin{itemize}", "\\end{itemize}");
    case "listItem":
      return around("\\item{}", "", /^\S+/);
    case "html":
      return matches(/<!--([\s\S]*?)-->/g, ([, body = ""]) => ({ comment: instructionIn(body) }));
    case "code":
      if (node.lang !== "math") return [{ from, to, latex: "\\par" }];
      return matches(/^\S+|(?<=[\n\s])[`~]+$/g, () => ({ latex: "$$" }));
    case "inlineCode":
      // GitHub writes $`x`$.
      if (text[from - 1] === "$" && text[to] === "$") return matches(/^`+|`+$/g, () => ({}));
      return [{ from, to }];
    case "blockquote":
      return [...inner, ...matches(/^[ >]*>/gm, () => ({}))];
    default:
      return inner;
  }
}

export function markdownTokens(written: string, source: Source): Token[] {
  const text = written
    .replace(FRONT_MATTER, blank)
    .replace(/\\\\\\\\/g, "\\\\  ")
    .replace(TABLE, tabular);
  const outline = text
    .replace(DISPLAY, (display) => (display.includes("<!--") ? display : flat(display)))
    .replace(ADMONITION, (block) => block.replace(/^ {4}/gm, "xxx "));
  const edits = fromMarkdown(outline).children.flatMap((node) => editsOf(node, text));
  const parts: Token[][] = [];
  let [offset, line] = [0, 1];
  for (const { from, to, latex = "", comment } of [
    ...edits.toSorted((a, b) => a.from - b.from),
    { from: text.length, to: text.length },
  ] as Edit[]) {
    const kept = text.slice(offset, from);
    parts.push(tokenize(kept, source, { line, hasComments: false }));
    line += lineBreaks(kept);
    const place = { text: "%", source, line };
    parts.push(comment === undefined ? tokensAt(latex, place) : [{ ...place, comment }]);
    line += lineBreaks(text.slice(Math.max(offset, from), to));
    offset = Math.max(offset, to);
  }
  return parts.flat();
}

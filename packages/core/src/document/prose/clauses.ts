/** From the layout of a formula to its clauses: rows are joined into chains, and lists are taken apart. */
import { spell, type Token } from "../source/index.ts";
import type { Atom } from "./atoms.ts";

export interface Side {
  readonly text: string;
  readonly file?: string;
  /** The line of each character of the text; for an empty side, that of the relation. */
  readonly lines: readonly number[];
  /** The label of its row. */
  readonly label?: string;
}

/** An expression alone, or a chain such as `a = b \le c`. */
export interface Clause {
  readonly sides: readonly Side[];
  /** One between each two sides, with what is written over it. */
  readonly relations: readonly { readonly text: string; readonly remark?: string }[];
  readonly text: string;
  readonly isDisplay: boolean;
  /** It is the first clause of a display, and so what the display is there to show. */
  readonly opensDisplay?: boolean;
  /** The same for the clauses of one formula. */
  readonly formula: object;
}

export const firstLine = ({ sides }: Clause): number => sides[0]?.lines[0] ?? 0;
export const lastLine = ({ sides }: Clause): number => sides.at(-1)?.lines.at(-1) ?? 0;

const isBlank = ({ text, kind }: Atom) => text === " " || kind === "label" || kind === "remark";
const isLayout = (atom: Atom) => isBlank(atom) || atom.kind === "cell" || atom.kind === "gap";
const isLink = (atom?: Atom) => atom?.kind === "relation" || atom?.kind === "operator";
const hasRelation = (atoms: readonly Atom[]) => atoms.some(({ kind }) => kind === "relation");
const first = (atoms: readonly Atom[]) => atoms.find((atom) => !isLayout(atom));
const last = (atoms: readonly Atom[]) => atoms.findLast((atom) => !isLayout(atom));

function splitAt(atoms: readonly Atom[], isCut: (atom: Atom, i: number) => boolean): Atom[][] {
  const parts: Atom[][] = [[]];
  for (const [i, atom] of atoms.entries()) {
    if (isCut(atom, i)) parts.push([]);
    else parts.at(-1)?.push(atom);
  }
  return parts;
}

/** Does `next` go on with a formula that `previous` began? A row such as `-x = y` begins one of its own. */
export function continues(previous: readonly Atom[], next: readonly Atom[]): boolean {
  const start = first(next);
  if (isLink(last(previous))) return true;
  const isIndented = next.find((atom) => !isBlank(atom)) !== start;
  return start?.text === "-" ? isIndented || !hasRelation(next) : isLink(start);
}

/** The runs of a row between its gaps and its words. Space beside a relation or an operator is only space. */
function segmentsOf(row: readonly Atom[]): Atom[][] {
  const segments: Atom[][] = [[]];
  for (const [i, atom] of row.entries()) {
    const current = segments.at(-1) as Atom[];
    if (atom.kind === "words") segments.push([atom], []);
    else if (atom.kind !== "cell" && atom.kind !== "gap") current.push(atom);
    else if (first(current)) {
      const rest = row.slice(i + 1, i + 200);
      const isModulus = /^\\[pb]?mod$/.test(first(rest)?.text ?? "");
      const isApart = last(current)?.kind === "comma" || atom.text === ";";
      if (isApart || !(isModulus || isLink(last(current)) || isLink(first(rest)))) segments.push([]);
    }
  }
  return segments.filter((segment) => first(segment));
}

/** Each row's first segment joins the chain above it if it goes on with it, whatever remarks stand between. */
function joinRows(atoms: readonly Atom[]): Atom[][] {
  const segments: Atom[][] = [];
  let chain: Atom[] | undefined;
  for (const row of splitAt(atoms, ({ kind }) => kind === "row")) {
    const label = row.find(({ kind }) => kind === "label");
    const labelled = (segment: Atom[]) =>
      label && segment[0]?.kind !== "words" ? [label, ...segment] : segment;
    const [head, ...rest] = segmentsOf(row).map(labelled);
    if (!head) continue;
    const isWords = head[0]?.kind === "words";
    const isFactor =
      chain && !isWords && !hasRelation(head) && hasRelation(chain) && last(chain)?.kind !== "comma";
    if (chain && !isWords && (continues(chain, row) || isFactor)) {
      // A sign at the end of a row may be repeated at the start of the next.
      const repeated =
        isLink(first(head)) && first(head)?.text === last(chain)?.text ? first(head) : undefined;
      chain.push({ kind: "row", text: " ", tokens: [] }, ...head.filter((atom) => atom !== repeated));
    } else {
      segments.push(head);
      if (!isWords) chain = head;
    }
    segments.push(...rest);
    const all = [head, ...rest];
    chain = all.findLast((_, i) => /[⇒⇔]/.test(all[i - 1]?.[0]?.text ?? "")) ?? chain;
  }
  return segments;
}

/** `F_0 = 0, F_1 = 1` is two clauses, but `m, n \ge 0` and `n = 0, 1, 2, \ldots` are one each. */
function splitList(segment: readonly Atom[]): Atom[][] {
  const commas = segment.filter(({ kind }) => kind === "comma");
  const items = splitAt(segment, ({ kind }) => kind === "comma");
  const isLetter = (item: Atom[]) =>
    /^(?:[a-zA-Z]|\\(?!.?dots)[a-z]+)$/.test(
      item
        .map(({ text }) => text)
        .join("")
        .trim(),
    );
  const clauses: Atom[][] = [];
  for (const [i, item] of items.entries()) {
    if (!first(item)) continue;
    const open = clauses.at(-1);
    const leadsOn =
      isLetter(item) &&
      items.slice(i + 1).some(hasRelation) &&
      !/dots/.test(first(items[i - 1] ?? [])?.text ?? "");
    if (open && (!hasRelation(open) || !(hasRelation(item) || leadsOn)))
      open.push(commas[i - 1] as Atom, ...item);
    else clauses.push([...item]);
  }
  return clauses;
}

function sideOf(atoms: readonly Atom[], place: Token, label?: string): Side {
  const tokens = atoms.flatMap((atom) =>
    atom.kind === "label" || atom.kind === "remark" ? [] : atom.tokens,
  );
  let text = "";
  const lines: number[] = [];
  for (const [i, token] of tokens.entries()) {
    if (token.text === " " && (text === "" || text.endsWith(" "))) continue;
    text += spell(token, tokens[i + 1]);
    while (lines.length < text.length) lines.push(token.line);
  }
  return { text: text.trimEnd(), file: place.source.name, lines: text ? lines : [place.line], label };
}

function clauseOf(atoms: readonly Atom[], isDisplay: boolean, formula: object): Clause {
  const relations: Clause["relations"][number][] = [];
  const sides: Side[] = [];
  let [start, label, remark]: [number, string?, string?] = [0];
  const close = (end: number) => {
    const own = atoms.slice(start, end);
    const place =
      (first(own) ?? atoms[end] ?? atoms[start - 1] ?? first(atoms))?.tokens[0] ?? first(atoms)?.tokens[0];
    sides.push(sideOf(own, place as Token, label));
    start = end + 1;
  };
  let rowLabel: string | undefined;
  for (const [i, atom] of atoms.entries()) {
    if (atom.kind === "row") rowLabel = undefined;
    else if (atom.kind === "label") rowLabel = atom.text;
    else if (atom.kind === "remark") remark = atom.text;
    else if (atom.kind === "relation") {
      close(i);
      relations.push({ text: atom.tokens.map(({ text }) => text).join(""), remark });
      [label, remark] = [undefined, undefined];
    } else if (!isBlank(atom)) label ??= rowLabel;
  }
  close(atoms.length);
  const text = sides.map((side, i) => `${relations[i - 1]?.text ?? ""} ${side.text}`.trim()).join(" ");
  return { sides, relations, text, isDisplay, formula };
}

/** The full stop that ends a sentence inside a formula, as opposed to that of `\right.` or of `...`. */
function fullStopOf(atoms: readonly Atom[]): Atom | undefined {
  const [before, end] = atoms.filter((atom) => !isLayout(atom) && atom.kind !== "row").slice(-2);
  return end?.text === "." && before?.text !== "\\right" && before?.text !== "." ? end : undefined;
}

/** The clauses of a formula, and the words between them. */
export function clausesOf(atoms: readonly Atom[], isDisplay: boolean): (Clause | string)[] {
  const stop = fullStopOf(atoms);
  const parts = joinRows(atoms.filter((atom) => atom !== stop)).flatMap((segment): (Clause | string)[] =>
    segment[0]?.kind === "words"
      ? [segment[0].text]
      : splitList(segment).map((clause) => clauseOf(clause, isDisplay, atoms)),
  );
  const [opening] = parts;
  if (isDisplay && typeof opening === "object") parts[0] = { ...opening, opensDisplay: true };
  return stop ? [...parts, ". "] : parts;
}

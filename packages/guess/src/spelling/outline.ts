import { isLatex, type Span, type Token, tokensOf } from "./tokens.ts";

export interface Group extends Span {
  readonly type: "group";
  readonly text: string;
  readonly open: Token;
  readonly close: Token;
  readonly sums: readonly Sum[];
}

export type Item = Token | Group;

/** Its span starts at its sign. */
export interface Term extends Span {
  readonly sign?: Token;
  readonly items: readonly Item[];
}

export interface Sum extends Span {
  readonly terms: readonly Term[];
  /** The separators on either side. */
  readonly before?: Token;
  readonly after?: Token;
}

/** An item, with what surrounds it. */
export interface Position<T extends Item = Item> {
  readonly item: T;
  readonly previous?: Item;
  readonly next?: Item;
  readonly term: Term;
  readonly sum: Sum;
  /** The group that holds the sum. */
  readonly parent?: Position<Group>;
}

export interface Outline {
  readonly text: string;
  readonly isLatex: boolean;
  /** It has no left side of its own, as a step of a derivation has none. */
  readonly isSide: boolean;
  readonly tokens: readonly Token[];
  /** Those outside all brackets. */
  readonly sums: readonly Sum[];
  /** Of every item at every depth, in the order of the text. */
  readonly positions: readonly Position[];
}

const spanOf = (parts: readonly Span[]): Span => ({ from: parts[0]?.from ?? 0, to: parts.at(-1)?.to ?? 0 });

/** A sign after `^`, `*` or `/` belongs to the factor that follows. */
function termsOf(items: readonly Item[]): Term[] {
  const runs: Item[][] = [];
  for (const [i, item] of items.entries()) {
    const previous = items[i - 1];
    const isInside = previous?.type === "sign" || (previous?.type === "operator" && previous.text !== "!");
    if (!previous || (item.type === "sign" && !isInside)) runs.push([]);
    runs.at(-1)?.push(item);
  }
  return runs.map((run) =>
    run[0]?.type === "sign"
      ? { ...spanOf(run), sign: run[0], items: run.slice(1) }
      : { ...spanOf(run), items: run },
  );
}

function sumsOf(items: readonly Item[]): Sum[] {
  const sums: Sum[] = [];
  let run: Item[] = [];
  let before: Token | undefined;
  for (const item of [...items, undefined]) {
    if (item && item.type !== "separator" && item.type !== "heading") run.push(item);
    else {
      if (run.length > 0) sums.push({ ...spanOf(run), terms: termsOf(run), before, after: item });
      [run, before] = [[], item];
    }
  }
  return sums;
}

function locate(
  sums: readonly Sum[],
  parent: Position<Group> | undefined,
  positions: Position[],
): Position[] {
  for (const sum of sums)
    for (const term of sum.terms)
      for (const [i, item] of term.items.entries()) {
        const position = { item, previous: term.items[i - 1], next: term.items[i + 1], term, sum, parent };
        positions.push(position);
        if (item.type === "group") locate(item.sums, position as Position<Group>, positions);
      }
  return positions;
}

/** A bracket with no partner stays a token. */
export function outlineOf(text: string): Outline {
  const tokens = tokensOf(text);
  const items: Item[] = [];
  for (const token of tokens) {
    const start = token.type === "close" ? items.findLastIndex(({ type }) => type === "open") : -1;
    if (start < 0) items.push(token);
    else {
      const [open, ...inside] = items.splice(start) as [Token, ...Item[]];
      const { from, to } = spanOf([open, token]);
      items.push({
        type: "group",
        text: text.slice(from, to),
        from,
        to,
        open,
        close: token,
        sums: sumsOf(inside),
      });
    }
  }
  const sums = sumsOf(items);
  const isSide = !tokens.some(({ type }) => type === "heading") && sums.length === 1;
  return { text, isLatex: isLatex(text), isSide, tokens, sums, positions: locate(sums, undefined, []) };
}

export const isInteger = (item: Item | undefined): item is Token =>
  item?.type === "number" && !item.text.includes(".");

export const isNegative = ({ sign }: Term): boolean => sign !== undefined && sign.text !== "+";

export const isTimes = (item: Item | undefined): boolean =>
  /^(?:\*|·|\\cdot|\\times)$/.test(item?.text ?? "");

/** The value of a term that is one integer. */
export function integerOf(term: Term | undefined): bigint | undefined {
  const [item, more] = term?.items ?? [];
  return term && isInteger(item) && !more ? BigInt(item.text) * (isNegative(term) ? -1n : 1n) : undefined;
}

/** The index or arguments of the name at a position: the `(n-1)` of `a(n-1)`, the `n` of `a_n`. */
export function argumentOf({ item, next, term }: Position): Item | undefined {
  if (item.type !== "name") return undefined;
  if (next?.text === "_") return term.items[term.items.indexOf(next) + 1];
  return next?.type === "group" && next.open.text.endsWith("(") ? next : undefined;
}

export const contains = (outer: Span, inner: Span): boolean =>
  outer.from <= inner.from && inner.to <= outer.to;

export const isInequality = (token: Token | undefined): boolean =>
  /^(?:[<>]=?|=<|[≤≥]|\\[lg](?:t|eq?(?:slant)?))$/.test(token?.text ?? "");

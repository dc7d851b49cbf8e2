/** What the names in a formula mean, where neither the formula nor the language says. */
import {
  build,
  type Call,
  calls,
  type Formula,
  freeVariables,
  type Node,
  type Proposition,
  standardFunction,
} from "@seqcheck/formula";
import { type Line, split } from "../split/line.ts";
import { isAboutSubject, type Subject } from "../subject.ts";
import { borrowed, definedInRemarks } from "./borrowed.ts";
import { OF_NUMBERS, OF_SERIES, RIVALS } from "./customs.ts";
import { asSeries, citedSeries, meaningsOfGloss, membership } from "./glossed.ts";
import {
  headOf,
  isIntroduced,
  keyOf,
  type Meaning,
  meaning,
  mentions,
  ownMeaning,
  PARAMETERS,
  parts,
} from "./meaning.ts";

/** A definition may need another, but not without end. */
const MAX_NAMES = 8;

/** `F = A000045`. */
function isRenaming({ claim }: Proposition, name: string): boolean {
  const [left, right] = build.equationSides(claim) ?? [];
  return left?.kind === "variable" && right?.kind === "variable" && right.name === name;
}

/** A sequence without its index, or a product without its sign. */
const bare = (name: string) =>
  /^(?:A\d{6}|a)$/.test(name) ? [`${name}(n)`] : /^[a-z]{2}$/.test(name) ? [[...name].join("*")] : [];

const keysIn = (nodes: readonly Node[]) => [
  ...nodes.flatMap(calls).map(keyOf),
  ...nodes.flatMap((node) => [...freeVariables(node)].map((name) => `${name}/0`)),
];

/** The names of one formula, and what each may mean. */
export class Names {
  private readonly defined: ReadonlySet<string | undefined>;
  private readonly heads: ReadonlySet<string | undefined>;
  private readonly known = new Map<string, readonly Meaning[]>();

  constructor(
    private readonly formula: Formula,
    private readonly line: Line,
    private readonly subject: Subject,
  ) {
    const series = formula.statements.flatMap(
      (one) => (one.kind === "generating-function" && one.name) || [],
    );
    const local = formula.where.map(headOf);
    // `F = A000045` gives a meaning to F(n).
    const renamed = local.flatMap((key) =>
      key?.endsWith("/0") ? [1, 2].map((n) => `${parts(key)[0]}/${n}`) : [],
    );
    this.defined = new Set([...local, ...renamed, ...series.map((name) => `${name}/1`)]);
    this.heads = new Set(formula.statements.map(headOf));
  }

  /** The meanings that are stated: one for each name that has any. */
  get stated(): Meaning[] {
    const { line, subject } = this;
    const isPlain = line.glosses.length + subject.settled.meanings.length + line.source.earlier.length === 0;
    if (isPlain && !line.text.includes("inA")) return [];
    return this.keys([]).flatMap((key) => this.statedMeanings(key).find(({ isStated }) => isStated) ?? []);
  }

  /** Every way to give a meaning to each name that needs one, the likeliest first. */
  *choices(chosen: readonly Meaning[] = []): Iterable<readonly Meaning[]> {
    const key = this.keys(chosen).find(
      (one) => !chosen.some((other) => other.key === one) && this.meanings(one).length > 0,
    );
    if (key === undefined || chosen.length === MAX_NAMES) return yield chosen;
    for (const one of this.meanings(key)) yield* this.choices([...chosen, one]);
  }

  private keys(chosen: readonly Meaning[]): string[] {
    const { statements, where } = this.formula;
    const borrowedNodes = chosen.flatMap((one) => (one.isBorrowed ? one.where : []));
    return [...new Set(keysIn([...statements, ...where, ...borrowedNodes]))].filter(
      (key) => !this.defined.has(key),
    );
  }

  private statedMeanings(key: string): Meaning[] {
    const { line, subject, formula } = this;
    const [name] = parts(key);
    return [
      ...line.glosses
        .filter((gloss) => gloss.name === name)
        .flatMap((gloss) => meaningsOfGloss(gloss, key, subject)),
      ...citedSeries(key, formula, subject),
      ...membership(key, subject),
      ...(this.isUnknown(key)
        ? [...this.announced(key), ...subject.settled.meanings.filter((one) => one.key === key)]
        : []),
    ];
  }

  /** "Let F(n) = A000045" on a line of its own holds for the rest of its contribution. */
  private announced(key: string): Meaning[] {
    const { line, subject } = this;
    const above = line.source.earlier.findLast(
      ({ text }) => /^(?:let|here|with)\b/i.test(text) && mentions(text, key),
    );
    const glosses = above ? split(above, subject).glosses.filter(({ name }) => name === parts(key)[0]) : [];
    return glosses.flatMap((gloss) => meaningsOfGloss(gloss, key, subject));
  }

  private meanings(key: string): readonly Meaning[] {
    const found = this.known.get(key) ?? [
      ...this.statedMeanings(key),
      ...(this.isUnknown(key) ? this.guesses(key) : this.rivals(key)),
    ];
    const distinct = found.filter((one, i) => found.findIndex(({ text }) => text === one.text) === i);
    this.known.set(key, distinct);
    return distinct;
  }

  /** In `b(n) = n^2, a(n) = b(n) + 1` the first statement defines b. */
  private isLocal = (key: string) =>
    this.heads.has(key) && this.formula.statements.some((one) => headOf(one) === "a/1");

  private isUnknown(key: string): boolean {
    const [name, arity] = parts(key);
    if (arity === 0) return !this.isIndex(name);
    if (this.subject.scope.lookup(name, arity) || this.isLocal(key)) return false;
    // Of a series, phi and eta are Ramanujan's and Dedekind's functions.
    return !standardFunction(name, arity) || (OF_SERIES.has(key) && this.isOfSeries(key));
  }

  private isOfSeries(key: string): boolean {
    const terms = [...this.formula.statements, ...this.formula.where]
      .flatMap(calls)
      .filter((term) => keyOf(term) === key);
    return terms.some(({ args }) =>
      [...freeVariables(args.at(-1) as Node)].some((name) => /^[qtxz]$/.test(name)),
    );
  }

  /** A standard function on which authors differ: as the language has it, and as others do. */
  private rivals(key: string): Meaning[] {
    const [name, arity] = parts(key);
    const standard = this.subject.scope.lookup(name, arity) ? undefined : standardFunction(name, arity);
    const rivals = (RIVALS.get(`${standard?.name}/${arity}`) ?? [])
      .filter((body) => !mentions(body, key))
      .slice(0, 1);
    return rivals.flatMap((body) => [meaning(key, name + PARAMETERS[arity], true), meaning(key, body)]);
  }

  private isIndex(name: string): boolean {
    const isTerm = (term: Call) => !standardFunction(term.name, term.args.length);
    const firstTerms = this.formula.statements.flatMap((one) => calls(one).find(isTerm) ?? []);
    return /^(?:[nxq]|Pi|infinity)$/.test(name) || firstTerms.some((term) => freeVariables(term).has(name));
  }

  private guesses(key: string): Meaning[] {
    const { line, subject } = this;
    const [name, arity] = parts(key);
    const inRemarks = definedInRemarks(key, line);
    if (inRemarks) return inRemarks;
    const given = (bodies: readonly string[] = []) => bodies.map((body) => meaning(key, body));
    const others = this.heads.has(key) ? [] : [...borrowed(key, line, subject)];
    if (arity === 0 && this.formula.where.some((one) => isRenaming(one, name))) return [];
    if (arity === 0) return [...others, ...given(OF_NUMBERS.get(key) ?? bare(name))];
    const remarks = line.remarks.map(({ text }) => text).join(" ");
    const cited = [...new Set(remarks.match(/\bA\d{6}\b/g))];
    if (this.isOfSeries(key)) {
      const series = (id: string) =>
        arity === 1
          ? (["ordinary", "exponential"] as const).map((type) => asSeries(key, `${id}(u)`, type, subject))
          : [];
      const isOwn = name === "A" || this.heads.has(key);
      const polynomials = arity === 2 ? given(OF_NUMBERS.get(key)) : [];
      return [
        ...others,
        ...given(OF_SERIES.get(key)),
        ...(isOwn ? series("a") : []),
        ...cited.flatMap(series),
        ...polynomials,
      ];
    }
    // Beside a(n), another letter is another sequence, unless the name says otherwise.
    const isAlone = !this.formula.statements.some((one) => isAboutSubject(one, subject));
    const isNamed = isIntroduced(subject.entry.name, key) || (isAlone && this.heads.has(key));
    const own =
      (isAlone || isNamed) && (arity === 1 || (arity === 2 && subject.layout)) ? [ownMeaning(key)] : [];
    const listed = given(cited.map((id) => id + PARAMETERS[arity]));
    return [...(isNamed ? own : []), ...others, ...given(OF_NUMBERS.get(key)), ...listed, ...own];
  }
}

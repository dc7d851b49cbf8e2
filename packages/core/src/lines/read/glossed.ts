/** The meanings that a gloss gives to its name, and those that an A-number has in its place. */
import { NoValue, toIndex } from "@seqcheck/exact";
import {
  calls,
  type Formula,
  freeVariables,
  type Native,
  seriesOf,
  standardFunction,
  unknownsOf,
} from "@seqcheck/formula";
import { definedScope } from "../../check/scopes.ts";
import type { Gloss } from "../split/glosses.ts";
import type { Subject } from "../subject.ts";
import { VOCABULARY } from "../words/vocabulary.ts";
import { keyOf, type Meaning, meaning, PARAMETERS, parts } from "./meaning.ts";

/** The name as the generating function of `sequence`, a formula in u. Without arguments, it is that function of x. */
export function asSeries(key: string, sequence: string, type: Gloss["series"], { scope }: Subject): Meaning {
  const [name, arity] = parts(key);
  const listed = /^(\w+)\(u\)$/.exec(sequence)?.[1];
  const isListed = listed !== undefined && scope.lookup(listed, 1) !== undefined;
  const inner = isListed ? scope : definedScope([`c(u) = ${sequence}`], scope);
  const about = `the ${type === "exponential" ? "e.g.f." : "g.f."} of ${sequence.replace(/\bu\b/g, "n")}`;
  const binding = { ...seriesOf(name, isListed ? listed : "c", inner, type === "exponential"), about };
  const where = arity === 0 ? meaning(key, `${name}(x)`).where : [];
  return { key, text: `${name} as ${about}`, where, bindings: [binding] };
}

function seriesMeanings({ term, cited, series }: Gloss, key: string, subject: Subject): Meaning[] {
  const arity = parts(key)[1];
  if (arity > 1) return [];
  const known = term ?? VOCABULARY.find(({ id }) => id !== undefined && id === cited);
  const isKnown = series === "ordinary" && known?.series && (!cited || cited === known.id);
  if (isKnown) return [meaning(key, arity === 0 ? known.series.replace(/\bu\b/g, "x") : known.series)];
  const sequences = cited ? [`${cited}(u)`] : (term?.meanings[1] ?? ["a(u)"]);
  return sequences.map((sequence) => asSeries(key, sequence, series, subject));
}

function plainMeanings({ term, cited }: Gloss, key: string): Meaning[] {
  const [name, arity] = parts(key);
  const parameters = PARAMETERS[arity] ?? "";
  const usual = arity > 0 && standardFunction(name, arity) ? [name + parameters] : [];
  const listed = cited && arity > 0 && cited !== name ? [cited + parameters] : [];
  // An A-number keeps its own terms, whatever it is called.
  const bodies = /^A\d/.test(name) ? [] : [...(term?.meanings[arity] ?? []), ...listed, ...usual];
  return bodies.map((body) => meaning(key, body));
}

/** The first is stated, if every word of the gloss was understood. */
export const meaningsOfGloss = (gloss: Gloss, key: string, subject: Subject): Meaning[] =>
  (gloss.series ? seriesMeanings(gloss, key, subject) : plainMeanings(gloss, key)).map((one, i) => ({
    ...one,
    isStated: gloss.isWhole && i === 0,
  }));

/** In a generating function, `A000081(x)` is that of the entry. */
export function citedSeries(key: string, { statements, where }: Formula, subject: Subject): Meaning[] {
  const series = statements.find((one) => one.kind === "generating-function");
  if (!series || !/^A\d{6}\/1$/.test(key)) return [];
  const [x = ""] = [...statements, ...where].flatMap(unknownsOf);
  const terms = [...statements, ...where].flatMap(calls).filter((term) => keyOf(term) === key);
  if (!terms.every((term) => freeVariables(term).has(x))) return [];
  const types =
    series.type === "exponential" ? (["exponential", "ordinary"] as const) : (["ordinary"] as const);
  return types.map((type) => asSeries(key, `${parts(key)[0]}(u)`, type, subject));
}

/** `inA000040(n)` is 1 if n is among the terms of that increasing sequence, and 0 if it is passed over. */
export function membership(key: string, { options }: Subject): Meaning[] {
  const [name, arity] = parts(key);
  const id = /^in(A\d{6})$/.exec(name)?.[1];
  if (!id || arity !== 1) return [];
  const values = options.library?.(id)?.terms.values ?? [];
  const isIncreasing = values.length > 0 && values.every((value, i) => value >= (values[i - 1] ?? value));
  const apply: Native["apply"] = ([number = 0n]) => {
    const n = toIndex(number, name);
    if (!isIncreasing) throw new NoValue("unknown", `missing data: no terms of ${id} in increasing order`);
    if (n > (values.at(-1) ?? 0n)) throw new NoValue("missing", `the terms of ${id} end before ${n}`);
    return BigInt(values.includes(n));
  };
  const binding = {
    kind: "native",
    name,
    arity,
    apply,
    about: `1 at the terms of ${id}, and 0 between them`,
  } as const;
  return [{ key, text: name, where: [], bindings: [binding], isStated: true }];
}

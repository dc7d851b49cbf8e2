/**
 * A combination of 1, n and one or two expressions in the standard functions, such as sigma(n) - n; or the partial
 * sums of one. Once 1, n and the terms are projected out, an expression that serves alone is 0, and two that serve
 * together are parallel. So pairs are found by hashing, and not by trying each.
 */
import { Fp, isRational, type Rational, type Terms } from "@seqcheck/exact";
import {
  combination,
  combinationFor,
  definition,
  differences,
  type Fit,
  functionOf,
  type Kind,
  type Part,
  residues,
  upTo,
} from "../fit/index.ts";
import { RATIONAL } from "./linear.ts";

const MAX_TERMS = 120;
const FEWEST_TERMS = 10;
/** Expressions are first evaluated at only so many indices. */
const SAMPLE = 20;
/** The first terms may be exceptions. */
const SKIPPED = 2;
const MAX_TRIALS = 40;

const words = (text: string) =>
  text
    .trim()
    .split(/\s+/)
    .map((word) => word.replaceAll("~", " "));

/** In each, @ is the argument. */
const COMMON =
  "sigma(@) tau(@) phi(@) prime(@) omega(@) bigomega(@) primepi(@) gpf(@) spf(@) hammingweight(@) sumdigits(@)";
const RARER = `mu(@) abs(mu(@)) rad(@) core(@) isprime(@) valuation(@,2) 2^valuation(@,2) valuation(@,3) floor(sqrt(@))
  floor(log_2(@)) 2^floor(log_2(@)) sigma_2(@) sigma_3(@) 2^omega(@) (-1)^bigomega(@) (hammingweight(@)~mod~2)`;
const OF_N = `n^2 n^3 2^n (-1)^n n! n^n n^(n-1) n^(n-2) (n+1)^n (n+1)^(n-1) (n-1)^n n^(n+1) Fibonacci(n) Catalan(n) Bell(n) numbpart(n)
  binomial(2*n,n) prime(n+2) floor(sqrt(n))^2 ceiling(sqrt(n)) ceiling(sqrt(n))^2 round(sqrt(n)) round(sqrt(2*n)) round(sqrt(2*n))^2
  floor(sqrt(2*n)) floor(n^(1/3)) floor(n^(3/2)) ceiling(log_2(n)) floor(log_3(n)) 3^floor(log_3(n)) floor(log_10(n)) floor(log(n))
  2^hammingweight(n) 3^hammingweight(n) (n~XOR~floor(n/2)) (n~XOR~(2*n)) (n~AND~(2*n)) (n~OR~(2*n)) hammingweight(n~XOR~floor(n/2))
  n/2^valuation(n,2) n/3^valuation(n,3) valuation(n,5) n/rad(n) n/spf(n) n/gpf(n) n/core(n) sqrt(n/core(n)) 2^bigomega(n) (-1)^omega(n)
  sumdigits(n,3) sumdigits(n,4) sumdigits(n,5) sumdigits(n,6) sumdigits(n,7) sumdigits(n,8) sumdigits(n,9) sumdigits(n^3) sumdigits(2^n)
  sumdigits(3^n) sumdigits(n!) sumdigits(Fibonacci(n)) hammingweight(3*n) hammingweight(3^n) floor(log_10(n!)) floor(log_2(n!))
  [omega(n)=1] [floor(sqrt(n))^2=n] primepi(gpf(n)) primepi(spf(n)) 2^prime(n) prime(n)^3 prime(n)^4 prime(n)*prime(n+1) n^tau(n) n^(tau(n)/2)`;
const ARGUMENTS = "n+1 n-1 2*n 2*n+1 2*n-1 n^2 prime(n) prime(n)-1 prime(n)+1";

interface Expression {
  readonly text: string;
  /** The length of a description of it. */
  readonly bits: number;
  readonly at: ReturnType<typeof functionOf>;
}

let expressions: readonly Expression[] | undefined;

function dictionary(): Expression[] {
  const [common, rarer] = [words(COMMON), words(RARER)];
  const of = (functions: readonly string[], inner: readonly string[]) =>
    inner.flatMap((argument) => functions.map((f) => f.replaceAll("@", argument)));
  const plain = ["n", ...of(common, ["n"])];
  const core = plain.slice(0, 5);
  const pairs = (among: readonly string[], join: (f: string, g: string) => string) =>
    among.flatMap((f, i) => among.slice(0, i).map((g) => join(g, f)));
  const tiers = [
    plain.slice(1),
    [...of(rarer, ["n"]), ...words(OF_N)],
    [
      ...of(common, words(ARGUMENTS)),
      ...of(rarer, ["n+1"]),
      ...of(common, core.slice(1, 4)),
      ...plain.slice(1).map((f) => `${f}^2`),
      ...pairs([...plain, "mu(n)"], (f, g) => `${f}*${g}`),
      ...pairs(core, (f, g) => `gcd(${f},${g})`),
      ...pairs(core, (f, g) => `lcm(${f},${g})`),
      ...pairs(core, (f, g) => `(${f} mod ${g})`),
      ...pairs(core, (f, g) => `(${g} mod ${f})`),
      ...pairs(core, (f, g) => `floor(${f}/${g})`),
      ...pairs(core, (f, g) => `floor(${g}/${f})`),
      ...upTo(11).map((m) => `(prime(n) mod ${m + 2})`),
    ],
  ];
  return tiers.flatMap((tier) =>
    tier.map((text) => ({
      text: text.replace(/,/g, ", "),
      bits: 2 + Math.log2(tier.length),
      at: functionOf(text, "n"),
    })),
  );
}

/** Takes from a vector its components along some others, modulo the prime, and scales it to start with 1. */
function projector(basis: readonly (readonly number[])[]): (vector: readonly number[]) => number[] {
  const reduced: number[][] = [];
  const project = (vector: readonly number[]) => {
    const rest = reduced.reduce(
      (v, row) => {
        const factor = v[row.indexOf(1)] ?? 0;
        return v.map((x, i) => Fp.reduce(x - factor * (row[i] as number)));
      },
      [...vector],
    );
    const inverse = Fp.invert(rest.find(Boolean) ?? 0);
    return rest.map((x) => Fp.reduce(x * inverse));
  };
  for (const vector of basis) reduced.push(project(vector));
  return project;
}

type Sampled = readonly [expression: Expression, residues: readonly number[]];

/** The expressions, alone or in pairs, that give the sampled terms: the simplest first. */
function choicesFor(sample: Terms, sampled: readonly Sampled[]): Expression[][] {
  const line = [sample.values.map(() => 1), upTo(sample.values.length)];
  const [withoutLine, withoutTerms] = [
    projector(line),
    projector([...line, residues(sample.values, Fp.PRIME)]),
  ];
  const parallel = new Map<string, Sampled[]>();
  const choices: Expression[][] = [];
  for (const one of sampled) {
    const [expression, vector] = one;
    const direction = withoutTerms(vector);
    if (!direction.some(Boolean)) choices.push([expression]);
    else {
      const others = parallel.get(`${direction}`) ?? [];
      for (const [other, its] of others)
        if (`${withoutLine(its)}` !== `${withoutLine(vector)}`) choices.push([other, expression]);
      parallel.set(`${direction}`, [...others, one]);
    }
  }
  return choices.sort((a, b) => bitsOf(a) - bitsOf(b)).slice(0, MAX_TRIALS);
}

const bitsOf = (choice: readonly Expression[]) => choice.reduce((total, { bits }) => total + bits, 0);

function valuesOf({ at }: Expression, { offset, values }: Terms): Rational[] | undefined {
  const all = values.map((_, i) => at(offset + BigInt(i)));
  return all.every(isRational) ? all : undefined;
}

const skipping = ({ offset, values }: Terms, count: number): Terms => ({
  offset: offset + BigInt(count),
  values: values.slice(count),
});

/** The first choice that gives all the terms but the first few. */
function combine(terms: Terms, choices: readonly Expression[][]) {
  for (const choice of choices)
    for (let given = 0; given <= SKIPPED; given++) {
      const rest = skipping(terms, given);
      const columns = choice.map((expression) => valuesOf(expression, rest));
      if (!columns.every((column) => column !== undefined)) continue;
      const weights = combinationFor(rest.values, [
        ...columns,
        rest.values.map((_, i) => rest.offset + BigInt(i)),
        rest.values.map(() => 1n),
      ]);
      if (!weights) continue;
      const texts = [...choice.map(({ text }) => text), "n", ""];
      const parts = weights.map((weight, j): Part => [weight, texts[j] as string]);
      return {
        given,
        text: combination(parts),
        parameters: 2 * given + weights.filter(Boolean).length,
        choice: bitsOf(choice),
      };
    }
  return undefined;
}

function fit({ offset, values }: Terms): Fit[] {
  if (values.length < FEWEST_TERMS || offset < -1n || offset > 1000n) return [];
  const terms = { offset, values: values.slice(0, MAX_TERMS) };
  const sampleOf = (all: Terms) =>
    skipping(all, Math.max(all.values.length - SAMPLE, Number(offset - all.offset) + SKIPPED + 1));
  expressions ??= dictionary();
  const sampled = expressions.flatMap((expression): Sampled[] => {
    const column = valuesOf(expression, sampleOf(terms));
    return column ? [[expression, residues(column, Fp.PRIME)]] : [];
  });
  const direct = combine(terms, choicesFor(sampleOf(terms), sampled));
  if (direct) return [{ ...direct, forms: [definition(terms, direct.given, direct.text)] }];
  const steps = combine(differences(terms), choicesFor(sampleOf(differences(terms)), sampled));
  if (!steps) return [];
  const step = steps.text.startsWith("-") ? `- ${steps.text.slice(1)}` : `+ ${steps.text}`;
  return [
    {
      forms: [definition(terms, steps.given + 1, `a(n-1) ${step}`)],
      parameters: steps.parameters + 1,
      choice: steps.choice + 1,
    },
  ];
}

export const arithmetic: Kind = {
  name: "combination of standard functions",
  example: "a(n) = sigma(n) + phi(n) - 2*n for n >= 1",
  unless: RATIONAL,
  fit,
};

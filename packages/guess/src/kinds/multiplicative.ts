/** A multiplicative or additive function, whose value at p^e is sought among products of two small expressions. */
import { Budget, factorize, isRational, Q, type Rational, type Terms } from "@seqcheck/exact";
import { type Fit, functionOf, type Kind, product, quotient } from "../fit/index.ts";
import { RATIONAL } from "./linear.ts";

const MAX_TERMS = 256;
const FEWEST_TERMS = 15;

/** The simpler first. */
const ATOMS = `1 0 p e p^e -1 2 e+1 p-1 p+1 p^(e-1) (-1)^e p^e-1 p^e+1 [e=1] 3 2^e 3^e 4 p^2 2*e+1 e-1 2*e p-2 p+2
  (p^(e+1)-1)/(p-1) (p^e-1)/(p-1) p^(2*e) p^(3*e) p^(2*e-1) p^(2*e-2) p^(3*e-3) p^(4*e-4) p^2-1 p^2+1 p^3-1 p^3+1 p^4-1 p^2+p+1
  (p^(2*e+2)-1)/(p^2-1) (p^(3*e+3)-1)/(p^3-1) (p^(2*e+1)-1)/(p-1) (p^(2*e+1)+1)/(p+1) p^(2*e)+1 p^(2*e)-1 (p^(e+1)+(-1)^e)/(p+1)
  p^floor(e/2) p^ceiling(e/2) p^(e_mod_2) p^(2*floor(e/2)) p^(2*ceiling(e/2)) p^floor(e/3) p^ceiling(e/3) p^(e_mod_3) p^min(e,2)
  (e_mod_2) ((e+1)_mod_2) floor(e/2) floor(e/2)+1 ceiling(e/2) floor(e/3)+1 [e<=2] [e>1] min(e,2) e+2 3*e+1 binomial(e+2,2) binomial(e+3,3)
  (p-1)*e+p (p-1)^e (p+1)^e e^p e! numbpart(e) tau(e) sigma(e) phi(e) Fibonacci(e+1) hammingweight(e) 2^hammingweight(e) primepi(p)
  prime(e) prime(primepi(p)+1)^e primepi(p)^e`;

interface PrimePower {
  readonly p: bigint;
  readonly e: bigint;
  readonly value: bigint;
}

interface Atom {
  readonly text: string;
  readonly values: ReadonlyMap<PrimePower, Rational | undefined>;
}

/** The simplest product of two atoms, or multiple of one, that has these values. */
function ruleFor(
  powers: readonly PrimePower[],
  atoms: readonly Atom[],
): { text: string; parameters: number } | undefined {
  const fits = (at: (power: PrimePower) => Rational | undefined) =>
    powers.findLast((power) => at(power) !== power.value) === undefined;
  const times = (x?: Rational, y?: Rational) =>
    x === undefined || y === undefined ? undefined : Q.multiply(x, y);
  const single = atoms.find(({ values }) => fits((power) => values.get(power)));
  if (single) return { text: single.text, parameters: 1 };
  const sample = powers.find(({ value }) => value !== 0n) as PrimePower;
  const texts = atoms.flatMap((first, i) => {
    const at = first.values.get(sample);
    const constant = at ? Q.divide(sample.value, at) : 0n;
    const pairs = atoms
      .slice(0, i + 1)
      .filter((second) => fits((power) => times(first.values.get(power), second.values.get(power))));
    return [
      ...pairs.map((second) => product(second.text, first.text)),
      ...(fits((power) => times(constant, first.values.get(power)))
        ? [quotient(constant, [first.text])]
        : []),
    ];
  });
  const [text] = texts.sort((a, b) => a.length - b.length);
  return text === undefined ? undefined : { text, parameters: 2 };
}

/** The values at prime powers, if they combine to give the others. */
function primePowers(
  values: readonly bigint[],
  combine: (x: bigint, y: bigint) => bigint,
  unit: bigint,
): PrimePower[] | undefined {
  const powers: PrimePower[] = [];
  const at = (n: bigint) => values[Number(n) - 1] as bigint;
  for (let n = 1n; n <= values.length; n++) {
    const factors = factorize(n, new Budget(Infinity));
    if (factors.map(([p, e]) => at(p ** e)).reduce(combine, unit) !== at(n)) return undefined;
    if (factors.length === 1) powers.push(...factors.map(([p, e]) => ({ p, e, value: at(n) })));
  }
  return powers;
}

/** Primes that may have a rule of their own. */
const EXCEPTIONS = [[], [2n], [3n], [5n], [7n], [2n, 3n], [2n, 5n]];

function fit({ offset, values: all }: Terms): Fit[] {
  const values = all.slice(0, MAX_TERMS);
  if (offset !== 1n || values.length < FEWEST_TERMS) return [];
  const isAdditive = values[0] === 0n;
  const powers = isAdditive
    ? primePowers(values, (x, y) => x + y, 0n)
    : primePowers(values, (x, y) => x * y, 1n);
  if (!powers) return [];
  const atoms = ATOMS.split(/\s+/).map((word) => {
    const text = word.replaceAll("_", " ");
    const at = functionOf(text, "p", "e");
    return { text, values: new Map(powers.map((power) => [power, [at(power.p, power.e)].find(isRational)])) };
  });
  for (const exceptions of EXCEPTIONS) {
    const usual = ruleFor(
      powers.filter(({ p }) => !exceptions.includes(p)),
      atoms,
    );
    const rules = usual
      ? exceptions.flatMap((q) => {
          const rule = ruleFor(
            powers.filter(({ p }) => p === q),
            atoms,
          );
          return rule ? { ...rule, text: `a(${q}^e) = ${rule.text.replace(/\bp\b/g, `${q}`)}` } : [];
        })
      : [];
    if (!usual || rules.length < exceptions.length) continue;
    const others = exceptions.length === 0 ? "" : ` for ${exceptions.map((q) => `p != ${q}`).join(" and ")}`;
    const text = [...rules.map((rule) => rule.text), `a(p^e) = ${usual.text}${others}`].join(", ");
    const parameters = rules.reduce((count, rule) => count + 1 + rule.parameters, 1 + usual.parameters);
    return [
      {
        forms: [`${isAdditive ? "Additive" : "Multiplicative"} with ${text}`],
        parameters,
        choice: 5 * parameters,
      },
    ];
  }
  return [];
}

export const multiplicative: Kind = {
  name: "multiplicative rule",
  example: "Multiplicative with a(2^e) = 1, a(p^e) = p^e+1 for p != 2",
  unless: RATIONAL,
  fit,
};

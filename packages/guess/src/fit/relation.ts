/**
 * Linear relations with small integer coefficients. Most searches fail, and one elimination modulo a prime shows it.
 * A relation that exists is lifted by the Chinese remainder theorem and rational reconstruction (von zur Gathen and
 * Gerhard, Modern Computer Algebra, sections 5.4 and 5.10).
 */
import { abs, Fp, floorMod, L, type Matrix, type Rational, ratio, root } from "@seqcheck/exact";

/** The greatest below 2^26. They lift coefficients of up to about 110 bits; larger ones would convince nobody. */
const PRIMES = [
  67108859, 67108837, 67108819, 67108777, 67108763, 67108757, 67108753, 67108747, 67108739, 67108729,
];

/** A fraction is believed if its size is this much below what any residue would give. */
const MARGIN = 1n << 16n;

export const residues = (values: readonly Rational[], p: number): number[] =>
  values.map((x) => Fp.residue(x, p));

function reconstruct(residue: bigint, modulus: bigint): Rational | undefined {
  const bound = root(modulus / MARGIN, 2n);
  let [r0, r1, t0, t1] = [modulus, residue, 0n, 1n];
  while (r1 > bound) [r0, r1, t0, t1] = [r1, r0 % r1, t1, t0 - (r0 / r1) * t1];
  return abs(t1) <= bound ? ratio(r1, t1) : undefined;
}

/**
 * The relation among the fewest leading columns of a matrix, which is given modulo any prime, as coprime integers
 * that end in a positive one. `isUseful` passes over relations that hold whatever the terms are.
 */
export function relation(
  matrixModulo: (p: number) => Matrix<number>,
  isUseful: (vector: readonly number[]) => boolean = () => true,
): bigint[] | undefined {
  let modulus = 1n;
  let lifted: bigint[] = [];
  for (const p of PRIMES) {
    const vector = Fp.kernel(matrixModulo(p), p).find(isUseful);
    if (!vector) return undefined;
    const inverse = BigInt(Fp.invert(Fp.residue(modulus, p), p));
    lifted = vector.map((x, j) => {
      const old = lifted[j] ?? 0n;
      return old + modulus * floorMod((BigInt(x) - old) * inverse, BigInt(p));
    });
    modulus *= BigInt(p);
    const fractions = lifted.flatMap((x) => reconstruct(x, modulus) ?? []);
    if (fractions.length === lifted.length)
      return L.primitive(fractions).slice(0, vector.findLastIndex(Boolean) + 1);
  }
  return undefined;
}

export const transpose = <T>(columns: Matrix<T>): T[][] =>
  (columns[0] ?? []).map((_, i) => columns.map((column) => column[i] as T));

/** `target` as a combination of the fewest leading columns: its coefficients, up to the last that is not 0. */
export function combinationFor(target: readonly Rational[], columns: Matrix): Rational[] | undefined {
  const [own, ...rest] =
    relation(
      (p) => transpose([target, ...columns].map((column) => residues(column, p))),
      ([first]) => first !== 0,
    ) ?? [];
  return own === undefined ? undefined : rest.map((c) => ratio(-c, own));
}

/** The product of two power series modulo p, as far as the first is known. */
export const timesModulo = (f: readonly number[], g: readonly number[], p: number): number[] =>
  f.map((_, n) => {
    let sum = 0;
    for (let k = 0; k <= n; k++) sum = Fp.reduce(sum + (f[k] as number) * (g[n - k] ?? 0), p);
    return sum;
  });

/** The coefficients of x^exponent * f, as many as f has. */
export const shifted = (f: readonly number[], exponent: number): number[] =>
  f.map((_, n) => f[n - exponent] ?? 0);

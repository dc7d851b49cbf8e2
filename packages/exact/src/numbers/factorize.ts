import type { Budget } from "../failure/budget.ts";
import { NoValue } from "../failure/errors.ts";
import { spendOnModularProducts } from "./cost.ts";
import { ellipticCurveFactor } from "./elliptic-curves.ts";
import { abs, bitLength, gcd, root } from "./integer.ts";
import { isPrime, TABULATED } from "./primes.ts";
import { leastPrimeFactors, primesUpTo } from "./sieve.ts";

export type Factorization = [prime: bigint, exponent: bigint][];

const TRIAL_LIMIT = 4096;
const SAFE = 2n ** 53n;
/** Past about seven digits, elliptic curves find a factor sooner. */
const RHO_STEPS = 2048;
const RHO_BATCH = 64;

/** A small proper factor of n, if Pollard's rho finds one: Brent's variant, with a gcd for each batch of steps. */
function rho(n: bigint, c: bigint, budget: Budget): bigint | undefined {
  let [x, saved] = [2n, 2n];
  for (let steps = 0; steps < RHO_STEPS; steps += RHO_BATCH) {
    spendOnModularProducts(budget, 2.5 * RHO_BATCH, n);
    if ((steps & (steps - 1)) === 0) saved = x;
    const start = x;
    let product = 1n;
    for (let i = 0; i < RHO_BATCH; i++) {
      x = (x * x + c) % n;
      product = (product * (x - saved)) % n;
    }
    let factor = gcd(product, n);
    if (factor === n) {
      // Every prime showed within one batch, so go through it singly.
      for (x = start, factor = 1n; factor === 1n; factor = gcd(x - saved, n)) x = (x * x + c) % n;
      if (factor === n) return rho(n, c + 1n, budget);
    }
    if (factor !== 1n) return factor;
  }
  return undefined;
}

/** The bases of the Cunningham tables. Their powers plus or minus 1 are the large numbers most often factored. */
const CUNNINGHAM_BASES = [2n, 3n, 5n, 6n, 7n, 10n];

/** Where n divides b^k - 1 for a small k, its common factor with some b^d - 1 in which d divides k. */
function algebraicFactor(n: bigint, budget: Budget): bigint | undefined {
  for (const base of CUNNINGHAM_BASES) {
    const most = (8 * bitLength(n)) / Math.log2(Number(base));
    budget.spend(most * (1 + bitLength(n) / 256));
    const powers = [1n, base];
    while (powers.length < most && powers.at(-1) !== 1n) powers.push(((powers.at(-1) as bigint) * base) % n);
    const order = powers.at(-1) === 1n ? powers.length - 1 : 0;
    for (let d = order >> 1; d > 1; d--) {
      const factor = order % d === 0 ? gcd((powers[d] as bigint) - 1n, n) : 1n;
      if (factor !== 1n) return factor;
    }
  }
  return undefined;
}

/** A proper factor of a composite with no prime factor below `TRIAL_LIMIT`. */
function split(n: bigint, budget: Budget): bigint {
  for (let k = 2n; BigInt(TRIAL_LIMIT) ** k <= n; k += k === 2n ? 1n : 2n) {
    spendOnModularProducts(budget, 20, n);
    const base = root(n, k);
    if (base ** k === n) return base;
  }
  const algebraic = n > SAFE ? algebraicFactor(n, budget) : undefined;
  return algebraic ?? rho(n, 1n, budget) ?? ellipticCurveFactor(n, budget);
}

/** The prime factors of n >= 1, with repetition, in increasing order. */
function primeFactors(n: bigint, budget: Budget): bigint[] {
  const factors: bigint[] = [];
  let rest = n;
  if (rest >= TABULATED) {
    const cost = rest < SAFE ? 1 / 16 : 1 / 2 + bitLength(n) / 256;
    let approximate = Number(rest);
    for (const p of primesUpTo(TRIAL_LIMIT, budget)) {
      if (p > TRIAL_LIMIT || p * p > approximate) break;
      budget.spend(cost);
      while (approximate < 2 ** 53 ? approximate % p === 0 : rest % BigInt(p) === 0n) {
        budget.spend(2 * cost);
        factors.push(BigInt(p));
        rest /= BigInt(p);
        approximate = Number(rest);
      }
    }
    const large: bigint[] = [];
    for (const pending = rest > 1n ? [rest] : []; pending.length > 0; ) {
      const next = pending.pop() as bigint;
      const factor = next < TRIAL_LIMIT ** 2 || isPrime(next, budget) ? undefined : split(next, budget);
      if (factor) pending.push(factor, next / factor);
      else large.push(next);
    }
    return factors.concat(large.sort((p, q) => (p < q ? -1 : 1)));
  }
  const table = leastPrimeFactors(Number(n));
  for (let m = Number(n); m > 1; m /= table[m] as number) factors.push(BigInt(table[m] as number));
  budget.spend(factors.length);
  return factors;
}

/** From each prime factor of n ≠ 0 to its exponent, in increasing order. */
export function factorize(n: bigint, budget: Budget): Factorization {
  if (n === 0n) throw new NoValue("undefined", "0 has no factorization");
  const powers: Factorization = [];
  for (const p of primeFactors(abs(n), budget)) {
    const last = powers.at(-1);
    if (last?.[0] === p) last[1]++;
    else powers.push([p, 1n]);
  }
  return powers;
}

/** The positive divisors of n ≠ 0, in no particular order. */
export function divisors(n: bigint, budget: Budget): bigint[] {
  const list = [1n];
  for (const [p, exponent] of factorize(n, budget)) {
    const count = list.length * Number(exponent);
    budget.spend(count * (1 + bitLength(n) / 256));
    for (let i = 0; i < count; i++) list.push((list[i] as bigint) * p);
  }
  return list;
}

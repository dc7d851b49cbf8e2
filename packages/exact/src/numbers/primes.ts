import type { Budget } from "../failure/budget.ts";
import { NoValue } from "../failure/errors.ts";
import { abs, bitLength, gcd, powerMod, root } from "./integer.ts";

const MAX_SIEVE = 20_000_000;

let sieved: { readonly limit: number; readonly primes: readonly number[] } = { limit: 0, primes: [] };

/** At least the primes up to `limit`. The charge ignores the cache, so that it does not depend on what ran before. */
export function primesUpTo(limit: number, budget: Budget): readonly number[] {
  if (limit > MAX_SIEVE) throw new NoValue("limit", `counting primes beyond ${MAX_SIEVE}`);
  budget.spend(Math.sqrt(limit) / 4);
  if (limit <= sieved.limit) return sieved.primes;
  const size = Math.min(MAX_SIEVE, Math.max(4 * limit, 2 ** 16));
  const composite = new Uint8Array(size + 1);
  const primes: number[] = [];
  for (let n = 2; n <= size; n++) {
    if (composite[n]) continue;
    primes.push(n);
    for (let multiple = n * n; multiple <= size; multiple += n) composite[multiple] = 1;
  }
  sieved = { limit: size, primes };
  return primes;
}

const WITNESSES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n, 41n];
/** Below this, those witnesses make the Miller-Rabin test a proof (Sorenson and Webster). */
const PROVABLE = 3_317_044_064_679_887_385_961_981n;

export function isPrime(n: bigint, budget: Budget): boolean {
  if (n < 2n) return false;
  const small = WITNESSES.find((p) => n % p === 0n);
  if (small !== undefined || n < 43n * 43n) return small === undefined || small === n;
  const twos = bitLength((n - 1n) & (1n - n)) - 1;
  const survives = WITNESSES.every((witness) => {
    budget.spend(bitLength(n) * (2 + (bitLength(n) / 256) ** 2));
    let x = powerMod(witness, (n - 1n) >> BigInt(twos), n);
    if (x === 1n) return true;
    for (let i = 1; i < twos && x !== n - 1n; i++) x = (x * x) % n;
    return x === n - 1n;
  });
  if (survives && n >= PROVABLE) throw new NoValue("limit", "proving a number of more than 24 digits prime");
  return survives;
}

/** A proper factor of an odd composite, by Pollard's rho. */
function split(n: bigint, budget: Budget): bigint {
  const side = root(n, 2n);
  if (side * side === n) return side;
  const cost = 8 + bitLength(n) + (bitLength(n) / 64) ** 2;
  for (let c = 1n; ; c++) {
    const step = (x: bigint) => (x * x + c) % n;
    let [slow, fast, factor] = [2n, 2n, 1n];
    while (factor === 1n) {
      budget.spend(cost);
      [slow, fast] = [step(slow), step(step(fast))];
      factor = gcd(slow - fast, n);
    }
    if (factor !== n) return factor;
  }
}

const TRIAL_LIMIT = 1000n;

/** From each prime factor of n ≠ 0 to its exponent, in increasing order. */
export function factorize(n: bigint, budget: Budget): [prime: bigint, exponent: bigint][] {
  if (n === 0n) throw new NoValue("undefined", "0 has no factorization");
  const exponents = new Map<bigint, bigint>();
  const found = (p: bigint) => exponents.set(p, (exponents.get(p) ?? 0n) + 1n);
  const cost = 1 + bitLength(n) / 256;
  let rest = abs(n);
  for (let p = 2n; p < TRIAL_LIMIT && p * p <= rest; budget.spend(cost)) {
    if (rest % p === 0n) {
      found(p);
      rest /= p;
    } else p += p === 2n ? 1n : 2n;
  }
  for (const pending = rest > 1n ? [rest] : []; pending.length > 0; ) {
    const next = pending.pop() as bigint;
    if (next < TRIAL_LIMIT ** 2n || isPrime(next, budget)) found(next);
    else {
      const factor = split(next, budget);
      pending.push(factor, next / factor);
    }
  }
  return [...exponents].sort(([p], [q]) => (p < q ? -1 : 1));
}

/** The positive divisors of n ≠ 0. */
export function divisors(n: bigint, budget: Budget): bigint[] {
  let found = [1n];
  for (const [p, exponent] of factorize(n, budget)) {
    budget.spend(found.length * Number(exponent + 1n) * (2 + bitLength(n) / 256));
    found = found.flatMap((d) => Array.from({ length: Number(exponent) + 1 }, (_, i) => d * p ** BigInt(i)));
  }
  return found;
}

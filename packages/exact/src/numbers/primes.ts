import type { Assumption, Budget } from "../failure/budget.ts";
import { spendOnModularProducts } from "./cost.ts";
import { bitLength, floorMod, root } from "./integer.ts";
import { kronecker, powerMod } from "./modular.ts";
import { leastPrimeFactors } from "./sieve.ts";

const PROBABLE_PRIME: Assumption = {
  note: "a number of more than 24 digits is only a probable prime, by the Baillie-PSW test",
  isRisky: false,
};

/** Numbers below this are looked up in the sieve's table. */
export const TABULATED = 2n ** 18n;

const WITNESSES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n, 41n];
/** Below each bound, so many witnesses make the Miller-Rabin test a proof (A014233; Sorenson and Webster). */
const PROOFS: readonly (readonly [bound: bigint, witnesses: number])[] = [
  [25_326_001n, 3],
  [2_152_302_898_747n, 5],
  [3_825_123_056_546_413_051n, 9],
  [3_317_044_064_679_887_385_961_981n, 13],
];

const twosIn = (n: bigint) => bitLength(n & -n) - 1;

function isStrongProbablePrime(n: bigint, witness: bigint, budget: Budget): boolean {
  spendOnModularProducts(budget, 1.5 * bitLength(n), n);
  const twos = twosIn(n - 1n);
  let x = powerMod(witness, (n - 1n) >> BigInt(twos), n);
  if (x === 1n) return true;
  for (let i = 1; i < twos && x !== n - 1n; i++) x = (x * x) % n;
  return x === n - 1n;
}

/** The extra strong Lucas test (Grantham, "Frobenius pseudoprimes"), with the least P >= 3 that serves. */
function isLucasProbablePrime(n: bigint, budget: Budget): boolean {
  spendOnModularProducts(budget, 3 * bitLength(n), n);
  if (root(n, 2n) ** 2n === n) return false;
  let p = 3n;
  while (kronecker(p * p - 4n, n) === 1n) p++;
  if (kronecker(p * p - 4n, n) === 0n) return false;
  const twos = twosIn(n + 1n);
  let [v, next] = [2n, p];
  for (const bit of ((n + 1n) >> BigInt(twos)).toString(2)) {
    const between = floorMod(v * next - p, n);
    [v, next] = bit === "1" ? [between, floorMod(next * next - 2n, n)] : [floorMod(v * v - 2n, n), between];
  }
  if ((v === 2n || v === n - 2n) && (p * v - 2n * next) % n === 0n) return true;
  for (let i = 1; i < twos; i++, v = floorMod(v * v - 2n, n)) if (v === 0n) return true;
  return false;
}

/** Proved up to 24 digits. Beyond, a composite is still proved so, and a prime is assumed. */
export function isPrime(n: bigint, budget: Budget): boolean {
  if (n < TABULATED) return n > 1n && leastPrimeFactors(Number(n))[Number(n)] === Number(n);
  if (WITNESSES.some((p) => n % p === 0n)) return false;
  const count = PROOFS.find(([bound]) => n < bound)?.[1];
  if (!WITNESSES.slice(0, count ?? 1).every((witness) => isStrongProbablePrime(n, witness, budget)))
    return false;
  if (count !== undefined) return true;
  if (!isLucasProbablePrime(n, budget)) return false;
  budget.assume([PROBABLE_PRIME]);
  return true;
}

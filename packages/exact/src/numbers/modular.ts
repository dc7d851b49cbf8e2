import { abs, floorMod } from "./integer.ts";

/** base^exponent mod m, for exponent ≥ 0 and m ≥ 1. */
export function powerMod(base: bigint, exponent: bigint, m: bigint): bigint {
  let result = 1n % m;
  for (const bit of exponent.toString(2)) {
    result = (result * result) % m;
    if (bit === "1") result = floorMod(result * base, m);
  }
  return result;
}

/** The inverse of a modulo m ≥ 1, by the extended Euclidean algorithm; nothing if they are not coprime. */
export function inverseMod(a: bigint, m: bigint): bigint | undefined {
  let [r, nextR, s, nextS] = [m, floorMod(a, m), 0n, 1n];
  while (nextR !== 0n) {
    const q = r / nextR;
    [r, nextR, s, nextS] = [nextR, r - q * nextR, nextS, s - q * nextS];
  }
  return r === 1n ? floorMod(s, m) : undefined;
}

/** Kronecker's symbol, by quadratic reciprocity (Cohen, A Course in Computational Algebraic Number Theory, 1.4.10). */
export function kronecker(top: bigint, bottom: bigint): bigint {
  if (bottom === 0n) return top * top === 1n ? 1n : 0n;
  let [a, n] = [top, abs(bottom)];
  let symbol = bottom < 0n && top < 0n ? -1n : 1n;
  const atTwo = (b: bigint) => (b % 2n === 0n ? 0n : floorMod(b + 1n, 8n) <= 2n ? 1n : -1n);
  for (; n % 2n === 0n; n /= 2n) symbol *= atTwo(a);
  for (a = floorMod(a, n); a !== 0n; [a, n] = [n % a, a]) {
    for (; a % 2n === 0n; a /= 2n) symbol *= atTwo(n);
    if (a % 4n === 3n && n % 4n === 3n) symbol = -symbol;
  }
  return n === 1n ? symbol : 0n;
}

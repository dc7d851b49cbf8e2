import { Fp, isRational, type Rational } from "@seqcheck/exact";
import { functionOf, upTo } from "../fit/index.ts";

/** Values are kept for indices up to this, since one search after another asks for the same few. */
const MAX_KEPT = 2000;

export class Expression {
  private evaluate?: ReturnType<typeof functionOf>;
  private readonly values = new Map<number, Rational | undefined>();
  private readonly residues: number[] = [];

  constructor(
    readonly text: string,
    readonly bits: number,
  ) {}

  /** Nothing where it has no rational value. */
  at(n: number): Rational | undefined {
    if (this.values.has(n)) return this.values.get(n);
    this.evaluate ??= functionOf(this.text, "n");
    const value = [this.evaluate(BigInt(n))].find(isRational);
    if (n <= MAX_KEPT) this.values.set(n, value);
    return value;
  }

  /** The value at a small n >= 0, modulo `Fp.PRIME`; or NaN. */
  residueAt(n: number): number {
    if (this.residues[n] === undefined) {
      const value = this.at(n);
      this.residues[n] = value === undefined ? Number.NaN : Fp.residue(value);
    }
    return this.residues[n];
  }
}

export const inVariable = (text: string, variable: string): string => text.replace(/\bn\b/g, variable);

/** The items of a list that has `;` between them. */
export const items = (list: string): string[] => list.trim().split(/\s*;\s*/);

/** Each function of n, at each argument. */
export const composed = (functions: readonly string[], inner: readonly string[]): string[] =>
  inner.flatMap((argument) => functions.map((f) => inVariable(f, argument)));

/** Expressions in tiers, the more familiar first. One costs the more, the more company it has. */
export const inTiers = (...tiers: (readonly string[])[]): Expression[] =>
  tiers.flatMap((tier) => tier.map((text) => new Expression(text, 2 + Math.log2(tier.length))));

const COMMON = `sigma(n); tau(n); phi(n); prime(n); omega(n); bigomega(n); primepi(n); gpf(n); spf(n);
  hammingweight(n); sumdigits(n)`;

const RARER = `mu(n); abs(mu(n)); rad(n); core(n); isprime(n); valuation(n, 2); 2^valuation(n, 2); valuation(n, 3);
  floor(sqrt(n)); floor(log_2(n)); 2^floor(log_2(n)); sigma_2(n); sigma_3(n); 2^omega(n); (-1)^bigomega(n);
  hammingweight(n) mod 2; floor(log_10(n)); numbpart(n); Fibonacci(n)`;

const OF_N_ALONE = `n^2; n^3; 2^n; (-1)^n; n!; n^n; n^(n-1); n^(n-2); (n+1)^n; (n+1)^(n-1); (n-1)^n; n^(n+1);
  Catalan(n); Bell(n); binomial(2*n, n); prime(n+2); floor(sqrt(n))^2; ceiling(sqrt(n)); ceiling(sqrt(n))^2;
  round(sqrt(n)); round(sqrt(2*n)); round(sqrt(2*n))^2; floor(sqrt(2*n)); floor(n^(1/3)); floor(n^(3/2));
  floor((3/2)^n); floor(2^n/n); 2^n mod n; ceiling(log_2(n)); floor(log_3(n)); 3^floor(log_3(n)); floor(log(n));
  2^hammingweight(n); 3^hammingweight(n); n XOR floor(n/2); n XOR (2*n); n AND (2*n); n OR (2*n);
  hammingweight(n XOR floor(n/2)); n/2^valuation(n, 2); n/3^valuation(n, 3); 3^valuation(n, 3); valuation(n, 5);
  n/rad(n); n/spf(n); n/gpf(n); n/core(n); sqrt(n/core(n)); 2^bigomega(n); (-1)^omega(n);
  sumdigits(n, 3); sumdigits(n, 4); sumdigits(n, 5); sumdigits(n, 6); sumdigits(n, 7); sumdigits(n, 8);
  sumdigits(n, 9); sumdigits(n^3); sumdigits(2^n); sumdigits(3^n); sumdigits(n!); sumdigits(Fibonacci(n));
  hammingweight(3*n); hammingweight(3^n); floor(log_10(n!)); floor(log_2(n!)); [omega(n) = 1]; [n is square];
  [8*n+1 is square]; 2^prime(n); prime(n)^3; prime(n)^4; prime(n)*prime(n+1); n^tau(n); n^(tau(n)/2);
  numbpart(prime(n)); Fibonacci(prime(n)); n*isprime(n); Sum_{p|n, p prime} p; Sum_{p|n, p prime} p*valuation(n, p);
  Sum_{p|n, p prime} n*valuation(n, p)/p; Sum_{j|n, gcd(j, n/j) = 1} j; Sum_{j|n, j^2 <= n} j; Max_{j|n, j^2 <= n} j;
  Min_{j|n, j^2 >= n} j; prime(primepi(n)); prime(primepi(n)+1)`;

const ARGUMENTS = "n+1; n-1; 2*n; 2*n+1; 2*n-1; n^2; prime(n); prime(n)-1; prime(n)+1";

const pairs = (among: readonly string[], join: (f: string, g: string) => string) =>
  among.flatMap((f, i) => among.slice(0, i).map((g) => join(g, f)));

function build(): Expression[] {
  const [common, rarer] = [items(COMMON), items(RARER)];
  const basic = ["n", ...common.slice(0, 4)];
  return inTiers(
    common,
    [...rarer, ...items(OF_N_ALONE)],
    [
      ...composed(common, items(ARGUMENTS)),
      ...composed(rarer, ["n+1"]),
      ...composed(common, items("sigma(n); tau(n); phi(n); primepi(n); gpf(n); spf(n)")),
      ...common.map((f) => `${f}^2`),
      ...pairs(["n", ...common, "mu(n)"], (f, g) => `${f}*${g}`),
      ...["gcd", "lcm"].flatMap((name) => pairs(basic, (f, g) => `${name}(${f}, ${g})`)),
      ...[basic, basic.toReversed()].flatMap((order) => [
        ...pairs(order, (f, g) => `${f} mod ${g}`),
        ...pairs(order, (f, g) => `floor(${f}/${g})`),
      ]),
      ...upTo(11).map((m) => `prime(n) mod ${m + 2}`),
    ],
  );
}

let all: readonly Expression[] | undefined;

export function expressions(): readonly Expression[] {
  all ??= build();
  return all;
}

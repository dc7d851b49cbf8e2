/** The sequences that formulas cite most, by their defining formulas: for proofs, and where their terms are not at hand. */
import { type Definition, define, emptyScope, parseFormula } from "@seqcheck/formula";

/** Each is the A-number, the offset, and the formula in n. */
export const CLASSICS: ReadonlyMap<string, readonly [offset: bigint, formula: string]> = new Map(
  `A000004 0 0; A000005 1 tau(n); A000007 0 0^n; A000010 1 phi(n); A000012 0 1; A000027 1 n; A000032 0 Lucas(n);
   A000035 0 n mod 2; A000040 1 prime(n); A000041 0 numbpart(n); A000045 0 Fibonacci(n); A000051 0 2^n + 1;
   A000079 0 2^n; A000108 0 Catalan(n); A000110 0 Bell(n); A000120 0 hammingweight(n); A000129 0 Pell(n);
   A000142 0 n!; A000165 0 2^n*n!; A000166 0 n!*Sum_{k=0..n} (-1)^k/k!; A000196 0 floor(sqrt(n));
   A000203 1 sigma(n); A000217 0 n*(n+1)/2; A000225 0 2^n - 1; A000244 0 3^n; A000265 1 n/2^valuation(n, 2);
   A000290 0 n^2; A000292 0 binomial(n+2, 3); A000302 0 4^n; A000312 0 n^n; A000326 0 n*(3*n-1)/2;
   A000330 0 n*(n+1)*(2*n+1)/6; A000332 0 binomial(n, 4); A000351 0 5^n; A000384 0 n*(2*n-1);
   A000522 0 n!*Sum_{k=0..n} 1/k!; A000523 1 floor(log_2(n)); A000578 0 n^3; A000583 0 n^4; A000720 1 primepi(n);
   A000984 0 binomial(2*n, n); A001006 0 [x^n] (1 - x - sqrt(1 - 2*x - 3*x^2))/(2*x^2); A001045 0 (2^n - (-1)^n)/3;
   A001065 1 sigma(n) - n; A001147 0 (2*n)!/(2^n*n!); A001157 1 DivisorSigma(2, n); A001221 1 omega(n);
   A001222 1 bigomega(n); A001405 0 binomial(n, floor(n/2)); A001477 0 n; A001511 1 valuation(n, 2) + 1;
   A001700 0 binomial(2*n+1, n+1); A001764 0 binomial(3*n, n)/(2*n+1); A001906 0 Fibonacci(2*n);
   A002110 0 Product_{k=1..n} prime(k); A002378 0 n*(n+1); A002426 0 [x^n] 1/sqrt(1 - 2*x - 3*x^2);
   A002620 0 floor(n^2/4); A004526 0 floor(n/2); A005408 0 2*n + 1; A005843 0 2*n; A006519 1 2^valuation(n, 2);
   A006530 1 gpf(n); A007814 1 valuation(n, 2); A007913 1 core(n); A007947 1 rad(n); A007953 0 sumdigits(n);
   A008683 1 mu(n); A008836 1 (-1)^bigomega(n); A008966 1 abs(mu(n)); A010051 1 isprime(n); A010060 0 hammingweight(n) mod 2;
   A010872 0 n mod 3; A010873 0 n mod 4; A010874 0 n mod 5; A010879 0 n mod 10; A011557 0 10^n; A020639 1 spf(n);
   A033999 0 (-1)^n; A034444 1 2^omega(n); A059841 0 1 - (n mod 2)`
    .split(/;\s+/)
    .map((row) => [row.slice(0, 7), [BigInt(row.charAt(8)), row.slice(10)]]),
);

const defined = new Map<string, Definition>();

export function classic(id: string): Definition | undefined {
  const [first, formula] = CLASSICS.get(id) ?? [];
  if (formula !== undefined && !defined.has(id)) {
    const equations = parseFormula(`${id}(n) = ${formula}`).statements.filter(
      (one) => one.kind === "proposition",
    );
    defined.set(id, { ...(define(equations, emptyScope).lookup(id, 1) as Definition), first });
  }
  return defined.get(id);
}

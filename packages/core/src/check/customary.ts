/** What a name usually means, if its author does not say. */
import { type Binding, build, define, emptyScope, type Proposition, parseFormula } from "@seqcheck/formula";

export interface Custom {
  /** As it is written, which tells a subscript from an argument. */
  readonly head: string;
  readonly meaning: string;
  readonly about: string;
  /** A document that has this word near the name surely means it. */
  readonly keyword: RegExp;
  /** The name has too many uses to be tried without its keyword. */
  readonly needsKeyword?: true;
}

const custom = (head: string, meaning: string, about: string, keyword: RegExp): Custom => ({
  head,
  meaning,
  about,
  keyword,
});
const named = (...fields: Parameters<typeof custom>): Custom => ({
  ...custom(...fields),
  needsKeyword: true,
});

/** Of several for one name, the first is tried first, unless only another has its keyword. */
export const CUSTOMS: readonly Custom[] = [
  custom("F_n", "Fibonacci(n)", "the Fibonacci numbers", /Fibonacci/i),
  custom("L_n", "Lucas(n)", "the Lucas numbers", /Lucas/i),
  custom("C_n", "Catalan(n)", "the Catalan numbers", /Catalan/i),
  custom("H_n", "harmonic(n)", "the harmonic numbers", /harmonic/i),
  custom("B_n", "Bernoulli(n)", "the Bernoulli numbers", /Bernoulli/i),
  custom("B_n", "(-1)^n*Bernoulli(n)", "the Bernoulli numbers with B_1 = 1/2", /Bernoulli/i),
  custom("B_n", "Bell(n)", "the Bell numbers", /\bBell\b/),
  named("F(n)", "Fibonacci(n)", "the Fibonacci numbers", /Fibonacci/i),
  named("L(n)", "Lucas(n)", "the Lucas numbers", /Lucas/i),
  named("P_n", "Pell(n)", "the Pell numbers", /\bPell\b/),
  named("T_n", "n*(n+1)/2", "the triangular numbers", /triangular number/i),
  named("S(n,k)", "Stirling2(n,k)", "the Stirling numbers of the second kind", /Stirling/i),
  named("p(n)", "numbpart(n)", "the partition numbers", /partition function|partitions of/i),
  named(
    "d(n)",
    "numdiv(n)",
    "the number of divisors",
    /number of (?:\w+ )?divisors|divisor.(?:counting )?function/i,
  ),
  custom("C(n,k)", "binomial(n,k)", "the binomial coefficients", /binomial/i),
  custom("\\delta_{n,k}", "[n = k]", "Kronecker's delta", /Kronecker/i),
  custom("phi(n)", "eulerphi(n)", "Euler's totient", /totient|Euler's (?:phi|function)/i),
  custom("mu(n)", "moebius(n)", "the Möbius function", /M.{1,3}bius/i),
  custom("sigma(n)", "DivisorSigma(1,n)", "the sum of divisors", /sum of (?:\w+ ){0,3}divisors/i),
  custom("tau(n)", "numdiv(n)", "the number of divisors", /number of (?:\w+ )?divisors/i),
  custom("pi(n)", "primepi(n)", "the number of primes", /number of primes|prime.counting/i),
];

export const GOLDEN_RATIO = custom("phi", "(1+sqrt(5))/2", "the golden ratio", /golden/i);

export const equationOf = ({ head, meaning }: Custom): Proposition =>
  parseFormula(`${head} = ${meaning}`).statements[0] as Proposition;

export function bindingOf(one: Custom): Binding & { readonly subscript: boolean } {
  const equation = equationOf(one);
  const [head] = build.equationSides(equation.claim) ?? [];
  const { name, args, subscript = false } = head as Extract<typeof head, { kind: "call" }>;
  return {
    ...(define([equation], emptyScope).lookup(name, args.length) as Binding),
    about: one.about,
    subscript,
  };
}

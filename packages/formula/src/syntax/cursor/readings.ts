/** Notation that is used in two ways. The parser takes the likelier; each record here is a departure from that. */

interface Departure {
  /** Completes "holds if ...". */
  readonly description: string;
  /** It is about as usual as the parser's choice, so nothing is refuted unless it is refuted too. */
  readonly isRival: boolean;
  /** A formula, and what it means under this reading. */
  readonly example: readonly [written: string, meant: string];
}

const rival = (description: string, ...example: [string, string]): Departure => ({
  description,
  isRival: true,
  example,
});
const slip = (description: string, ...example: [string, string]): Departure => ({
  description,
  isRival: false,
  example,
});

export const READINGS = {
  looseMod: slip("mod applies to everything on its left", "y = n + 1 mod 3", "y = (n + 1) mod 3"),
  tightMod: rival("mod applies to the last factor alone", "y = 4*n mod 2", "y = 4*(n mod 2)"),
  congruence: rival("the equation is a congruence", "n^2 = n mod 2", "n^2 == n (mod 2)"),
  wideBody: slip(
    "the sum or product runs to the end of the expression",
    "y = Sum_{k=1..n} k + 1",
    "y = Sum_{k=1..n} (k + 1)",
  ),
  narrowBody: rival(
    "the sum or product ends after the last factor with its variable",
    "y = Product_{k=1..n} k/2",
    "y = (Product_{k=1..n} k)/2",
  ),
  nestedBody: rival(
    "the second sum or product is inside the first",
    "y = Product_{k=1..n} k * Sum_{j=1..n} j",
    "y = Product_{k=1..n} (k*Sum_{j=1..n} j)",
  ),
  tightJuxtaposition: rival(
    "a product written without * binds tighter than / and ^",
    "y = 1/2n",
    "y = 1/(2*n)",
  ),
  plainBrackets: rival("the brackets only group", "y = [n/2]", "y = n/2"),
  floorBrackets: rival("square brackets mean floor", "y = [n/2 + 1]", "y = floor(n/2 + 1)"),
  roundBrackets: rival("square brackets mean the nearest integer", "y = [n/3]", "y = round(n/3)"),
  fractionalPart: rival("braces mean the fractional part", "y = {n/2 + 1}", "y = frac(n/2 + 1)"),
  legendre: rival("a fraction in brackets is a Legendre symbol", "y = n*(n/7)", "y = n*kronecker(n, 7)"),
  shortArgument: rival("the function applies to the next factor alone", "y = \\sin n x", "y = sin(n)*x"),
  longArgument: rival("the function applies to the whole product", "y = \\log n/2", "y = log(n/2)"),
  application: rival("the name before a bracket is a function", "y = pi + pi(n+1)", "y = Pi + pi(n + 1)"),
  multiplication: rival("what stands side by side is multiplied", "y = pi(n+1)", "y = Pi*(n + 1)"),
  oneDigit: rival("only one digit is raised or lowered, as in TeX", "$y = x^23$", "y = x^2*3"),
  power: rival("what is raised is an exponent", "$y = x^{(n)}$", "y = x^n"),
  combinations: rival("C_n^k is a binomial coefficient", "y = C_n^2", "y = binomial(n, 2)"),
  multisets: rival("double brackets count multisets", "y = (\\binom nk)", "y = binomial(n + k - 1, k)"),
  falling: rival("the factorial power falls", "y = (x)_n", "y = FallingFactorial(x, n)"),
  iterate: rival("the function is applied twice", "y = phi^2(n)", "y = phi(phi(n))"),
  modularInverse: rival("the division is modulo the modulus", "y = 1/3 mod 7", "y = residue(1/3, 7)"),
  primeDivisors: rival("p runs over primes", "y = Sum_{p=1..n} p", "y = Sum_{p=1..n, p is prime} p"),
  anyDivisors: rival("p need not be prime", "y = Sum_{p<=n} 1", "y = Sum_{p=1..n} 1"),
  parameter: rival(
    "the divisibility is a filter, and starts no further sum",
    "y = Sum_{k=1..n, m|k} 1",
    "y = Sum_{k=1..n, m divides k} 1",
  ),
  fromZero: rival("the index starts at 0", "y = Sum_k x^(k^2)", "y = Sum_{k>=0} x^(k^2)"),
  fromOne: rival("the index starts at 1", "y = Sum_{k<=n} 1", "y = Sum_{k=1..n} 1"),
  positiveNaturals: rival("N starts at 1", "y = n for n in N", "y = n for n >= 1"),
  separateBounds: rival(
    "each bound is for one variable",
    "y = j for 1 <= j, k <= n",
    "y = j for 1 <= j and k <= n",
  ),
  furtherCondition: rival(
    "what follows the range is a condition too",
    "y = n for n > 0, omega(n) = 2",
    "y = n for n > 0 and omega(n) = 2",
  ),
  otherPattern: rival("the dots follow another pattern", "y = 1 + 2 + ... + n + 1", "y = Sum_{k=1..n} k + 1"),
  firstTerms: rival("the dots follow no pattern", "y = 1 + x + x^2 + ...", "y = 1 + x + x^2 + O(x^3)"),
} as const satisfies Record<string, Departure>;

export type Reading = keyof typeof READINGS;

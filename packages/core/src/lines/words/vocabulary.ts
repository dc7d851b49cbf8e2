/** What authors call well-known functions when they define a name in words. */

export interface Term {
  readonly words: RegExp;
  /** By the number of arguments, which are u, v and w. The usual meaning comes first. */
  readonly meanings: Readonly<Record<number, readonly string[]>>;
  readonly example: string;
  /** Its A-number, and its generating function in u. */
  readonly id?: string;
  readonly series?: string;
}

const term = (example: string, words: RegExp, meanings: Term["meanings"]): Term => ({
  words,
  meanings,
  example,
});

/** The first that matches applies. */
export const VOCABULARY: readonly Term[] = [
  term("the golden ratio", /golden (?:ratio|section|mean|number)|A001622/i, { 0: ["(1+sqrt(5))/2"] }),
  term("the imaginary unit", /imaginary unit/i, { 0: ["sqrt(-1)"] }),
  term("a Fibonacci number", /Fibonacci/i, { 1: ["Fibonacci(u)"], 2: ["Fibonacci(u, v)"] }),
  term("a Lucas number", /Lucas/i, { 1: ["Lucas(u)"], 2: ["Lucas(u, v)"] }),
  term("a Pell number", /Pell/i, { 1: ["Pell(u)"] }),
  {
    ...term("a Catalan number", /Catalan/i, { 1: ["Catalan(u)"] }),
    id: "A000108",
    series: "(1 - sqrt(1 - 4*u))/(2*u)",
  },
  {
    ...term("a Motzkin number", /Motzkin/i, { 1: ["Sum_{j=0..u/2} binomial(u, 2*j)*Catalan(j)"] }),
    id: "A001006",
    series: "(1 - u - sqrt(1 - 2*u - 3*u^2))/(2*u^2)",
  },
  term("a Bell number", /Bell/i, { 1: ["Bell(u)"], 2: ["Sum_{j=0..u} Stirling2(u, j)*v^j"] }),
  term("a Bernoulli number", /Bernoulli/i, {
    1: ["Bernoulli(u)", "(-1)^u*Bernoulli(u)"],
    2: ["Bernoulli(u, v)"],
  }),
  term("a harmonic number", /harmonic/i, { 1: ["harmonic(u)"] }),
  term("a triangular number", /triangular/i, { 1: ["u*(u+1)/2"] }),
  term("a derangement number", /derangements?|subfactorial/i, { 1: ["u!*Sum_{j=0..u} (-1)^j/j!"] }),
  term("the number of partitions of n", /partitions?/i, { 1: ["numbpart(u)"] }),
  term("Stirling numbers of the first kind", /unsigned Stirling.*(?:first|1st) kind/i, {
    2: ["abs(Stirling1(u, v))"],
  }),
  term(
    "Stirling numbers of the first kind",
    /(?:signed )?Stirling numbers? of (?:the )?(?:first|1st) kind/i,
    {
      2: ["Stirling1(u, v)", "abs(Stirling1(u, v))"],
    },
  ),
  term("Stirling numbers of the second kind", /Stirling numbers? of (?:the )?(?:second|2nd) kind/i, {
    2: ["Stirling2(u, v)"],
  }),
  term("a binomial coefficient", /binomial coefficients?/i, { 2: ["binomial(u, v)"] }),
  term(
    "a Chebyshev polynomial of the first kind",
    /Chebyshev(?:'s)? polynomials? of (?:the )?(?:first|1st) kind/i,
    {
      2: ["ChebyshevT(u, v)"],
    },
  ),
  term(
    "a Chebyshev polynomial of the second kind",
    /Chebyshev(?:'s)? polynomials? of (?:the )?(?:second|2nd) kind/i,
    {
      2: ["ChebyshevU(u, v)", "ChebyshevU(u, v/2)"],
    },
  ),
  term("a Legendre polynomial", /Legendre polynomials?/i, { 2: ["LegendreP(u, v)"] }),
  term("a Hermite polynomial", /Hermite polynomials?/i, { 2: ["HermiteH(u, v)"] }),
  term("a Laguerre polynomial", /Laguerre polynomials?/i, {
    2: ["LaguerreL(u, v)"],
    3: ["LaguerreL(u, v, w)"],
  }),
  term("an Euler polynomial", /Euler polynomials?/i, { 2: ["EulerE(u, v)"] }),
  term("an Euler number", /Euler numbers?/i, { 1: ["EulerE(u)", "abs(EulerE(u))"] }),
  term("Euler's totient function", /(?:Euler(?:'s)? )?(?:totient|phi)/i, { 1: ["phi(u)"] }),
  term("the Moebius function", /M(?:oe|ö|o)bius/i, { 1: ["mu(u)"] }),
  term("Liouville's function", /Liouville(?:'s)?(?: lambda)?/i, { 1: ["(-1)^bigomega(u)"] }),
  term("the number of divisors of n", /number of (?:positive )?divisors/i, { 1: ["tau(u)"] }),
  term("the sum of the divisors of n", /sum[- ]of[- ](?:the )?divisors/i, { 1: ["sigma(u)"] }),
  term(
    "the number of distinct primes dividing n",
    /number of distinct primes?(?: factors| divisors| dividing)/i,
    {
      1: ["omega(u)"],
    },
  ),
  term("the greatest prime factor of n", /(?:greatest|largest) prime (?:factor|divisor|dividing)/i, {
    1: ["gpf(u)"],
  }),
  term("the least prime factor of n", /(?:least|smallest) prime (?:factor|divisor|dividing)/i, {
    1: ["spf(u)"],
  }),
  term("the squarefree kernel of n", /squarefree kernel|radical/i, { 1: ["rad(u)"] }),
  term("the prime counting function", /prime[- ]counting/i, { 1: ["primepi(u)"] }),
  term("the n-th prime", /(?<=th )prime/i, { 1: ["prime(u)"] }),
  term("the binary weight of n", /(?:binary|Hamming) weight/i, { 1: ["hammingweight(u)"] }),
  term("the sum of the digits of n", /sum of (?:the )?(?:decimal )?digits|digit(?:al)? sum/i, {
    1: ["sumdigits(u)"],
  }),
  term("the number of digits in n", /number of (?:decimal )?digits/i, {
    1: ["floor(log_10(max(u, 1))) + 1"],
  }),
  term("the fractional part of x", /fractional part/i, { 1: ["frac(u)"] }),
  term("the integer part of x", /integer part|floor|greatest integer(?= function)/i, { 1: ["floor(u)"] }),
  term("the Kronecker symbol", /(?:Kronecker|Jacobi|Legendre) symbol/i, { 2: ["kronecker(u, v)"] }),
];

/** What names customarily mean when a line does not say. A meaning from here can confirm a line, never refute it. */

/** By name and number of arguments, which are u, v and w; the likeliest meaning first. */
type Customs = ReadonlyMap<string, readonly string[]>;

const customs = (table: Record<string, readonly string[]>): Customs => new Map(Object.entries(table));

const GOLDEN_RATIO = ["(1+sqrt(5))/2"];
const EULER_NUMBERS = ["EulerE(u)", "abs(EulerE(u))"];
const CATALAN_SERIES = "(1 - sqrt(1 - 4*u))/(2*u)";

export const OF_NUMBERS = customs({
  "phi/0": GOLDEN_RATIO,
  "Phi/0": GOLDEN_RATIO,
  "tau/0": GOLDEN_RATIO,
  "gamma/0": ["EulerGamma"],
  "E/0": ["exp(1)"],
  "i/0": ["sqrt(-1)"],
  "I/0": ["sqrt(-1)"],
  "F/1": ["Fibonacci(u)"],
  "L/1": ["Lucas(u)"],
  "P/1": ["Pell(u)", "numbpart(u)", "prime(u)"],
  "p/1": ["prime(u)", "numbpart(u)"],
  "C/1": ["Catalan(u)"],
  "c/1": ["Catalan(u)"],
  "B/1": ["Bernoulli(u)", "Bell(u)"],
  "E/1": EULER_NUMBERS,
  "Euler/1": EULER_NUMBERS,
  "H/1": ["harmonic(u)"],
  "J/1": ["(2^u - (-1)^u)/3"],
  "T/1": ["u*(u+1)/2"],
  "d/1": ["tau(u)"],
  "sigma0/1": ["tau(u)"],
  "sigma1/1": ["sigma(u)"],
  "int/1": ["floor(u)"],
  "psi/1": ["DedekindPsi(u)", "digamma(u)"],
  "lambda/1": ["liouville(u)"],
  "B/2": ["Bernoulli(u, v)"],
  "c/2": ["binomial(u, v)"],
  "E/2": ["EulerE(u, v)"],
  "F/2": ["Fibonacci(u, v)"],
  "H/2": ["Sum_{j=1..u} 1/j^v", "HermiteH(u, v)"],
  "L/2": ["LaguerreL(u, v)"],
  "P/2": ["LegendreP(u, v)", "FallingFactorial(u, v)"],
  "S/2": ["ChebyshevU(u, v/2)", "Stirling2(u, v)"],
  "S1/2": ["Stirling1(u, v)", "abs(Stirling1(u, v))"],
  "S2/2": ["Stirling2(u, v)"],
  "s/2": ["Stirling1(u, v)", "abs(Stirling1(u, v))"],
  "T/2": ["ChebyshevT(u, v)"],
  "U/2": ["ChebyshevU(u, v)"],
  "ord/2": ["MultiplicativeOrder(u, v)"],
  "order/2": ["MultiplicativeOrder(u, v)"],
  "sigma/2": ["DivisorSigma(v, u)", "DivisorSigma(u, v)"],
});

/** Where the last argument is a power series. Ramanujan's theta functions and the Borweins' cubic ones are eta quotients. */
export const OF_SERIES = customs({
  "C/1": [CATALAN_SERIES],
  "c/1": [CATALAN_SERIES, "3*u^(1/3)*QPochhammer(u^3)^3/QPochhammer(u)"],
  "b/1": ["QPochhammer(u)^3/QPochhammer(u^3)"],
  "eta/1": ["QPochhammer(u)"],
  "f/1": ["QPochhammer(-u)"],
  "f/2": ["Sum_{j in Z} u^(j*(j+1)/2)*v^(j*(j-1)/2)"],
  "phi/1": ["theta_3(u)"],
  "psi/1": ["QPochhammer(u^2)^2/QPochhammer(u)"],
  "chi/1": ["QPochhammer(-u)/QPochhammer(u^2)"],
  "W/1": ["LambertW(u)"],
  "K/1": ["EllipticK(u)", "ellK(u)"],
  "E/1": ["EllipticE(u)", "ellE(u)"],
  "I_0/1": ["BesselI(0, u)"],
  "I_1/1": ["BesselI(1, u)"],
  "I/2": ["BesselI(u, v)"],
  "J/2": ["BesselJ(u, v)"],
});

/** What other authors mean by a standard function, under each of two names for it. */
export const RIVALS = customs({
  "Stirling1/2": ["abs(Stirling1(u, v))", "abs(StirlingS1(u, v))"],
  "Bernoulli/1": ["(-1)^u*Bernoulli(u)", "(-1)^u*BernoulliB(u)"],
  "EllipticK/1": ["ellK(u)"],
  "EllipticE/1": ["ellE(u)"],
});

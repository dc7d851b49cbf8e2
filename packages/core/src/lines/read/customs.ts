/** What names customarily mean when a line does not say. A meaning from here can confirm a line, never refute it. */

/** Borwein's cubic theta functions b and c are eta quotients; c(q) has the factor 3*q^(1/3). */
const CUBIC_B = "QPochhammer(u)^3/QPochhammer(u^3)";
const CUBIC_C = "3*u^(1/3)*QPochhammer(u^3)^3/QPochhammer(u)";

/** By name and number of arguments, which are u, v and w; the likeliest meaning first. */
export const CUSTOMS: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries({
    "phi/0": ["(1+sqrt(5))/2"],
    "Phi/0": ["(1+sqrt(5))/2"],
    "tau/0": ["(1+sqrt(5))/2"],
    "gamma/0": ["EulerGamma"],
    "E/0": ["exp(1)"],
    "i/0": ["sqrt(-1)"],
    "I/0": ["sqrt(-1)"],
    "F/1": ["Fibonacci(u)"],
    "L/1": ["Lucas(u)"],
    "P/1": ["Pell(u)", "numbpart(u)", "prime(u)"],
    "p/1": ["prime(u)", "numbpart(u)"],
    "C/1": ["Catalan(u)", "(1 - sqrt(1 - 4*u))/(2*u)"],
    "c/1": ["(1 - sqrt(1 - 4*u))/(2*u)", "Catalan(u)", CUBIC_C],
    "b/1": [CUBIC_B],
    "B/1": ["Bernoulli(u)", "Bell(u)"],
    "H/1": ["harmonic(u)"],
    "T/1": ["u*(u+1)/2"],
    "d/1": ["tau(u)"],
    "sigma0/1": ["tau(u)"],
    "sigma1/1": ["sigma(u)"],
    "W/1": ["LambertW(u)"],
    "int/1": ["floor(u)"],
    "psi/1": ["DedekindPsi(u)", "QPochhammer(u^2)^2/QPochhammer(u)", "digamma(u)"],
    "lambda/1": ["(-1)^bigomega(u)"],
    "eta/1": ["QPochhammer(u)"],
    "f/1": ["QPochhammer(-u)"],
    "f/2": ["Sum_{j in Z} u^(j*(j+1)/2)*v^(j*(j-1)/2)"],
    "phi/1": ["theta_3(u)"],
    "chi/1": ["QPochhammer(-u)/QPochhammer(u^2)"],
    "A/1": ["Sum_{j>=0} a(j)*u^j", "Sum_{j>=1} a(j)*u^j"],
    "E/1": ["EulerE(u)", "abs(EulerE(u))", "EllipticE(u)", "ellE(u)"],
    "Euler/1": ["EulerE(u)", "abs(EulerE(u))"],
    "K/1": ["EllipticK(u)", "ellK(u)"],
    "J/1": ["(2^u - (-1)^u)/3"],
    "I_0/1": ["BesselI(0, u)"],
    "I_1/1": ["BesselI(1, u)"],
    "I/2": ["BesselI(u, v)"],
    "J/2": ["BesselJ(u, v)"],
    "E/2": ["EulerE(u, v)"],
    "B/2": ["Bernoulli(u, v)"],
    "F/2": ["Fibonacci(u, v)"],
    "L/2": ["LaguerreL(u, v)"],
    "ord/2": ["MultiplicativeOrder(u, v)"],
    "order/2": ["MultiplicativeOrder(u, v)"],
    "S/2": ["ChebyshevU(u, v/2)", "Stirling2(u, v)"],
    "S1/2": ["Stirling1(u, v)", "abs(Stirling1(u, v))"],
    "S2/2": ["Stirling2(u, v)"],
    "s/2": ["Stirling1(u, v)", "abs(Stirling1(u, v))"],
    "T/2": ["ChebyshevT(u, v)"],
    "U/2": ["ChebyshevU(u, v)"],
    "P/2": ["LegendreP(u, v)", "FallingFactorial(u, v)"],
    "c/2": ["binomial(u, v)"],
    "H/2": ["Sum_{j=1..u} 1/j^v", "HermiteH(u, v)"],
    "sigma/2": ["DivisorSigma(v, u)", "DivisorSigma(u, v)"],
  }),
);

/** What other authors mean by a standard function, under each of two names for it. */
export const RIVALS: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries({
    "Stirling1/2": ["abs(Stirling1(u, v))", "abs(StirlingS1(u, v))"],
    "Bernoulli/1": ["(-1)^u*Bernoulli(u)", "(-1)^u*BernoulliB(u)"],
    "EllipticK/1": ["ellK(u)"],
    "EllipticE/1": ["ellE(u)"],
  }),
);

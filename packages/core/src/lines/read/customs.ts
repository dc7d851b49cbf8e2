/** What names customarily mean when a line does not say. A meaning from here can confirm a line, never refute it. */

/** Product_{j>=1} (1 - x^j), by Euler's pentagonal number theorem. */
const euler = (x: string) => `Sum_{j in Z} (-1)^j*(${x})^(j*(3*j-1)/2)`;

/** By name and number of arguments, which are u, v and w; the likeliest meaning first. */
export const CUSTOMS: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries({
    "phi/0": ["(1+sqrt(5))/2"],
    "Phi/0": ["(1+sqrt(5))/2"],
    "tau/0": ["(1+sqrt(5))/2"],
    "i/0": ["sqrt(-1)"],
    "I/0": ["sqrt(-1)"],
    "F/1": ["Fibonacci(u)"],
    "L/1": ["Lucas(u)"],
    "P/1": ["Pell(u)", "numbpart(u)", "prime(u)"],
    "p/1": ["prime(u)", "numbpart(u)"],
    "C/1": ["Catalan(u)", "(1 - sqrt(1 - 4*u))/(2*u)"],
    "c/1": ["(1 - sqrt(1 - 4*u))/(2*u)", "Catalan(u)"],
    "B/1": ["Bernoulli(u)", "Bell(u)"],
    "H/1": ["harmonic(u)"],
    "T/1": ["u*(u+1)/2"],
    "d/1": ["tau(u)"],
    "sigma0/1": ["tau(u)"],
    "sigma1/1": ["sigma(u)"],
    "W/1": ["LambertW(u)"],
    "int/1": ["floor(u)"],
    "psi/1": ["Sum_{j|u} abs(mu(j))*u/j", "Sum_{j>=0} u^(j*(j+1)/2)"],
    "lambda/1": ["(-1)^bigomega(u)"],
    "eta/1": [euler("u")],
    "f/1": [euler("-u")],
    "f/2": ["Sum_{j in Z} u^(j*(j+1)/2)*v^(j*(j-1)/2)"],
    "phi/1": ["theta_3(u)"],
    "chi/1": ["Product_{j>=1} (1 + u^(2*j-1))"],
    "A/1": ["Sum_{j>=0} a(j)*u^j", "Sum_{j>=1} a(j)*u^j"],
    "S/2": ["ChebyshevU(u, v/2)", "Stirling2(u, v)"],
    "S1/2": ["Stirling1(u, v)", "abs(Stirling1(u, v))"],
    "S2/2": ["Stirling2(u, v)"],
    "s/2": ["Stirling1(u, v)", "abs(Stirling1(u, v))"],
    "T/2": ["ChebyshevT(u, v)"],
    "U/2": ["ChebyshevU(u, v)"],
    "P/2": ["LegendreP(u, v)"],
    "c/2": ["binomial(u, v)"],
    "H/2": ["Sum_{j=1..u} 1/j^v"],
    "sigma/2": ["DivisorSigma(v, u)", "DivisorSigma(u, v)"],
  }),
);

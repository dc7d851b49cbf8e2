/** Names that lines use without defining them in a formula. A meaning from here can confirm a line, never refute it. */

import { attempt } from "@seqcheck/exact";
import {
  type Call,
  calls,
  type Formula,
  freeVariables,
  type Proposition,
  parseFormula,
  type Scope,
  standardFunction,
} from "@seqcheck/formula";

/** Product_{j>=1} (1 - x^j), by Euler's pentagonal number theorem. */
const euler = (x: string) => `Sum_{j in Z} (-1)^j*(${x})^(j*(3*j-1)/2)`;

/** By name and number of arguments; the likeliest meaning first. */
const MEANINGS: ReadonlyMap<string, readonly string[]> = new Map(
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

const MAX_GUESSES = 6;
const PARAMETERS = ["", "(u)", "(u, v)"];

export interface Guess {
  readonly where: readonly Proposition[];
  /** The meanings, for the reader. */
  readonly text: string;
}

function parseEquation(text: string, scope: Scope): Proposition[] {
  return (
    attempt(() =>
      parseFormula(text, { scope }).statements.filter((statement) => statement.kind === "proposition"),
    ) ?? []
  );
}

/** Ways to give meaning to the unknown names of a formula: from custom, or from an A-number in the `remarks`. */
export function guessesFor({ statements, where }: Formula, remarks: string, scope: Scope): Guess[] {
  const nodes = [...statements, ...where];
  const defined = new Set(where.flatMap(({ claim }) => calls(claim)[0]?.name ?? []));
  const series = statements.flatMap(
    (statement) => (statement.kind === "generating-function" && statement.name) || [],
  );
  // Of a series, phi is Ramanujan's function and not Euler's.
  const isStandard = (term: Call) =>
    standardFunction(term.name, term.args.length) &&
    !(term.name === "phi" && /[xq]/.test([...freeVariables(term)].join()));
  const functions = nodes
    .flatMap(calls)
    .filter((term) => !scope.lookup(term.name, term.args.length) && !isStandard(term))
    .filter(({ name }) => !defined.has(name) && !series.includes(name))
    .map(({ name, args }) => `${name}/${args.length}`);
  const constants = statements.flatMap((node) => [...freeVariables(node)].map((name) => `${name}/0`));
  const cited = [...new Set(remarks.match(/\bA\d{6}\b/g))];
  let choices: string[][] = [[]];
  for (const key of new Set([...functions, ...constants.filter((constant) => MEANINGS.has(constant))])) {
    const [name, arity] = key.split("/");
    const parameters = PARAMETERS[Number(arity)];
    const meanings = [
      ...(MEANINGS.get(key) ?? []),
      ...(parameters ? cited.map((id) => id + parameters) : []),
    ];
    choices = choices
      .flatMap((chosen) => meanings.map((meaning) => [...chosen, `${name}${parameters} = ${meaning}`]))
      .slice(0, MAX_GUESSES);
  }
  return choices
    .filter((chosen) => chosen.length > 0)
    .map((chosen) => ({
      where: chosen.flatMap((text) => parseEquation(text, scope)),
      text: chosen.join(", "),
    }));
}

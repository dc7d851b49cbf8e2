import { BASIC } from "./basic.ts";
import { CALCULUS } from "./calculus.ts";
import { CLASSICAL } from "./classical.ts";
import { DIGITS } from "./digits.ts";
import { ELEMENTARY } from "./elementary.ts";
import { FACTORIALS } from "./factorials.ts";
import type { StandardFunction } from "./function.ts";
import { HYPERGEOMETRIC } from "./hypergeometric.ts";
import { MATRICES } from "./matrices.ts";
import { MODULAR } from "./modular.ts";
import { NUMBER_THEORY } from "./number-theory.ts";
import { ORTHOGONAL } from "./orthogonal.ts";
import { POLYNOMIALS } from "./polynomials.ts";
import { PRIMES } from "./primes.ts";
import { Q_SERIES } from "./q-series.ts";
import { ZETA } from "./zeta.ts";

/** Every standard function, by topic. */
export const standardFunctions = (): Readonly<Record<string, readonly StandardFunction[]>> => ({
  Basic: BASIC,
  Elementary: ELEMENTARY,
  Factorials: FACTORIALS,
  "Classical sequences": CLASSICAL,
  "Number theory": NUMBER_THEORY,
  Primes: PRIMES,
  Residues: MODULAR,
  Digits: DIGITS,
  Matrices: MATRICES,
  "Orthogonal polynomials": ORTHOGONAL,
  "Other polynomials": POLYNOMIALS,
  "Calculus of series": CALCULUS,
  "Hypergeometric functions": HYPERGEOMETRIC,
  "q-series": Q_SERIES,
  "Zeta functions": ZETA,
});

let byName: Map<string, StandardFunction[]> | undefined;

/** In these, as in names of one or two letters, case tells two meanings apart. In others people vary it freely. */
const CASED = ["omega", "multinomial", "beta"];

const keyOf = (name: string) =>
  name.length < 3 || CASED.includes(name.toLowerCase()) ? name : name.toLowerCase();

/** The functions with this name or alias; they differ in their number of arguments. */
export function standardFunctionNamed(name: string): readonly StandardFunction[] {
  if (!byName) {
    byName = new Map();
    for (const record of Object.values(standardFunctions()).flat()) {
      const keys = [record.name, ...(record.aliases ?? [])].map(keyOf);
      for (const key of keys) byName.set(key, [...(byName.get(key) ?? []), record]);
    }
  }
  return byName.get(name) ?? byName.get(keyOf(name)) ?? [];
}

export const standardFunction = (name: string, arity: number): StandardFunction | undefined =>
  standardFunctionNamed(name).find(({ parameters }) =>
    parameters.at(-1) === "..." ? arity >= parameters.length - 1 : arity === parameters.length,
  );

let byStem: Map<string | undefined, StandardFunction> | undefined;

/** The function that `stem_k(n)` calls. */
export function subscriptedFunction(stem: string): StandardFunction | undefined {
  byStem ??= new Map(
    Object.values(standardFunctions())
      .flat()
      .map((record) => [record.stem, record]),
  );
  return byStem.get(stem.toLowerCase());
}

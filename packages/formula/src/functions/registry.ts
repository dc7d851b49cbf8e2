import { BASIC } from "./basic.ts";
import { CLASSICAL } from "./classical.ts";
import { DIGITS } from "./digits.ts";
import { ELEMENTARY } from "./elementary.ts";
import { FACTORIALS } from "./factorials.ts";
import type { StandardFunction } from "./function.ts";
import { MODULAR } from "./modular.ts";
import { NUMBER_THEORY } from "./number-theory.ts";
import { SPECIAL } from "./special.ts";

/** Every standard function, by topic. */
export const standardFunctions = (): Readonly<Record<string, readonly StandardFunction[]>> => ({
  Basic: BASIC,
  Elementary: ELEMENTARY,
  Factorials: FACTORIALS,
  "Classical sequences": CLASSICAL,
  "Number theory": NUMBER_THEORY,
  Residues: MODULAR,
  Digits: DIGITS,
  "Series and special functions": SPECIAL,
});

let byName: Map<string, StandardFunction[]> | undefined;

/** Case tells `omega` from `Omega` and `c` from `C`; in longer names people vary it freely. */
const keyOf = (name: string) =>
  name.length < 3 || name.toLowerCase() === "omega" ? name : name.toLowerCase();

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

/** The function that `stem_k(n)` calls. */
export const subscriptedFunction = (stem: string): StandardFunction | undefined =>
  Object.values(standardFunctions())
    .flat()
    .find((record) => record.stem === stem.toLowerCase());

/** The formulas through which the built-in sequences enter proofs. Tests hold each to the code. */
import {
  type Definition,
  define,
  emptyScope,
  type Native,
  type Proposition,
  parseFormula,
} from "@seqcheck/formula";

const R = "r(0) = 0, r(1) = 1, r(n) = r(floor(n/4)) + n - 2*floor(n/4) - 1 for n >= 2";
const BY_HAND = "proved by hand from the levels of a 2-3-4 tree";
const BY_DEFINITION = "which is its definition";

const BASES: ReadonlyMap<string, readonly [formula: string, why: string]> = new Map([
  ["r", [R, BY_HAND]],
  ["rb", ["rb(0) = 0, rb(n) = rb(floor(n/4)) + n - 2*floor(n/4) - 1 for n >= 1", BY_HAND]],
  ["s", ["s(0) = 0, s(n) = s(floor((n-1)/2)) + ((n+1) mod 2) for n >= 1", BY_HAND]],
  ["xi", ["xi(n) = ceiling(2*(2^n - 1)/3) for n >= 0", BY_DEFINITION]],
  ["eta", ["eta(n) = floor((2^(n+1) + 1)/3) for n >= 0", BY_DEFINITION]],
  ["a", ["a(0) = 0, a(n) = a(floor(n/2)) + (n mod 2) for n >= 1", BY_DEFINITION]],
  ["e", ["e(0) = 0, e(n) = e(floor(n/4)) + (n mod 2) for n >= 1", BY_DEFINITION]],
  ["o", ["o(0) = 0, o(n) = o(floor(n/4)) + (floor(n/2) mod 2) for n >= 1", BY_DEFINITION]],
  ["t", ["t(i,j) = r(2^i + j - 2) for i >= 0 and 1 <= j <= 2^i", `${BY_DEFINITION}; and ${R}, ${BY_HAND}`]],
]);

let definitions: ReadonlyMap<string, Definition> | undefined;

function readDefinitions(): Map<string, Definition> {
  const equations = [...BASES.values()].flatMap(([formula]) => parseFormula(formula).statements);
  const scope = define(equations as Proposition[], emptyScope);
  return new Map(
    [...BASES.keys()].map((name) => {
      const definition = (scope.lookup(name, 1) ?? scope.lookup(name, 2)) as Definition;
      // A first index also says that there is no term at a fraction.
      const isOpen = definition.arity === 1 && definition.first === undefined;
      return [name, isOpen ? { ...definition, first: 0n } : definition];
    }),
  );
}

/** The basis of a built-in sequence. It is parsed when a proof first needs it. */
export function basisOf(name: string): Native["basis"] {
  const basis = BASES.get(name);
  return (
    basis && {
      note: basis.join(", "),
      get definition() {
        definitions ??= readDefinitions();
        return definitions.get(name) as Definition;
      },
    }
  );
}

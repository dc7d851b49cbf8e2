/** Terms of defined sequences: written out, or taken as solutions of the linear recurrence that defines them. */
import { fromPolynomial, greatest, Q } from "@seqcheck/exact";
import { build, type Call, type Clause, type Definition } from "@seqcheck/formula";
import { outside } from "../../common/outside.ts";
import { originalOf, recursionGroup } from "../../common/premises.ts";
import * as C from "../algebra/combination.ts";
import * as L from "../algebra/linear.ts";
import { type Linear, N } from "../algebra/linear.ts";
import { Sector } from "../terms/sector.ts";
import { sourceAt, term, tightened } from "../terms/shift.ts";
import { isInteger, ResidueNeeded, residuesOf, withPeriod } from "../terms/split.ts";
import type { Form, Recurrences, Relation, SequenceAtom, Source } from "../terms/types.ts";
import type { Derivation } from "./derivation.ts";
import { Reader } from "./reader.ts";

const MAX_LAG = 64n;

/** The term whose defining equation is being read. */
export interface Recursion {
  readonly definition: Definition;
  readonly args: readonly Linear[];
  /** The furthest that the equation has reached back, even with a term that cancels. */
  lag: bigint;
}

/** The values of a clause's variables, if its patterns fit the arguments. */
function match(
  sector: Sector,
  { patterns }: Clause,
  args: readonly Linear[],
): Map<string, Linear> | undefined {
  const variables = new Map<string, Linear>();
  const fits = patterns.every(({ variable, scale, shift }, i) => {
    const shifted = L.plus(args[i] as Linear, -shift);
    if (variable === undefined) return sector.sign(shifted) === 0;
    const value = L.scale(shifted, Q.invert(scale));
    if ((scale !== 1n || shift !== 0n) && !isInteger(value)) return false;
    const before = variables.get(variable);
    variables.set(variable, value);
    return !before || sector.sign(L.subtract(before, value)) === 0;
  });
  return fits ? variables : undefined;
}

/** The right side of the first equation that applies at these arguments. */
function unfold(reader: Reader, { name, first, clauses, scope }: Definition, args: readonly Linear[]): Form {
  const { sector, derivation } = reader;
  const noTerm = `an index at which ${name} is not defined`;
  const [index] = args as [Linear];
  if (first !== undefined && !(isInteger(index) && sector.isNonnegative(L.plus(index, -first))))
    outside(noTerm);
  for (const clause of clauses) {
    const variables = match(sector, clause, args);
    if (!variables) continue;
    const { when, body } = clause;
    const inner = reader.in(scope, variables);
    if (when && !derivation.context.inside(when, () => inner.truth(when))) continue;
    return derivation.context.inside(body, () => inner.value(body));
  }
  return outside(noTerm);
}

function earlierTerm(recursion: Recursion, args: readonly Linear[]): Form {
  const lags = recursion.args.map((own, i) => L.asConstant(L.subtract(own, args[i] as Linear)));
  const position = recursion.args.findIndex(L.hasIndex);
  const lag = lags[position];
  if (
    typeof lag !== "bigint" ||
    lag < 1n ||
    lag > MAX_LAG ||
    lags.some((other, i) => i !== position && other !== 0n)
  )
    outside("a recurrence that does not go back by fixed steps in one variable");
  if (lag > recursion.lag) recursion.lag = lag;
  return C.ofAtom<SequenceAtom>({ kind: "earlier", key: `E${lag}`, lag: Number(lag) });
}

/** The defining equation, where the index is period*n + residue. */
function relationOn(derivation: Derivation, recursion: Recursion, residue: bigint): Relation {
  const { algebra } = derivation;
  const { definition, args } = recursion;
  const sector = new Sector(derivation);
  const body = unfold(
    new Reader(derivation, sector, definition.scope, new Map(), recursion),
    definition,
    args,
  );
  const order = Number(recursion.lag);
  const coefficients = Array.from({ length: order + 1 }, (_, i) => fromPolynomial(i === order ? 1n : 0n));
  const forcing = new Map(body);
  for (const [key, { coefficient, monomial }] of body) {
    const [atom, exponent] = monomial.find(([{ kind }]) => kind === "earlier") ?? [];
    if (atom?.kind !== "earlier") continue;
    if (monomial.some(([other]) => other.isSign && other.kind === "power" && other.variable === N))
      throw new ResidueNeeded(N, 2n);
    if (monomial.length > 1 || exponent !== 1)
      outside("a recurrence that is not linear with rational coefficients");
    coefficients[order - atom.lag] = algebra.field.negate(coefficient);
    forcing.delete(key);
  }
  const { den, nums } = algebra.field.clear(coefficients);
  const start = residue - recursion.lag;
  return tightened({
    start,
    coefficients: nums,
    forcing: algebra.scale(forcing, fromPolynomial(den)),
    from: sector.from,
  });
}

function deriveDefinition(derivation: Derivation, definition: Definition, source: Source): Recurrences {
  return withPeriod(N, (period) => {
    const classes = residuesOf(period).map((residue) => {
      const args = [...sourceAt(source, { [N]: L.progression(N, period, residue) }).variables.values()];
      const recursion = { definition, args, lag: 0n };
      const relation = relationOn(derivation, recursion, residue);
      return { relation, lag: recursion.lag, start: period * (relation.from - 1n) + residue + 1n };
    });
    // From `start` on each term is made of earlier ones, so all exist if those just before it do.
    const start = greatest(classes.map((one) => one.start));
    const first = start - greatest(classes.map((one) => one.lag));
    for (let n = first; n < start; n++)
      derivation.read(sourceAt(source, { [N]: L.constant(n) }), new Sector(derivation));
    return {
      period,
      relations: classes.map(({ relation }) => relation),
      first,
      reason: { kind: "definition" },
    };
  });
}

export function readTerm(reader: Reader, call: Call, definition: Definition): Form {
  const { derivation, sector, recursion } = reader;
  const args = call.args.map((arg) => reader.linear(arg, "an index"));
  const group = recursionGroup(definition);
  if (group.size === 0) return unfold(reader, definition, args);
  if (group.size > 1) outside("definitions that call each other");
  if (recursion?.definition === definition) return earlierTerm(recursion, args);
  const [index, another] = args.filter(L.hasIndex);
  if (!index && !L.hasParameters(args[0] as Linear)) return unfold(reader, definition, args);
  if (!index || another || L.hasParameters(index)) outside("a recurrence in several variables");
  if (!isInteger(index)) outside("an index that is not an integer");
  const variables = new Map(args.map((arg, i) => [`v${i}`, arg === index ? L.variable(N) : arg]));
  const source = {
    expr: { ...call, args: [...variables.keys()].map(build.variable) },
    scope: reader.scope,
    variables,
  };
  const sequence = derivation.sequence(originalOf(definition), source, () =>
    deriveDefinition(derivation, definition, source),
  );
  return term(sector, sequence, index);
}

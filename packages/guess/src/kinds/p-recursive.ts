/** Recurrences with polynomial coefficients, by undetermined coefficients (Kauers, D-Finite Functions, section 1.5). */
import { Fp, max, P, type Polynomial, Q, Rec, type Terms } from "@seqcheck/exact";
import {
  affine,
  definition,
  factored,
  multiple,
  quotient,
  relation,
  residues,
  sum,
  upTo,
} from "../fit/index.ts";

/** forcing(n) + coefficients[0](n) a(n) + coefficients[1](n) a(n-1) + ... = 0, past the initial terms. */
export interface Holonomic {
  readonly coefficients: readonly Polynomial[];
  readonly forcing: Polynomial;
  readonly initial: number;
  readonly parameters: number;
}

const MAX_UNKNOWNS = 90;
const MAX_DEGREE = 12;
/** The first terms may be exceptions. */
const SKIPPED = 2;

/** The equation without a factor common to its coefficients, and from where it gives the terms. */
function reduced({ offset, values }: Terms, all: readonly Polynomial[]): Holonomic {
  const common = all.reduce(P.gcd);
  const [first = P.ZERO, forcing = P.ZERO, ...rest] = Rec.normalize(
    [all[1] as Polynomial, all[0] as Polynomial, ...all.slice(2)].map((c) => P.quotient(c, common)),
  );
  const coefficients = [first, ...rest];
  const holdsAt = (i: number) => {
    const n = offset + BigInt(i);
    return (
      coefficients.reduce(
        (total, c, j) => Q.add(total, Q.multiply(P.evaluate(c, n), values[i - j] as bigint)),
        P.evaluate(forcing, n),
      ) === 0n
    );
  };
  let start = values.length;
  while (start > rest.length && holdsAt(start - 1)) start--;
  const initial = Number(max(Rec.regularFrom(coefficients, offset) - offset, BigInt(start)));
  const unknowns = [forcing, ...coefficients].reduce((count, c) => count + c.length, -1);
  return { coefficients, forcing, initial, parameters: initial + unknowns };
}

/** The recurrence in a(n) and a(n - lag) for these lags, with as high a degree as the terms can determine. */
export function recurrenceWith(
  terms: Terms,
  lags: readonly number[],
  isForced = false,
): Holonomic | undefined {
  const values = terms.values.slice(0, 2 * MAX_UNKNOWNS);
  const order = lags.at(-1) ?? 0;
  const first = order + (values.length - order > 6 * SKIPPED ? SKIPPED : 0);
  const blocks = lags.length + (isForced ? 2 : 1);
  const width = Math.min(MAX_DEGREE + 1, Math.floor(Math.min(MAX_UNKNOWNS, values.length - first) / blocks));
  if (width < 2) return undefined;
  const rows = upTo(Math.min(values.length - first, blocks * width + 10));
  const vector = relation(
    (p) => {
      const reducedValues = residues(values, p);
      return rows.map((row) => {
        const i = values.length - 1 - row;
        const n = Fp.residue(terms.offset + BigInt(i), p);
        const entries = [0, ...lags]
          .map((lag) => reducedValues[i - lag] as number)
          .concat(isForced ? [1] : []);
        // By degree, so that the relation of least degree comes first.
        for (let j = blocks; j < blocks * width; j++)
          entries.push(Fp.reduce((entries[j - blocks] as number) * n, p));
        return entries;
      });
    },
    (candidate) => candidate.some((x, j) => x !== 0 && j % blocks === 0),
  );
  if (!vector) return undefined;
  const block = (b: number) => (b < 0 ? P.ZERO : P.of(vector.filter((_, j) => j % blocks === b)));
  const coefficients = upTo(order + 1).map((lag) => block([0, ...lags].indexOf(lag)));
  while (P.isZero(coefficients.at(-1) as Polynomial)) coefficients.pop();
  return reduced({ ...terms, values }, [isForced ? block(blocks - 1) : P.ZERO, ...coefficients]);
}

export function recurrenceText(
  terms: Terms,
  { coefficients: [lead = P.ONE, ...rest], forcing, initial }: Holonomic,
): string {
  const parts = [
    ...rest.map((c, i) => multiple(P.negate(c), "n", `a(${affine("n", -1 - i)})`)),
    multiple(P.negate(forcing), "n", ""),
  ].filter(([c]) => c !== 0n);
  const [constant, below] = factored(lead, "n");
  const [only] = parts.length === 1 ? parts : [];
  return definition(
    terms,
    initial,
    only
      ? quotient(Q.divide(only[0], constant), [only[1]], below)
      : quotient(Q.invert(constant), [sum(parts)], below),
  );
}

/**
 * Creative telescoping. For a hypergeometric summand this is Zeilberger's algorithm (Petkovšek, Wilf and Zeilberger,
 * A = B, chapter 6). Where the summand holds other sequences, the certificate is sought in the same way as a
 * combination of their terms, with a guessed denominator (as in Koutschan, Math. Comput. Sci. 4 (2010), 259-266).
 */
import {
  type FunctionField,
  fromPolynomial,
  M,
  type Multivariate,
  type RationalFunction,
} from "@seqcheck/exact";
import { outside } from "../../common/outside.ts";
import * as C from "../algebra/combination.ts";
import { K } from "../algebra/linear.ts";
import type { Summand, Telescoper } from "../check/proposals.ts";
import { Sector } from "../terms/sector.ts";
import { shifted } from "../terms/shift.ts";
import type { Form, SequenceAtom } from "../terms/types.ts";
import { degreeBound, gosperForm, shiftK } from "./gosper.ts";
import { dependence, normalized } from "./kernel.ts";

const MAX_ORDER = 8;
const MAX_MONOMIALS = 24;

type Monomial = C.Monomial<SequenceAtom>;

/** A part x(k)*shape of the certificate, where x is an unknown polynomial of at most this degree. */
interface Unknown {
  readonly shape: Form;
  readonly degree: number;
}

const isHypergeometric = ([atom]: Monomial[number]) => atom.kind !== "term" || atom.index[K] === 0n;

/** The monomials of these forms and of all their shifts in k, in groups that have one hypergeometric part. */
function spanOf(forms: readonly Form[], sector: Sector): Map<string, Monomial>[] {
  const all = new Map(forms.flatMap((form) => [...form].map(([key, { monomial }]) => [key, monomial])));
  const groups = new Map<string, Map<string, Monomial>>();
  for (const [key, monomial] of all) {
    if (all.size > MAX_MONOMIALS) outside("a summand with too many sequences in it");
    const part = C.keyOf(C.ofMonomial(monomial.filter(isHypergeometric)));
    groups.set(part, (groups.get(part) ?? new Map<string, Monomial>()).set(key, monomial));
    if (monomial.every(isHypergeometric)) continue;
    for (const [next, term] of shifted(sector, C.ofMonomial(monomial), K)) all.set(next, term.monomial);
  }
  return [...groups.values()];
}

function unknownsOf(forms: readonly Form[], sector: Sector): Unknown[] {
  const { field } = sector.algebra;
  return spanOf(forms, sector).flatMap((group) => {
    const monomials = [...group.values()];
    const coefficients = forms.flatMap((form) =>
      [...group.keys()].flatMap((key) => form.get(key)?.coefficient ?? []),
    );
    const { den, nums } = field.clear(coefficients);
    const part = C.ofMonomial((monomials[0] as Monomial).filter(isHypergeometric));
    const [next] = shifted(sector, part, K).values();
    const ratio = field.multiply(next?.coefficient as RationalFunction, field.ratio(den, shiftK(den, 1n)));
    const form = gosperForm(ratio, field);
    const degree = M.degreeIn(form.c, K) + Math.max(0, ...nums.map((p) => M.degreeIn(p, K)));
    const isExact =
      monomials.every((monomial) => monomial.every(isHypergeometric)) && coefficients.length > 0;
    const weight = field.ratio(isExact ? shiftK(form.b, -1n) : 1n, field.times(form.c, den));
    const bound = isExact ? degreeBound(form, degree, field) : degree + forms.length + 2;
    return bound < 0
      ? []
      : monomials.map((monomial) => ({ shape: C.single(weight, monomial), degree: bound }));
  });
}

/** The equations for one sector: a row for each monomial and power of k, a column for each unknown coefficient. */
function equationsOf(forms: readonly Form[], unknowns: readonly Unknown[], sector: Sector): Multivariate[][] {
  const { field } = sector.algebra;
  const parts = [...unknowns.flatMap(({ shape }) => [shape, shifted(sector, shape, K)]), ...forms];
  const [k, next] = [M.variable(K), M.add(M.variable(K), 1n)];
  return [...new Set(parts.flatMap((part) => [...part.keys()]))].flatMap((key) => {
    const { nums } = field.clear(parts.map((part) => part.get(key)?.coefficient ?? fromPolynomial(0n)));
    const columns = unknowns.flatMap(({ degree }, i) => {
      let [here, there] = nums.slice(2 * i) as [Multivariate, Multivariate];
      return Array.from({ length: degree + 1 }, () => {
        const column = M.subtract(here, there);
        [here, there] = [field.times(here, k), field.times(there, next)];
        return column;
      });
    });
    const table = [...columns, ...nums.slice(2 * unknowns.length)].map((p) => M.coefficientsIn(p, K));
    const height = Math.max(...table.map((column) => column.length));
    return Array.from({ length: height }, (_, j) => table.map((column) => column[j] ?? 0n));
  });
}

const widthOf = (unknowns: readonly Unknown[]) => unknowns.reduce((sum, { degree }) => sum + degree + 1, 0);

function polynomialInK(coefficients: readonly RationalFunction[], field: FunctionField): RationalFunction {
  const { den, nums } = field.clear(coefficients);
  return { num: M.of(K, nums), den };
}

function ofOrder(
  order: number,
  summands: readonly { sector: Sector; forms: readonly Form[] }[],
): Telescoper | undefined {
  const { algebra } = (summands[0] as { sector: Sector }).sector;
  const { field } = algebra;
  const unknowns = summands.map(({ forms, sector }) => unknownsOf(forms, sector));
  const zeros = (some: readonly Unknown[][]) => Array<Multivariate>(widthOf(some.flat())).fill(0n);
  const rows = summands.flatMap(({ forms, sector }, s) =>
    equationsOf(forms, unknowns[s] as Unknown[], sector).map((row) => [
      ...zeros(unknowns.slice(0, s)),
      ...row.slice(0, -forms.length),
      ...zeros(unknowns.slice(s + 1)),
      ...row.slice(-forms.length),
    ]),
  );
  const solution = dependence(rows, widthOf(unknowns.flat()) + order + 1, field);
  if (!solution) return undefined;
  const coefficients = normalized(solution.slice(-order - 1), field);
  const unit = field.divide(
    fromPolynomial(coefficients[order] as Multivariate),
    solution.at(-1) as RationalFunction,
  );
  const part = ({ shape, degree }: Unknown) =>
    algebra.scale(
      shape,
      polynomialInK(
        solution.splice(0, degree + 1).map((x) => field.multiply(x, unit)),
        field,
      ),
    );
  return { coefficients, certificates: unknowns.map((some) => algebra.sum(some.map(part))) };
}

/** The telescoper of least order for which a certificate is found. There is at least one summand. */
export function findTelescoper(summands: readonly Summand[]): Telescoper {
  // The conditions that a failed attempt meets are not those of the proof, so the search has sectors of its own.
  const drafts = summands.map(({ sector, at }) => ({
    sector: new Sector(sector.workspace, sector.slope),
    at,
    forms: [] as Form[],
  }));
  for (let order = 0; order <= MAX_ORDER; order++) {
    for (const { sector, at, forms } of drafts) forms.push(at(order, sector));
    const telescoper = ofOrder(order, drafts);
    if (telescoper) return telescoper;
  }
  return outside(`a sum with no recurrence of order ${MAX_ORDER} or less`);
}

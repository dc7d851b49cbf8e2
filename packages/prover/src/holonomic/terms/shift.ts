/** Terms of sequences in a basis, and forms at other points. */
import { abs, floorMod, fromPolynomial, type Multivariate } from "@seqcheck/exact";
import { outside } from "../../common/outside.ts";
import * as C from "../algebra/combination.ts";
import * as L from "../algebra/linear.ts";
import { type Images, type Linear, N } from "../algebra/linear.ts";
import { gamma, power } from "./hypergeometric.ts";
import type { Sector } from "./sector.ts";
import { divide } from "./split.ts";
import type { Form, Relation, Sequence, SequenceAtom, Source } from "./types.ts";

/** A term is reduced one step at a time, each a level of the stack. */
const MAX_DISTANCE = 200n;

export const sourceAt = <S extends Source>(source: S, images: Images): S => ({
  ...source,
  variables: new Map([...source.variables].map(([name, form]) => [name, L.substitute(form, images)])),
});

const orderOf = ({ coefficients }: Relation) => BigInt(coefficients.length - 1);

/** u(index), by the relation in which it is the last term, or the first. */
function solveFor(sector: Sector, sequence: Sequence, index: Linear, isLast: boolean): Form {
  const { algebra } = sector;
  const { period, relations } = sequence;
  const place = (relation: Relation) => (isLast ? orderOf(relation) : 0n);
  const { residue } = divide(index, period);
  const relation =
    relations.find((one) => floorMod(one.start + place(one), period) === residue) ??
    outside("a recurrence that does not run backwards");
  const first = L.plus(index, -place(relation));
  const images = { [N]: divide(L.plus(first, -relation.start), period).quotient };
  sector.require(L.plus(images[N], -relation.from), "a term before a recurrence holds");
  const polynomials = L.toPolynomials(images);
  const coefficients = relation.coefficients.map(
    (c) => algebra.field.substitute(fromPolynomial(c), polynomials).num,
  );
  const own = Number(place(relation));
  const divisor = coefficients[own] as Multivariate;
  sector.avoidZeros(divisor);
  const others = algebra.combine(coefficients.with(own, 0n), (i) =>
    term(sector, sequence, L.plus(first, BigInt(i))),
  );
  return algebra.scale(
    algebra.subtract(substitute(sector, relation.forcing, images), others),
    algebra.field.ratio(1n, divisor),
  );
}

/** u(v + c) in terms of u(v), ..., u(v + r - 1), where r is the order of u. The index has no parameter. */
export function term(sector: Sector, sequence: Sequence, index: Linear): Form {
  const key = `T${sequence.id}:${L.keyOf(index)}`;
  const known = sector.reduced.get(key);
  if (known) return known;
  const shift = L.constantTerm(index) as bigint;
  // Any shift of the term will need its residue class, so that is asked for before a search begins.
  divide(index, sequence.period);
  if (sequence.first !== undefined && L.hasIndex(index))
    sector.require(L.plus(index, -sequence.first), "a term before the first");
  let form: Form;
  if (!L.hasIndex(index)) form = sector.workspace.read(sourceAt(sequence.source, { [N]: index }), sector);
  else if (abs(shift) > MAX_DISTANCE) outside(`an index that is shifted by more than ${MAX_DISTANCE}`);
  else if (shift < 0n || sequence.relations.every((relation) => shift >= orderOf(relation)))
    form = solveFor(
      sector,
      sequence,
      index,
      shift >= 0n || sequence.relations.every((one) => orderOf(one) === 0n),
    );
  else form = C.ofAtom<SequenceAtom>({ kind: "term", key, sequence, index });
  sector.reduced.set(key, form);
  return form;
}

function powerAt(sector: Sector, atom: SequenceAtom, exponent: number, images: Images): Form {
  const { algebra } = sector;
  switch (atom.kind) {
    case "power":
      return power(
        sector,
        fromPolynomial(atom.base),
        L.scale(images[atom.variable] ?? L.variable(atom.variable), BigInt(exponent)),
      );
    case "gamma": {
      const image = gamma(sector, L.substitute(atom.argument, images));
      return algebra.power(exponent < 0 ? (algebra.reciprocal(image) as Form) : image, Math.abs(exponent));
    }
    case "term":
      return algebra.power(term(sector, atom.sequence, L.substitute(atom.index, images)), exponent);
    default:
      return C.ofMonomial<SequenceAtom>([[atom, exponent]]);
  }
}

/** The form with other integers for n and k. The caller answers for its being right at those. */
export function substitute(sector: Sector, form: Form, images: Images): Form {
  const { algebra } = sector;
  const polynomials = L.toPolynomials(images);
  return algebra.sum(
    [...form.values()].map(({ coefficient, monomial }) =>
      algebra.scale(
        algebra.product(monomial.map(([atom, exponent]) => powerAt(sector, atom, exponent, images))),
        algebra.field.substitute(coefficient, polynomials),
      ),
    ),
  );
}

/** One variable increased. */
export const shifted = (sector: Sector, form: Form, variable: number, by = 1n): Form =>
  substitute(sector, form, { [variable]: L.progression(variable, 1n, by) });

/** A relation without the zeros at either end of its coefficients. Not all may be 0. */
export function tightened(relation: Relation): Relation {
  const isUsed = (c: Multivariate) => c !== 0n;
  const [first, last] = [
    relation.coefficients.findIndex(isUsed),
    relation.coefficients.findLastIndex(isUsed),
  ];
  return {
    ...relation,
    start: relation.start + BigInt(first),
    coefficients: relation.coefficients.slice(first, last + 1),
  };
}

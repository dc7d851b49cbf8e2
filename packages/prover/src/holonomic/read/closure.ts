/** A single homogeneous recurrence for an expression in n. */
import { greatest, M, type Multivariate, max, P, Q, Rec, type Recurrence, toRational } from "@seqcheck/exact";
import { ownerOf } from "../../common/premises.ts";
import * as C from "../algebra/combination.ts";
import * as L from "../algebra/linear.ts";
import { N } from "../algebra/linear.ts";
import { univariate } from "../algebra/lines.ts";
import { checkRecurrence } from "../check/check.ts";
import { orbitOf } from "../check/proposals.ts";
import { Sector } from "../terms/sector.ts";
import { shifted, sourceAt, term } from "../terms/shift.ts";
import { residuesOf, withPeriod } from "../terms/split.ts";
import type { Form, Recurrences, Relation, Sequence, Source } from "../terms/types.ts";
import { type Derivation, newSequence } from "./derivation.ts";

/** c[0] at every `step`-th place, with zeros between. */
const spread = (coefficients: readonly Multivariate[], step: bigint): Multivariate[] =>
  coefficients.flatMap((c, i) => (i === 0 ? [c] : [...Array<Multivariate>(Number(step) - 1).fill(0n), c]));

/** A checked recurrence for a form, whose last coefficient is not 0 where it holds. */
export function annihilate(
  derivation: Derivation,
  source: Source,
  form: Form,
  sector: Sector,
  step = 1n,
): Relation {
  const draft = new Sector(derivation);
  const orbit = orbitOf(form, (previous) => shifted(draft, previous, N, step));
  const coefficients = derivation.proposer.recurrence(source, orbit, derivation.algebra, step);
  checkRecurrence(sector, form, coefficients, step);
  return { start: 0n, coefficients: spread(coefficients, step), forcing: C.ZERO, from: sector.from };
}

const closure = (relation: Relation): Recurrences => ({
  period: 1n,
  relations: [relation],
  reason: { kind: "closure" },
});

/** A recurrence in m for the terms at n = period*m + residue, as one in n that holds on that class. */
function onClass(
  derivation: Derivation,
  { coefficients, from }: Relation,
  period: bigint,
  residue: bigint,
): Relation {
  const m = [Q.ratio(-residue, period), Q.invert(period)];
  const inN = Rec.normalize(coefficients.map((c) => P.compose(univariate(c), m))).map((c) =>
    M.of(N, c as bigint[]),
  );
  derivation.context.spend(inN.reduce<number>((sum, c) => sum + M.size(c), 0));
  return { start: 0n, coefficients: spread(inN, period), forcing: C.ZERO, from: period * from + residue };
}

function deriveClosure(derivation: Derivation, source: Source): Recurrences {
  const classes = withPeriod(N, (period) =>
    residuesOf(period).map((residue) => {
      const [own, sector] = [
        sourceAt(source, { [N]: L.progression(N, period, residue) }),
        new Sector(derivation),
      ];
      return { own, sector, form: derivation.read(own, sector) };
    }),
  );
  const relations = classes.map(({ own, form, sector }) => annihilate(derivation, own, form, sector));
  if (relations.length === 1) return closure(relations[0] as Relation);
  // An operator that annihilates every solution of each class's recurrence holds on all classes.
  const period = BigInt(classes.length);
  const uses = [...derivation.uses];
  const solutions = relations.map((relation, r): Sequence => {
    derivation.uses.add(newSequence(classes[r]?.own ?? source, closure(relation), uses));
    return newSequence(source, closure(onClass(derivation, relation, period, BigInt(r))));
  });
  const sector = new Sector(
    derivation,
    0n,
    greatest(solutions.flatMap((one) => one.relations.map(({ from }) => from))),
  );
  const sum = derivation.algebra.sum(solutions.map((solution) => term(sector, solution, L.variable(N))));
  return closure(annihilate(derivation, source, sum, sector, period));
}

/** A relation with period 1 and no forcing as a recurrence, with as many terms from the offset on as it needs. */
export function withTerms(
  { start, coefficients, from }: Relation,
  offset: bigint,
  termAt: (n: bigint) => Q.Rational,
): Recurrence {
  const reach = start + BigInt(coefficients.length - 1);
  const polynomials = Rec.normalize(coefficients.map((c) => P.shift(univariate(c), -reach)).reverse());
  const end = Rec.regularFrom(polynomials, max(from, offset - start) + reach);
  return {
    coefficients: polynomials,
    offset,
    initial: Array.from({ length: Number(end - offset) }, (_, i) => termAt(offset + BigInt(i))),
  };
}

/** The source has no parameter. */
export function recurrenceOf(derivation: Derivation, source: Source, offset: bigint): Recurrence {
  // The plus sign keeps it apart from the sequence of a bare sum or coefficient, whose relation may have a forcing term.
  const owner = { ...source, variables: new Map(source.variables).set("+", L.constant(0n)) };
  const { relations } = derivation.sequence(ownerOf(source.scope), owner, () =>
    deriveClosure(derivation, source),
  );
  return withTerms(relations[0] as Relation, offset, (n) => {
    const values = [...sourceAt(source, { [N]: L.constant(n) }).variables].map(
      ([name, form]) => [name, L.constantTerm(form)] as const,
    );
    return toRational(derivation.context.exactly(source.expr, source.scope, new Map(values)), "a proof");
  });
}

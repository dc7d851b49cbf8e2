/**
 * The checker. Each function takes a proposed equation, expands it in normal form, and goes on only if all cancels.
 * A proposal enters a proof in no other way.
 */
import { M, type Multivariate } from "@seqcheck/exact";
import { outside } from "../../common/outside.ts";
import { type Algebra, asFunction, ZERO } from "../algebra/combination.ts";
import { K, N } from "../algebra/linear.ts";
import type { Sector } from "../terms/sector.ts";
import { shifted, substitute } from "../terms/shift.ts";
import type { DifferentialEquation, Form, Telescoping } from "../terms/types.ts";
import { type Orbit, orbitOf, type Summand, type Telescoper } from "./proposals.ts";

const reject = (): never => outside("a certificate that fails its check");

/** An operator must not be 0, nor depend on the variable of summation. */
function checkOperator(coefficients: readonly Multivariate[]): void {
  if ((coefficients.at(-1) ?? 0n) === 0n || coefficients.some((c) => M.mainVariable(c) > N)) reject();
}

/**
 * c[0](n) f(n) + c[1](n) f(n + step) + ... = 0. Afterwards that holds for n >= sector.from, and the last coefficient
 * is not 0 there.
 */
export function checkRecurrence(
  sector: Sector,
  f: Form,
  coefficients: readonly Multivariate[],
  step: bigint,
): void {
  checkOperator(coefficients);
  const shifts = orbitOf(f, (previous) => shifted(sector, previous, N, step));
  if (sector.algebra.combine(coefficients, shifts).size > 0) reject();
  sector.avoidZeros(coefficients.at(-1) as Multivariate);
}

/** c[0] y + c[1] y' + ... is a polynomial. */
export function checkDifferentialEquation<A>(
  algebra: Algebra,
  derivatives: Orbit<A>,
  coefficients: readonly Multivariate[],
): DifferentialEquation {
  checkOperator(coefficients);
  const forcing = asFunction(algebra.combine(coefficients, derivatives));
  return forcing?.den === 1n ? { coefficients, forcing: forcing.num } : reject();
}

/**
 * c[0] F(n, k) + c[1] F(n + 1, k) + ... = G(n, k + 1) - G(n, k) on each sector. Afterwards a sector's conditions
 * exclude every pole of either side.
 */
export function checkTelescoper(
  summands: readonly Summand[],
  { coefficients, certificates }: Telescoper,
): Telescoping[] {
  checkOperator(coefficients);
  return summands.map(({ sector, at }, s) => {
    const { algebra } = sector;
    const certificate = certificates[s] ?? ZERO;
    for (const { coefficient } of certificate.values()) {
      sector.avoidZeros(coefficient.den);
      sector.avoidZeros(M.substitute(coefficient.den, Object.assign([], { [K]: M.add(M.variable(K), 1n) })));
    }
    const difference = algebra.subtract(shifted(sector, certificate, K), substitute(sector, certificate, {}));
    const terms = coefficients.map((_, i) => at(i, sector));
    if (
      algebra.subtract(
        algebra.combine(coefficients, (i) => terms[i] as Form),
        difference,
      ).size > 0
    )
      reject();
    return { summand: terms[0] as Form, certificate, conditions: sector.conditions };
  });
}

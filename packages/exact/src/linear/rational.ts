/**
 * Fraction-free Gauss-Jordan elimination: every entry on the way is a minor of the matrix, so each division is
 * exact and no gcd is taken (Bareiss, Math. Comp. 22 (1968), 565-578).
 */
import type { Budget } from "../failure/budget.ts";
import { sizeOf, spendOnProduct } from "../numbers/cost.ts";
import { gcd, lcm } from "../numbers/integer.ts";
import { denominator, numerator, type Rational, ratio } from "../numbers/rational.ts";

export type Matrix<T = Rational> = readonly (readonly T[])[];

/** `rows / divisor` is the reduced row echelon form, and `pivots[i]` is the column of row i's pivot. */
interface Echelon {
  readonly rows: Matrix<bigint>;
  readonly pivots: readonly number[];
  readonly divisor: bigint;
  /** The product of the factors that made the rows integral, negated by each exchange of rows. */
  readonly scale: bigint;
}

const commonDenominator = (row: readonly Rational[]): bigint => row.map(denominator).reduce(lcm, 1n);

const times = (row: readonly Rational[], multiple: bigint): bigint[] =>
  row.map((x) => numerator(x) * (multiple / denominator(x)));

function echelon(matrix: Matrix, budget: Budget): Echelon {
  let scale = 1n;
  const rows = matrix.map((row) => {
    const multiple = commonDenominator(row);
    scale *= multiple;
    return times(row, multiple);
  });
  const pivots: number[] = [];
  let divisor = 1n;
  for (let column = 0; column < (rows[0]?.length ?? 0); column++) {
    const rank = pivots.length;
    const chosen = rows.findIndex((row, i) => i >= rank && row[column] !== 0n);
    const pivotRow = rows[chosen];
    if (!pivotRow) continue;
    if (chosen !== rank) [rows[chosen], rows[rank], scale] = [rows[rank] as bigint[], pivotRow, -scale];
    const pivot = pivotRow[column] as bigint;
    for (const row of rows) {
      if (row === pivotRow) continue;
      const factor = row[column] as bigint;
      const bits = sizeOf(pivot) + sizeOf(factor);
      for (let j = 0; j < row.length; j++) {
        const [own, other] = [row[j] as bigint, pivotRow[j] as bigint];
        if (own === 0n && other === 0n) continue;
        spendOnProduct(budget, 3 * bits);
        row[j] = (own * pivot - other * factor) / divisor;
      }
    }
    pivots.push(column);
    divisor = pivot;
  }
  return { rows, pivots, divisor, scale };
}

/** The multiple of a vector whose entries are coprime integers, the last nonzero one positive. */
export function primitive(vector: readonly Rational[]): bigint[] {
  const integers = times(vector, commonDenominator(vector));
  const content = integers.reduce(gcd, 0n) || 1n;
  const divisor = (integers.findLast((x) => x !== 0n) ?? 0n) < 0n ? -content : content;
  return integers.map((x) => x / divisor);
}

/**
 * A basis of the kernel: for each free column, from the left, the primitive vector that ends at that column and is
 * 0 at the other free ones. So the first is the relation among the fewest leading columns.
 * The kernel of [[1, 2, 3], [2, 4, 7]] is [[-2, 1, 0]]. Give `width` if there may be no rows.
 */
export function kernel(matrix: Matrix, budget: Budget, width = matrix[0]?.length ?? 0): bigint[][] {
  const { rows, pivots, divisor } = echelon(matrix, budget);
  const columns = Array.from({ length: width }, (_, column) => column);
  return columns
    .filter((column) => !pivots.includes(column))
    .map((free) =>
      primitive(columns.map((j) => (j === free ? divisor : -(rows[pivots.indexOf(j)]?.[free] ?? 0n)))),
    );
}

/** An x with matrix * x = right, which is 0 at the free columns; or nothing if there is none. */
export function solve(matrix: Matrix, right: readonly Rational[], budget: Budget): Rational[] | undefined {
  const width = matrix[0]?.length ?? 0;
  const augmented = matrix.map((row, i) => [...row, right[i] ?? 0n]);
  const { rows, pivots, divisor } = echelon(augmented, budget);
  if (pivots.includes(width)) return undefined;
  return Array.from({ length: width }, (_, j) => ratio(rows[pivots.indexOf(j)]?.[width] ?? 0n, divisor));
}

/** Of a square matrix. That of the empty one is 1. */
export function determinant(matrix: Matrix, budget: Budget): Rational {
  const { pivots, divisor, scale } = echelon(matrix, budget);
  return pivots.length < matrix.length ? 0n : ratio(divisor, scale);
}

export const rank = (matrix: Matrix, budget: Budget): number => echelon(matrix, budget).pivots.length;

/**
 * Arithmetic and elimination modulo a prime p < 2^26, on residues 0 <= x < p, whose products a double holds exactly.
 * A matrix of integers has no smaller kernel modulo p than over the rationals, so this rules out a relation cheaply.
 */
import { floorMod } from "../numbers/integer.ts";
import { denominator, numerator, type Rational } from "../numbers/rational.ts";
import type { Matrix } from "./rational.ts";

/** The greatest prime below 2^26. */
export const PRIME = 67_108_859;

/** The residue of an integer of size below 2^53 - p. Dividing is several times as fast as `%` on doubles. */
export function reduce(x: number, p = PRIME): number {
  const rest = x - Math.floor(x / p) * p;
  return rest < 0 ? rest + p : rest;
}

/** By the extended Euclidean algorithm. Gives 0 for 0. */
export function invert(x: number, p = PRIME): number {
  let [a, b, u, v] = [p, x, 0, 1];
  while (b !== 0) {
    const quotient = Math.floor(a / b);
    [a, b, u, v] = [b, a - quotient * b, v, u - quotient * v];
  }
  return reduce(u, p);
}

/** Of a rational whose denominator p does not divide. */
export function residue(x: Rational, p = PRIME): number {
  const of = (n: bigint) => Number(floorMod(n, BigInt(p)));
  return typeof x === "bigint" ? of(x) : reduce(of(numerator(x)) * invert(of(denominator(x)), p), p);
}

/** The reduced row echelon form, its pivots' columns, and the signed product of the pivots that were divided out. */
function echelon(matrix: Matrix<number>, p: number) {
  const rows = matrix.map((row) => Float64Array.from(row));
  const width = rows[0]?.length ?? 0;
  const pivots: number[] = [];
  let product = 1;
  for (let column = 0; column < width; column++) {
    const rank = pivots.length;
    const chosen = rows.findIndex((row, i) => i >= rank && row[column] !== 0);
    const pivotRow = rows[chosen];
    if (!pivotRow) continue;
    [rows[chosen], rows[rank]] = [rows[rank] as typeof pivotRow, pivotRow];
    const pivot = pivotRow[column] as number;
    product = reduce(product * (chosen === rank ? pivot : -pivot), p);
    const inverse = invert(pivot, p);
    for (let j = column; j < width; j++) pivotRow[j] = reduce((pivotRow[j] as number) * inverse, p);
    for (const row of rows) {
      const factor = row[column] as number;
      if (row === pivotRow || factor === 0) continue;
      for (let j = column; j < width; j++)
        row[j] = reduce((row[j] as number) - factor * (pivotRow[j] as number), p);
    }
    pivots.push(column);
  }
  return { rows, pivots, product };
}

/** As over the rationals, but each vector ends in 1. */
export function kernel(matrix: Matrix<number>, p = PRIME, width = matrix[0]?.length ?? 0): number[][] {
  const { rows, pivots } = echelon(matrix, p);
  const columns = Array.from({ length: width }, (_, column) => column);
  return columns
    .filter((column) => !pivots.includes(column))
    .map((free) =>
      columns.map((j) => (j === free ? 1 : reduce(0 - (rows[pivots.indexOf(j)]?.[free] ?? 0), p))),
    );
}

export function solve(matrix: Matrix<number>, right: readonly number[], p = PRIME): number[] | undefined {
  const width = matrix[0]?.length ?? 0;
  const augmented = matrix.map((row, i) => [...row, right[i] ?? 0]);
  const { rows, pivots } = echelon(augmented, p);
  if (pivots.includes(width)) return undefined;
  return Array.from({ length: width }, (_, j) => rows[pivots.indexOf(j)]?.[width] ?? 0);
}

export function determinant(matrix: Matrix<number>, p = PRIME): number {
  const { pivots, product } = echelon(matrix, p);
  return pivots.length < matrix.length ? 0 : product;
}

export const rank = (matrix: Matrix<number>, p = PRIME): number => echelon(matrix, p).pivots.length;

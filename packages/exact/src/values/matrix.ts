import type { Budget } from "../failure/budget.ts";
import { NoValue } from "../failure/errors.ts";
import * as L from "../linear/rational.ts";
import { isRational } from "../numbers/rational.ts";
import * as V from "./arithmetic.ts";
import { MatrixValue, type Value } from "./value.ts";

/** Matrices whose entries are any values. Formulas seldom tell a row from a column, so a vector serves as either. */

/** Rows and columns count from 0. */
export function tabulate(height: number, width: number, entry: (i: number, j: number) => Value): MatrixValue {
  return new MatrixValue(
    Array.from({ length: height }, (_, i) => Array.from({ length: width }, (_, j) => entry(i, j))),
  );
}

/** Rows that are known to be 0 are passed over, so that a sum of unit matrices costs a row for each term. */
const zeroRows = new WeakSet<readonly Value[]>();

/** With 1 in row i and column j, and 0 elsewhere. */
export function unit(height: number, width: number, i: number, j: number): MatrixValue {
  const zeros = Array<Value>(width).fill(0n);
  zeroRows.add(zeros);
  return new MatrixValue(Array<readonly Value[]>(height).fill(zeros).with(i, zeros.with(j, 1n)));
}

/** Where m has a row of zeros, the result has that of `atZero`. */
function mapEntries(
  m: MatrixValue,
  map: (x: Value, i: number, j: number) => Value,
  atZero: MatrixValue,
  budget: Budget,
): MatrixValue {
  budget.spend(m.rows.length / 4);
  return new MatrixValue(
    m.rows.map((row, i) =>
      zeroRows.has(row) ? (atZero.rows[i] as Value[]) : row.map((x, j) => map(x, i, j)),
    ),
  );
}

/** A number is a matrix of one entry. */
export const asMatrix = (x: Value): MatrixValue => (x instanceof MatrixValue ? x : new MatrixValue([[x]]));

export const isVector = (m: MatrixValue): boolean => m.width === 1 || m.rows.length === 1;

const at = (m: MatrixValue, i: number, j: number) => m.rows[i]?.[j] as Value;
const shapeOf = (m: MatrixValue) => `${m.rows.length} X ${m.width}`;
const sumOf = (terms: readonly Value[], budget: Budget) =>
  terms.reduce((sum, x) => V.add(sum, x, budget), 0n);
const misfit = (user: string, a: MatrixValue, b: MatrixValue) =>
  new NoValue("unsupported", `${user} of matrices that are ${shapeOf(a)} and ${shapeOf(b)}`);

function orderOf(m: MatrixValue): number {
  if (m.rows.length !== m.width) throw new NoValue("unsupported", `a ${shapeOf(m)} matrix is not square`);
  return m.width;
}

export const identity = (m: MatrixValue): MatrixValue =>
  tabulate(orderOf(m), m.width, (i, j) => (i === j ? 1n : 0n));

export const transpose = (m: MatrixValue): MatrixValue =>
  tabulate(m.width, m.rows.length, (i, j) => at(m, j, i));

/** x, and y turned to the same shape. */
function alike(x: Value, y: Value, user: string): [MatrixValue, MatrixValue] {
  const [a, other] = [asMatrix(x), asMatrix(y)];
  const b = a.width !== other.width && isVector(other) ? transpose(other) : other;
  if (a.width !== b.width || a.rows.length !== b.rows.length) throw misfit(user, a, other);
  return [a, b];
}

export function pairedEntries(x: Value, y: Value, user: string): [Value, Value][] {
  const [a, b] = alike(x, y, user);
  return a.rows.flatMap((row, i) => row.map((entry, j): [Value, Value] => [entry, at(b, i, j)]));
}

export function add(x: Value, y: Value, budget: Budget): MatrixValue {
  const [a, b] = alike(x, y, "a sum");
  return mapEntries(b, (entry, i, j) => V.add(at(a, i, j), entry, budget), a, budget);
}

function product(a: MatrixValue, b: MatrixValue, budget: Budget): MatrixValue {
  budget.spend(a.rows.length * a.width * b.width);
  return tabulate(a.rows.length, b.width, (i, j) =>
    sumOf(
      b.rows.map((row, k) => V.multiply(at(a, i, k), row[j] as Value, budget)),
      budget,
    ),
  );
}

/** A row times a column is a number. */
export function multiply(x: Value, y: Value, budget: Budget): Value {
  if (!(x instanceof MatrixValue)) return multiply(y, x, budget);
  if (!(y instanceof MatrixValue)) return mapEntries(x, (entry) => V.multiply(entry, y, budget), x, budget);
  const b = x.width !== y.rows.length && isVector(y) ? transpose(y) : y;
  const a = x.width !== b.rows.length && isVector(x) ? transpose(x) : x;
  if (a.width !== b.rows.length) throw misfit("a product", x, y);
  const result = product(a, b, budget);
  return a.width > 1 && result.width === 1 && result.rows.length === 1 ? at(result, 0, 0) : result;
}

export const trace = (m: MatrixValue, budget: Budget): Value =>
  sumOf(
    Array.from({ length: orderOf(m) }, (_, i) => at(m, i, i)),
    budget,
  );

/** The constant term c of det(x - m), and the matrix b with m b = -c, by Faddeev and LeVerrier's recurrence. */
function faddeevLeVerrier(m: MatrixValue, budget: Budget): [c: Value, b: MatrixValue] {
  const n = orderOf(m);
  for (let k = 1, b = identity(m); ; k++) {
    const next = product(m, b, budget);
    const c = V.divide(trace(next, budget), BigInt(-k), budget);
    if (k === n) return [c, b];
    b = tabulate(n, n, (i, j) => (i === j ? V.add(at(next, i, j), c, budget) : at(next, i, j)));
  }
}

export function determinant(m: MatrixValue, budget: Budget): Value {
  const sign = orderOf(m) % 2 === 0 ? 1n : -1n;
  if (m.rows.every((row) => row.every(isRational))) return L.determinant(m.rows as L.Matrix, budget);
  return V.multiply(faddeevLeVerrier(m, budget)[0], sign, budget);
}

export function inverse(m: MatrixValue, budget: Budget): Value {
  const [c, b] = faddeevLeVerrier(m, budget);
  if (c === 0n) throw new NoValue("undefined", "a singular matrix has no inverse");
  return V.divide(b, V.negate(c, budget), budget);
}

/** Ryser's formula, with the subsets of columns in Gray's order (Nijenhuis and Wilf, Combinatorial Algorithms, 23). */
export function permanent(m: MatrixValue, budget: Budget): Value {
  const n = orderOf(m);
  budget.spend(n * 2 ** n);
  let sums: Value[] = m.rows.map(() => 0n);
  let total: Value = 0n;
  for (let step = 1; step < 2 ** n; step++) {
    const column = 31 - Math.clz32(step & -step);
    const move = ((step ^ (step >> 1)) >> column) & 1 ? V.add : V.subtract;
    sums = sums.map((sum, i) => move(sum, at(m, i, column), budget));
    const term = sums.reduce((product, sum) => V.multiply(product, sum, budget));
    total = ((n - step) % 2 === 0 ? V.add : V.subtract)(total, term, budget);
  }
  return total;
}

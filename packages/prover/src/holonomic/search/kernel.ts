/** A linear relation among the columns of a matrix of polynomials. */
import {
  Fp,
  type FunctionField,
  fromPolynomial,
  M,
  type Multivariate,
  type RationalFunction,
} from "@seqcheck/exact";

type Row = readonly Multivariate[];

/** Values for the variables. An unlucky choice can only make the search fail. */
const POINT = [
  31_415_927, 27_182_819, 14_142_137, 17_320_511, 22_360_679, 57_721_567, 16_180_339, 26_457_513,
];

const residue = (p: Multivariate): number =>
  typeof p === "bigint"
    ? p === 0n
      ? 0
      : Fp.residue(p)
    : p.coefficients.reduceRight<number>(
        (sum, c) => Fp.reduce(sum * (POINT[p.variable] as number) + residue(c)),
        0,
      );

const lastUsed = (vector: readonly number[]) => vector.findLastIndex((x) => x !== 0);

/** The entry whose elimination promises the least work (after Markowitz, Management Sci. 3 (1957), 255-269). */
function choosePivot(rows: readonly Row[]): [row: number, column: number] {
  const sizes = rows.map((row) => row.map((entry) => (entry === 0n ? 0 : M.size(entry))));
  const counts = (sizes[0] ?? []).map((_, j) => sizes.filter((row) => row[j] !== 0).length);
  let best = { cost: Infinity, i: -1, j: -1 };
  sizes.forEach((row, i) => {
    const total = row.reduce((sum, size) => sum + size, 0);
    row.forEach((size, j) => {
      const cost = size * size * (total - size + 1) * ((counts[j] as number) - 0.9);
      if (size > 0 && cost < best.cost) best = { cost, i, j };
    });
  });
  return [best.i, best.j];
}

/** The kernel of independent rows with one column to spare, by elimination that keeps each row primitive. */
function solve(matrix: readonly Row[], width: number, field: FunctionField): RationalFunction[] {
  const pivots: [row: Row, column: number][] = [];
  for (let rows = matrix.map((row) => field.primitive(row)); rows.length > 0; ) {
    field.budget.spend(rows.length * width);
    const [i, j] = choosePivot(rows);
    const pivot = rows[i] as Row;
    pivots.push([pivot, j]);
    rows = rows.toSpliced(i, 1).map((row) => {
      if (row[j] === 0n) return row;
      const { num, den } = field.ratio(row[j] as Multivariate, pivot[j] as Multivariate);
      return field.primitive(
        row.map((entry, c) =>
          M.subtract(field.times(entry, den), field.times(pivot[c] as Multivariate, num)),
        ),
      );
    });
  }
  const solution = Array.from({ length: width }, (_, j) =>
    fromPolynomial(pivots.some(([, column]) => column === j) ? 0n : 1n),
  );
  for (const [row, j] of pivots.reverse()) {
    const { den, nums } = field.clear(solution.map((x, c) => (row[c] === 0n ? fromPolynomial(0n) : x)));
    const rest = nums.reduce<Multivariate>(
      (sum, x, c) => M.add(sum, field.times(x, row[c] as Multivariate)),
      0n,
    );
    solution[j] = field.ratio(M.negate(rest), field.times(den, row[j] as Multivariate));
  }
  return solution;
}

/**
 * A vector of the kernel whose last entry is not 0, or nothing. An image modulo a prime shows cheaply whether there is
 * one, and which rows and columns it needs.
 */
export function dependence(
  rows: readonly Row[],
  width: number,
  field: FunctionField,
): RationalFunction[] | undefined {
  field.budget.spend(
    (rows.length * width * Math.min(rows.length, width)) / 16 +
      rows.flat().reduce<number>((sum, p) => sum + M.size(p), 0),
  );
  const image = rows.map((row) => row.map(residue));
  const vector = Fp.kernel(image, Fp.PRIME, width).at(-1);
  if (!vector || lastUsed(vector) < width - 1) return undefined;
  const columns = vector.flatMap((x, j) => (x === 0 ? [] : j));
  const transposed = columns.map((j) => image.map((row) => row[j] as number));
  const redundant = new Set(Fp.kernel(transposed).map(lastUsed));
  const needed = rows
    .filter((_, i) => !redundant.has(i))
    .map((row) => columns.map((j) => row[j] as Multivariate));
  const solution = solve(needed, columns.length, field);
  return vector.map((_, j) => solution[columns.indexOf(j)] ?? fromPolynomial(0n));
}

/** The multiple with coprime polynomials as entries, of which the last has a positive leading coefficient. */
export function normalized(vector: readonly RationalFunction[], field: FunctionField): Multivariate[] {
  const entries = field.primitive(field.clear(vector).nums);
  return M.leading(entries.at(-1) as Multivariate) < 0n ? entries.map(M.negate) : entries;
}

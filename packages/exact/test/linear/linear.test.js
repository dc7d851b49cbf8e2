import fc from "fast-check";
import { expect, test } from "vitest";
import { Budget, Q, ratio } from "../../src/index.ts";
import { Fp, L } from "../../src/linear/index.ts";

const budget = () => new Budget(1e7);
const entry = fc.tuple(fc.bigInt(-2n, 2n), fc.bigInt(1n, 3n)).map(([p, q]) => ratio(p, q));
const listOf = (item, length) => fc.array(item, { minLength: length, maxLength: length });
const size = fc.integer({ min: 1, max: 5 });
const matrices = fc.tuple(size, size).chain(([height, width]) => listOf(listOf(entry, width), height));
const squares = size.chain((n) => listOf(listOf(entry, n), n));

const apply = (matrix, v) => matrix.map((row) => row.reduce((s, x, j) => Q.add(s, Q.multiply(x, v[j])), 0n));
const residues = (vector) => vector.map((x) => Fp.residue(x));

const laplace = ([first, ...rest]) =>
  first?.reduce((sum, x, j) => {
    const term = Q.multiply(x, laplace(rest.map((row) => row.toSpliced(j, 1))));
    return j % 2 ? Q.subtract(sum, term) : Q.add(sum, term);
  }, 0n) ?? 1n;

test("a determinant equals its expansion by minors", () => {
  fc.assert(
    fc.property(squares, (matrix) => {
      expect(L.determinant(matrix, budget())).toEqual(laplace(matrix));
      expect(Fp.determinant(matrix.map(residues))).toBe(Fp.residue(laplace(matrix)));
    }),
  );
});

test("a kernel is annihilated, and has the dimension that the transpose's rank leaves", () => {
  expect(
    L.kernel(
      [
        [1n, 2n, 3n],
        [2n, 4n, 7n],
      ],
      budget(),
    ),
  ).toEqual([[-2n, 1n, 0n]]);
  fc.assert(
    fc.property(matrices, (matrix) => {
      const basis = L.kernel(matrix, budget());
      const transpose = matrix[0].map((_, j) => matrix.map((row) => row[j]));
      expect(basis).toHaveLength(transpose.length - L.rank(transpose, budget()));
      for (const v of basis) expect(apply(matrix, v)).toEqual(matrix.map(() => 0n));
      const monic = basis.map((v) => v.map((x) => ratio(x, v.findLast(Boolean))));
      expect(Fp.kernel(matrix.map(residues))).toEqual(monic.map(residues));
    }),
  );
});

test("a system is solved if it has a solution, and only then", () => {
  expect(L.solve([[1n], [2n]], [1n, 3n], budget())).toBeUndefined();
  expect(Fp.solve([[1], [2]], [1, 3])).toBeUndefined();
  fc.assert(
    fc.property(matrices, listOf(entry, 5), (matrix, hidden) => {
      const right = apply(matrix, hidden);
      const x = L.solve(matrix, right, budget());
      expect(apply(matrix, x)).toEqual(right);
      expect(Fp.solve(matrix.map(residues), residues(right))).toEqual(residues(x));
    }),
  );
});

import {
  type Budget,
  Matrices,
  MatrixValue,
  multiply,
  NoValue,
  subtract,
  toInteger,
  type Value,
} from "@seqcheck/exact";
import { ofIntegers, ofValues, type StandardFunction } from "./function.ts";

const { asMatrix, determinant, identity, isVector, permanent, tabulate, trace, transpose, unit } = Matrices;

const ofMatrix = (
  name: string,
  aliases: string[],
  about: string,
  apply: (m: MatrixValue, budget: Budget) => Value,
) =>
  ofValues({ name, aliases, parameters: ["M"], about }, (budget, m) => {
    // A number here is far more likely to be the index of a sequence with this name.
    if (m instanceof MatrixValue) return apply(m, budget);
    throw new NoValue("unsupported", `${name} needs a matrix`);
  });

function element<T>(list: readonly T[], index: Value): T {
  const found = list[Number(toInteger(index, "the index of an entry")) - 1];
  if (found === undefined)
    throw new NoValue("unsupported", `a matrix has no row or column ${index}: they count from 1`);
  return found;
}

export const MATRICES: readonly StandardFunction[] = [
  ofValues(
    {
      name: "matrix",
      parameters: ["c", "x", "..."],
      about: "Written only as `[1, 1; 1, 0]`: the matrix with c columns and these entries, by rows",
    },
    (_, columns, ...entries) => {
      const width = Number(toInteger(columns, "matrix"));
      if (width < 1 || entries.length % width !== 0)
        throw new NoValue("undefined", "a matrix with rows of different lengths");
      return tabulate(entries.length / width, width, (i, j) => entries[i * width + j] as Value);
    },
  ),
  ofIntegers(
    {
      name: "MatrixUnit",
      parameters: ["r", "c", "i", "j"],
      least: 1n,
      about:
        "The r X c matrix with 1 in row i and column j, and 0 elsewhere. A sum of them gives a matrix by a formula for its entries",
    },
    (budget, r, c, i, j) => {
      if (i > r || j > c) throw new NoValue("undefined", `a ${r} X ${c} matrix has no entry at ${i}, ${j}`);
      budget.spend(Number(r + c) / 4);
      return unit(Number(r), Number(c), Number(i) - 1, Number(j) - 1);
    },
  ),
  ofValues(
    { name: "entry", parameters: ["M", "i", "j"], about: "Written `M[i, j]`, counting from 1" },
    (_, m, i, j) => element(element(asMatrix(m).rows, i), j),
  ),
  ofValues({ name: "entry", parameters: ["v", "i"], about: "Written `v[i]`, of a vector" }, (_, v, i) => {
    const m = asMatrix(v);
    return isVector(m) ? element(m.rows.flat(), i) : new MatrixValue([element(m.rows, i)]);
  }),
  ofMatrix("det", ["matdet", "determinant"], "The determinant", determinant),
  ofMatrix("permanent", ["matpermanent"], "The permanent", permanent),
  ofMatrix("trace", ["Tr", "tr"], "The sum of the diagonal", trace),
  ofMatrix("transpose", ["mattranspose"], "Its rows as columns", transpose),
  ofValues({ name: "charpoly", parameters: ["M", "x"], about: "det(x - M)" }, (budget, matrix, x) => {
    const m = asMatrix(matrix);
    return determinant(asMatrix(subtract(multiply(identity(m), x, budget), m, budget)), budget);
  }),
];

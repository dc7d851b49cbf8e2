/** Polynomials and their quotients as syntax trees, written as a person would. */
import { abs, Budget, commonDivisor, M, type Multivariate, type RationalFunction } from "@seqcheck/exact";
import { build, type Expr } from "@seqcheck/formula";
import * as L from "../algebra/linear.ts";
import { K, type Linear, N, PARAMETERS } from "../algebra/linear.ts";

const { binary, integer, negate, variable } = build;

/** The name of each variable, by its number. */
export type Letters = readonly string[];

export interface Signed {
  readonly isNegative: boolean;
  readonly expr: Expr;
}

/** Larger polynomials are written out in full: nobody reads them. */
const MAX_FACTORED_SIZE = 200;
/** Factors a*v + b, and k + a*n + b, are sought with coefficients up to these. */
const [MAX_SLOPE, MAX_SHIFT] = [4n, 16n];

export const raised = (base: Expr, exponent: number): Expr =>
  exponent === 1 ? base : binary("^", base, integer(BigInt(exponent)));

const product = (factors: readonly Expr[]): Expr =>
  factors.length === 0 ? integer(1n) : factors.reduce((x, y) => binary("*", x, y));

/** The minus sign goes on the first factor, where it needs no brackets. */
const negated = (expr: Expr): Expr =>
  expr.kind === "binary" && (expr.op === "*" || expr.op === "/")
    ? { ...expr, left: negated(expr.left) }
    : negate(expr);

export function sumOf(terms: readonly Signed[]): Expr {
  const [first, ...rest] = terms;
  if (!first) return integer(0n);
  return rest.reduce(
    (sum, { isNegative, expr }) => binary(isNegative ? "-" : "+", sum, expr),
    first.isNegative ? negated(first.expr) : first.expr,
  );
}

function termsOf(p: Multivariate, letters: Letters, powers: readonly Expr[] = []): Signed[] {
  if (typeof p === "bigint")
    return p === 0n
      ? []
      : [{ isNegative: p < 0n, expr: product(abs(p) === 1n ? powers : [integer(abs(p)), ...powers]) }];
  const letter = variable(letters[p.variable] as string);
  return p.coefficients
    .flatMap((c, i) => termsOf(c, letters, i === 0 ? powers : [raised(letter, i), ...powers]).reverse())
    .reverse();
}

function expanded(p: Multivariate, letters: Letters): Expr {
  const terms = termsOf(p, letters);
  const positive = Math.max(
    0,
    terms.findIndex(({ isNegative }) => !isNegative),
  );
  return sumOf([...terms.splice(positive, 1), ...terms]);
}

export function linearExpr(form: Linear, letters: Letters): Expr {
  const { num, den } = L.toFunction(form);
  return den === 1n ? expanded(num, letters) : binary("/", expanded(num, letters), integer(den as bigint));
}

const range = (most: bigint) => Array.from({ length: 2 * Number(most) + 1 }, (_, i) => BigInt(i) - most);

/** A factor of lower degree of a primitive polynomial, if one is easy to find. */
function easyFactor(p: Multivariate): Multivariate | undefined {
  const used = [...PARAMETERS, N, K].filter((i) => M.degreeIn(p, i) > 0);
  const main = M.mainVariable(p);
  for (const i of used) {
    const free = commonDivisor(M.coefficientsIn(p, i), new Budget(Infinity));
    if (free !== 1n) return free;
  }
  if (M.degreeIn(p, main) < 2) return undefined;
  // A factor's value at a point divides the polynomial's.
  const point = [101n, 211n, 307n, 401n, 503n, 601n, 10_007n, 1_000_003n];
  const value = M.substitute(p, point) as bigint;
  for (let a = 1n; a <= MAX_SLOPE; a++) {
    if (M.leading(p) % a !== 0n) continue;
    for (const b of main === K && used.includes(N) ? range(MAX_SLOPE) : [0n]) {
      const rest = a * (point[main] as bigint) + b * (point[N] as bigint);
      for (const c of range(MAX_SHIFT).filter((shift) => value % (rest + shift) === 0n)) {
        const factor = M.of(main, [M.of(N, [c, b]), a]);
        if (M.quotient(p, factor) !== undefined) return factor;
      }
    }
  }
  return undefined;
}

function factorsOf(p: Multivariate): Multivariate[] {
  const factor = M.size(p) <= MAX_FACTORED_SIZE ? easyFactor(p) : undefined;
  return factor ? [...factorsOf(factor), ...factorsOf(M.quotient(p, factor) as Multivariate)] : [p];
}

/** The factors of p or -p, whichever has a positive leading coefficient. */
function factored(p: Multivariate, letters: Letters): Expr[] {
  const content = M.content(p);
  const primitive = M.quotient(p, M.leading(p) < 0n ? -content : content) as Multivariate;
  const powers = new Map<string, [Multivariate, number]>();
  for (const factor of primitive === 1n ? [] : factorsOf(primitive))
    powers.set(M.keyOf(factor), [factor, 1 + (powers.get(M.keyOf(factor))?.[1] ?? 0)]);
  const factors = [...powers.values()].sort(([x], [y]) => M.size(x) - M.size(y));
  return [
    ...(content === 1n ? [] : [integer(content)]),
    ...factors.map(([factor, exponent]) => raised(expanded(factor, letters), exponent)),
  ];
}

/** f ≠ 0, times the factors above the line and divided by those below. */
export function termOf(
  { num, den }: RationalFunction,
  letters: Letters,
  above: readonly Expr[] = [],
  below: readonly Expr[] = [],
): Signed {
  const top = product([...factored(num, letters), ...above]);
  const bottom = [...factored(den, letters), ...below];
  return {
    isNegative: M.leading(num) < 0n,
    expr: bottom.length > 0 ? binary("/", top, product(bottom)) : top,
  };
}

export const polynomialExpr = (p: Multivariate, letters: Letters): Expr => expanded(p, letters);

/** c[0]*term(0) + c[1]*term(1) + ..., from the last term to the first. */
export const operatorExpr = (
  coefficients: readonly Multivariate[],
  letters: Letters,
  term: (i: number) => Expr,
): Expr =>
  sumOf(
    coefficients
      .flatMap((num, i) => (num === 0n ? [] : termOf({ num, den: 1n }, letters, [term(i)])))
      .reverse(),
  );

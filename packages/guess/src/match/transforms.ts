/** The usual ways to make one sequence of another (Bernstein and Sloane, Linear Algebra Appl. 226-228 (1995), 57-72). */
import { abs, root, type Terms } from "@seqcheck/exact";
import {
  affine,
  asFactor,
  differences,
  dirichletQuotient,
  eulerExponents,
  factorial,
  inverseInvert,
  negated,
  plus,
  power,
  product,
  ratios,
  termsFrom,
  triangular,
} from "../fit/index.ts";

/** The text of b(variable + shift); in a difference, without the constant that cancels. */
export type TermText = (variable: string, shift?: bigint, withConstant?: boolean) => string;

export interface Transform {
  readonly name: string;
  /** A formula that it finds, where K(n) = prime(n) from n = 1. */
  readonly example: string;
  /** The b of which these terms are the transform, if it has integer terms. */
  undo(terms: Terms): Terms | undefined;
  /** The expression for a(n). `first` is the first index of b. */
  write(b: TermText, first: bigint): string;
  /** How far back in b the expression reaches. Without this it needs all of b, so none of b may be an exception. */
  readonly reach?: 0 | 1;
}

/** Each term is divided by a function of its index. */
function over(terms: Terms, from: bigint, divisor: (n: bigint) => bigint): Terms | undefined {
  const { offset, values } = termsFrom(terms, from);
  const divisors = values.map((_, i) => divisor(offset + BigInt(i)));
  const isExact = values.every((value, i) => value % (divisors[i] as bigint) === 0n);
  return isExact ? { offset, values: values.map((value, i) => value / (divisors[i] as bigint)) } : undefined;
}

const each = (terms: Terms, f: (value: bigint, n: bigint) => bigint): Terms => ({
  offset: terms.offset,
  values: terms.values.map((value, i) => f(value, terms.offset + BigInt(i))),
});

function partialSums({ offset, values }: Terms): Terms {
  let total = 0n;
  return { offset: offset - 1n, values: [0n, ...values].map((value) => (total += value)) };
}

/** Beyond this offset, no term is short enough to have a factor n!. */
const MAX_FACTORIAL = 100n;

/** A transform by a triangle, which counts rows from the first term. */
function byTriangle(
  name: string,
  example: string,
  weight: (n: string) => string,
  inverse: Parameters<typeof triangular>[1],
): Transform {
  return {
    name,
    example,
    undo: ({ offset, values }) => ({ offset, values: triangular(values, inverse) }),
    write: (b, first) =>
      `Sum_{k=0..${affine("n", -first)}} ${product(weight(affine("n", -first)), b("k", first))}`,
  };
}

/** `undo` takes and gives terms from index 1. */
const fromOne = (undo: (values: readonly bigint[]) => bigint[]) => (terms: Terms) =>
  terms.offset === 0n || terms.offset === 1n
    ? { offset: 1n, values: undo(termsFrom(terms, 1n).values) }
    : undefined;

export const TRANSFORMS: readonly Transform[] = [
  {
    name: "shift and scale",
    example: "a(n) = 2*K(n+3) - 1 for n >= 1",
    undo: (terms) => terms,
    write: (b) => b("n"),
    reach: 0,
  },
  {
    name: "partial sums",
    example: "a(1) = 2, a(n) = a(n-1) + K(n) for n >= 2",
    undo: differences,
    write: (b) => plus("a(n-1)", b("n")),
    reach: 0,
  },
  {
    name: "differences",
    example: "a(n) = K(n+1) - K(n) for n >= 1",
    undo: partialSums,
    write: (b) => plus(b("n", 0n, false), negated(b("n", -1n, false))),
    reach: 1,
  },
  {
    name: "partial products",
    example: "a(1) = 2, a(n) = a(n-1)*K(n) for n >= 2",
    undo: ratios,
    write: (b) => product("a(n-1)", b("n")),
    reach: 0,
  },
  {
    name: "plus n",
    example: "a(n) = n + K(n) for n >= 1",
    undo: (terms) => each(terms, (value, n) => value - n),
    write: (b) => plus("n", b("n")),
    reach: 0,
  },
  {
    name: "minus n",
    example: "a(n) = K(n) - n for n >= 1",
    undo: (terms) => each(terms, (value, n) => value + n),
    write: (b) => `${b("n")} - n`,
    reach: 0,
  },
  {
    name: "times n",
    example: "a(n) = n*K(n) for n >= 1",
    undo: (terms) => over(terms, 1n, (n) => n),
    write: (b) => product("n", b("n")),
    reach: 0,
  },
  {
    name: "times n!",
    example: "a(n) = n!*K(n) for n >= 1",
    undo: (terms) => (terms.offset > MAX_FACTORIAL ? undefined : over(terms, 0n, factorial)),
    write: (b) => product("n!", b("n")),
    reach: 0,
  },
  {
    name: "alternating signs",
    example: "a(n) = (-1)^n*K(n) for n >= 1",
    undo: (terms) => each(terms, (value, n) => (n % 2n ? -value : value)),
    write: (b) => product("(-1)^n", b("n")),
    reach: 0,
  },
  {
    name: "squares",
    example: "a(n) = K(n)^2 for n >= 1",
    undo: (terms) =>
      terms.values.every((value) => root(abs(value), 2n) ** 2n === value)
        ? each(terms, (value) => root(value, 2n))
        : undefined,
    write: (b) => power(b("n"), 2),
    reach: 0,
  },
  byTriangle(
    "binomial transform",
    "a(n) = Sum_{k=0..n-1} binomial(n-1, k)*K(k+1) for n >= 1",
    (n) => `binomial(${n}, k)`,
    (_n, _k, above, before) => before - above,
  ),
  byTriangle(
    "inverse binomial transform",
    "a(n) = Sum_{k=0..n-1} (-1)^(n-1-k)*binomial(n-1, k)*K(k+1) for n >= 1",
    (n) => `(-1)^(${n}-k)*binomial(${n}, k)`,
    (_n, _k, above, before) => before + above,
  ),
  byTriangle(
    "Stirling transform",
    "a(n) = Sum_{k=0..n-1} Stirling2(n-1, k)*K(k+1) for n >= 1",
    (n) => `Stirling2(${n}, k)`,
    (n, _k, above, before) => before - (n - 1n) * above,
  ),
  {
    name: "inverse Möbius transform",
    example: "a(n) = Sum_{d|n} K(d) for n >= 1",
    undo: fromOne(dirichletQuotient),
    write: (b) => `Sum_{d|n} ${asFactor(b("d"))}`,
  },
  {
    name: "Möbius transform",
    example: "a(n) = Sum_{d|n} mu(n/d)*K(d) for n >= 1",
    undo: fromOne((a) => a.map((_, i) => a.reduce((sum, x, j) => ((i + 1) % (j + 1) ? sum : sum + x), 0n))),
    write: (b) => `Sum_{d|n} ${product("mu(n/d)", b("d"))}`,
  },
  {
    name: "Euler transform",
    example: "a(n) = [x^n] Product_{k=1..n} 1/(1 - x^k)^K(k) for n >= 1",
    undo: fromOne((a) => eulerExponents([1n, ...a])),
    write: (b) => `[x^n] Product_{k=1..n} 1/(1 - x^k)^${asFactor(b("k"))}`,
  },
  {
    name: "INVERT transform",
    example: "a(n) = K(n) + Sum_{k=1..n-1} a(n-k)*K(k) for n >= 1",
    undo: fromOne((a) => inverseInvert([1n, ...a])),
    write: (b) => `${b("n")} + Sum_{k=1..n-1} ${product("a(n-k)", b("k"))}`,
  },
];

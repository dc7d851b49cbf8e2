/** Every series of integers that starts with 1 is a product of powers of 1 - x^k. The exponents may have a pattern. */
import { abs, type Terms } from "@seqcheck/exact";
import {
  affine,
  dirichletQuotient,
  eulerExponents,
  type Fit,
  generatingFunction,
  type Kind,
  power,
  quotient,
  simplest,
  upTo,
} from "../fit/index.ts";
import { auxiliary } from "./auxiliary.ts";
import { RATIONAL } from "./linear.ts";

const MAX_TERMS = 150;
const MAX_PERIOD = 60;

/** 1/(1 - x^degree)^exponent. */
type Factor = readonly [degree: string, exponent: bigint];

interface Product {
  /** Its factors, above and below the line. */
  readonly above: readonly string[];
  readonly below?: readonly string[];
  readonly where?: string;
  readonly parameters: number;
  readonly choice?: number;
}

const side = (factors: readonly Factor[], sign: bigint) =>
  factors
    .filter(([, exponent]) => sign * exponent > 0n)
    .map(([degree, exponent]) => power(`1 - ${power("x", degree)}`, abs(exponent)));

const overAll = (factors: readonly Factor[]) =>
  `Product_{k>=1} ${quotient(1n, side(factors, -1n), side(factors, 1n))}`;

const nonzero = (exponents: readonly bigint[], degree: (k: number) => string): Factor[] =>
  exponents.flatMap((exponent, i): Factor[] => (exponent === 0n ? [] : [[degree(i + 1), exponent]]));

/**
 * A factor is two numbers. Their degrees often double, or thin out like the squares, so the last one seen is only
 * believed to be the last if the terms go on twice as far.
 */
function sparseCost(exponents: readonly bigint[]): number {
  const last = exponents.findLastIndex(Boolean) + 1;
  return 2 * last > exponents.length ? Infinity : Math.max(2 * exponents.filter(Boolean).length, last);
}

function finite(exponents: readonly bigint[]): Product {
  const factors = nonzero(exponents, String);
  return { above: side(factors, -1n), below: side(factors, 1n), parameters: sparseCost(exponents) };
}

/** A product of Euler's functions (1 - x^m)(1 - x^(2m))...: an eta quotient. */
function etaQuotient(exponents: readonly bigint[]): Product {
  const powers = dirichletQuotient(exponents);
  return { above: [overAll(nonzero(powers, (m) => affine("k", 0, m)))], parameters: sparseCost(powers) };
}

/** Exponents that repeat, but for a few of the first. */
function periodic(exponents: readonly bigint[]): Product[] {
  return upTo(Math.min(MAX_PERIOD, exponents.length - 2)).flatMap((i) => {
    const period = i + 1;
    const irregular =
      exponents.findLastIndex(
        (exponent, k) => k + period < exponents.length && exponent !== exponents[k + period],
      ) + 1;
    const parameters = period + 1 + 2 * irregular;
    if (parameters >= exponents.length) return [];
    const cycle = upTo(period).map((r) => exponents.findLast((_, k) => k % period === r) as bigint);
    const { above, below } = finite(exponents.map((exponent, k) => exponent - (cycle[k % period] as bigint)));
    const rest = overAll(nonzero(cycle, (r) => affine("k", r - period, period)));
    return { above: irregular > 0 ? [quotient(1n, above, below), rest] : [rest], parameters };
  });
}

function patterned(exponents: readonly bigint[]): Product[] {
  // The exponents of 1 + x^k are those of (1 - x^(2k))/(1 - x^k).
  const distinct = [...exponents];
  for (let k = 2; k <= distinct.length; k += 2)
    distinct[k - 1] = (distinct[k - 1] as bigint) + (distinct[k / 2 - 1] as bigint);
  return [
    { values: exponents, write: (b: string) => `1/${power("1 - x^k", b)}` },
    { values: distinct, write: (b: string) => power("1 + x^k", b) },
  ].flatMap(({ values, write }) => {
    const b = auxiliary({ offset: 1n, values }, "k");
    return b
      ? {
          above: [`Product_{k>=1} ${write(b.text)}`],
          where: b.where,
          parameters: b.parameters + 1,
          choice: b.choice,
        }
      : [];
  });
}

function fit({ offset, values }: Terms): Fit[] {
  const zeros = values.findIndex(Boolean);
  const [scale = 0n, ...rest] = values.slice(zeros, zeros + MAX_TERMS);
  const start = offset + BigInt(zeros);
  if (zeros < 0 || abs(start) > 1000n) return [];
  const series = [
    ...(rest.every((value) => value % scale === 0n)
      ? [{ f: [scale, ...rest].map((value) => value / scale), start, scale }]
      : []),
    // A sequence that starts at 1 often leaves out a constant term.
    ...(offset === 1n ? [{ f: [1n, ...values.slice(0, MAX_TERMS)], start: 0n, scale: 1n }] : []),
  ];
  const fits = series.flatMap(({ f, start, scale }) => {
    const exponents = eulerExponents(f);
    return [finite(exponents), etaQuotient(exponents), ...periodic(exponents), ...patterned(exponents)].map(
      ({ above, below, where = "", parameters, choice = 0 }) => {
        const form = generatingFunction(start, scale, above, below);
        const text = start < offset ? form.replace("G.f.: ", "G.f.: -1 + ") : form;
        return { forms: [text + where], parameters: zeros + 1 + parameters, choice: choice + 3 };
      },
    );
  });
  return simplest(fits);
}

export const eulerProduct: Kind = {
  name: "Euler product",
  example: "G.f.: Product_{k>=1} 1/((1 - x^(5*k-4))*(1 - x^(5*k-1)))",
  unless: RATIONAL,
  fit,
};

/** Slips in a generating function. Its coefficients are computed once, and compared with the terms. */
import { abs, denominator, isRational, numerator, Q, type Rational } from "@seqcheck/exact";
import { build, type Expr, unknownsOf } from "@seqcheck/formula";
import { factorial } from "../../fit/index.ts";
import {
  addTo,
  applyChanges,
  type Change,
  enclose,
  insert,
  multiplyByPower,
  type Outline,
  outlineOf,
  powerOf,
  replace,
  type Sum,
  signFor,
} from "../../spelling/index.ts";
import type { Edit, Failure, Rule } from "../rule.ts";
import { amountsFor, offBy } from "./amounts.ts";

const { call, variable } = build;

/** So many terms are compared, and the later half must agree. */
const COMPARED = 8;
const MAX_CORRECTIONS = 3;

/** The series after the heading, and those equal to it; but not its name. */
function seriesIn({ sums, tokens, text }: Outline): Sum[] {
  const heading = tokens.find(({ type }) => type === "heading");
  const first = sums.findIndex(({ from }) => heading && from >= heading.to);
  const end = sums.findIndex(({ after }, i) => i >= first && after?.text !== "=" && after?.text !== ":");
  return first < 0
    ? []
    : sums.slice(first, end + 1).filter(({ from, to }) => !/^[A-Za-z]\([a-z]\)$/.test(text.slice(from, to)));
}

type Monomial = readonly [coefficient: Rational, exponent: bigint];

/** For each shift at which the later coefficients are the terms: what x^shift times the series lacks. */
function alignments(failure: Failure): { shift: bigint; lacking: Monomial[] }[] {
  const { fault, screen } = failure;
  if (fault?.claim.condition.kind !== "chain") return [];
  const { condition, scope } = fault.claim;
  const first = scope.lookup("a", 1)?.first ?? 0n;
  const at = (expr: Expr, n: bigint) => screen.value(expr, scope, new Map([["n", n]]));
  const term = (n: bigint) => (n < first ? 0n : at(call("a", variable("n")), n));
  const coefficient = (n: bigint) => (n < 0n ? 0n : at(condition.operands.at(-1) as Expr, n));
  return [0n, ...amountsFor(failure), 4n, -4n, 5n, -5n].flatMap((shift) => {
    const lacking: Monomial[] = [];
    for (
      let n = first + BigInt(COMPARED) - 1n;
      n >= (shift === 0n ? first : shift < first ? shift : first);
      n--
    ) {
      const [wanted, got] = [term(n), coefficient(n - shift)];
      if (!isRational(wanted) || !isRational(got)) return [];
      if (Q.equal(wanted, got)) continue;
      if (n >= first + BigInt(COMPARED / 2) || lacking.length === MAX_CORRECTIONS) return [];
      lacking.unshift([Q.subtract(wanted, got), n]);
    }
    return { shift, lacking };
  });
}

function addMonomials(outline: Outline, sum: Sum, x: string, monomials: readonly Monomial[]): Change[] {
  return monomials.flatMap(([coefficient, exponent]) => {
    if (exponent === 0n && typeof coefficient === "bigint") return addTo(outline, sum, coefficient);
    const [size, divisor] = [abs(numerator(coefficient)), denominator(coefficient)];
    const factors = [
      ...(size > 1n || exponent === 0n ? [size] : []),
      ...(exponent === 0n ? [] : [powerOf(outline, x, exponent)]),
    ];
    const sign = signFor(outline, numerator(coefficient), false);
    return insert(
      sum.to,
      `${sign}${factors.join(outline.isLatex ? "" : "*")}${divisor > 1n ? `/${divisor}` : ""}`,
    );
  });
}

/** Changes each series of the text, then each of the result. The second step is a change of the whole. */
function inTurn(outline: Outline, steps: readonly ((outline: Outline, sum: Sum) => Change[])[]): Change[] {
  const text = steps.reduce((current, step) => {
    const next = outlineOf(current);
    return applyChanges(
      current,
      seriesIn(next).flatMap((sum) => step(next, sum)),
    );
  }, outline.text);
  return [replace({ from: 0, to: outline.text.length }, text)];
}

/** The shift of an exponential generating function has no short form as a series, so it is said of coefficients. */
function asCoefficients(outline: Outline, x: string, shift: bigint): Change[] {
  const heading = outline.tokens.find(({ type }) => type === "heading");
  const series = seriesIn(outline);
  const [sum] = series;
  if (!heading || !sum) return [];
  const index = `n${shift > 0n ? "+" : ""}${shift}`;
  return [
    replace({ from: heading.from, to: sum.from }, ""),
    ...series.flatMap((side) => {
      const before = `${side === sum ? `a(${index}) = ` : ""}n! * [${x}^n] `;
      return side.terms.length > 1 ? enclose(side, `${before}(`, ")") : [insert(side.from, before)];
    }),
  ];
}

export const seriesOffset: Rule = {
  name: "a series with another offset or other first terms",
  example: ["G.f.: 1/(1 - x - x^2)", "G.f.: x/(1 - x - x^2)"],
  penalty: -2,
  edits(failure) {
    const { outline, fault } = failure;
    const series = fault?.claim.series;
    if (series?.type === "dirichlet") return [];
    const [[x = "x"], type] = [series ? unknownsOf(series) : [], series?.type];
    const seen =
      series && !series.equation ? alignments(failure) : [1n, -1n].map((shift) => ({ shift, lacking: [] }));
    return seen.flatMap(({ shift, lacking }): Edit[] => {
      const description = shift === 0n ? "its first terms are wrong" : offBy("the offset", shift).description;
      if (type === "exponential" && shift !== 0n)
        return [{ changes: asCoefficients(outline, x, shift), description, size: 4 }];
      const monomials = lacking.map(
        ([c, n]): Monomial => [
          type === "exponential" ? Q.divide(c, factorial(n)) : c,
          shift < 0n ? n - shift : n,
        ],
      );
      const multiply = (text: Outline, sum: Sum) => multiplyByPower(text, sum, x, shift);
      const add = (text: Outline, sum: Sum) => addMonomials(text, sum, x, monomials);
      if (shift === 0n || monomials.length === 0)
        return [
          {
            changes: seriesIn(outline).flatMap((sum) => (shift === 0n ? add : multiply)(outline, sum)),
            description,
            size: 2 + 2 * monomials.length,
          },
        ];
      return [
        {
          changes: inTurn(outline, shift < 0n ? [add, multiply] : [multiply, add]),
          description,
          size: 3 + 4 * monomials.length,
        },
      ];
    });
  },
};

export const label: Rule = {
  name: "the kind of generating function",
  example: ["E.g.f.: x/(1 - x - x^2)", "G.f.: x/(1 - x - x^2)"],
  penalty: 0,
  edits: ({ outline: { tokens } }) =>
    tokens
      .filter(({ type }) => type === "heading")
      .map((heading) => {
        const isExponential = /^e/i.test(heading.text);
        const right = isExponential ? "G.f." : "E.g.f.";
        return {
          changes: [replace(heading, /^[a-z]/.test(heading.text) ? right.toLowerCase() : right)],
          description: `it is the ${isExponential ? "ordinary" : "exponential"} generating function`,
          size: 1,
        };
      }),
};

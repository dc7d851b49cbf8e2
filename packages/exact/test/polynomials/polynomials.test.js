import fc from "fast-check";
import { expect, test } from "vitest";
import { Budget, cofactors, FunctionField, M, P, Q, Span, shortestRecurrence } from "../../src/index.ts";

const coefficient = fc.bigInt(-9n, 9n);
const inVariables = (count) =>
  count === 0
    ? coefficient
    : fc.array(inVariables(count - 1), { maxLength: 3 }).map((coefficients) => M.of(count - 1, coefficients));
const polynomial = inVariables(3);
const nonzero = polynomial.filter((p) => p !== 0n);
const POINT = [1_000_003n, -999_983n, 1_000_033n];
const at = (p) => M.substitute(p, POINT);
const field = new FunctionField(new Budget(Infinity));
const holds = (...args) => fc.assert(fc.property(...args));

test("sums and products of polynomials are those of their values", () =>
  holds(
    polynomial,
    polynomial,
    (p, q) => at(M.add(p, q)) === at(p) + at(q) && at(M.multiply(p, q)) === at(p) * at(q),
  ));

test("division undoes multiplication, and notices a remainder", () =>
  holds(polynomial, nonzero, (p, q) => {
    expect(M.quotient(M.multiply(p, q), q)).toEqual(p);
    if (typeof q !== "bigint") expect(M.quotient(M.add(M.multiply(p, q), 1n), q)).toBeUndefined();
  }));

test("the gcd divides both, and holds a planted factor", () =>
  holds(nonzero, nonzero, nonzero, (p, q, common) => {
    const products = [M.multiply(p, common), M.multiply(q, common)];
    const [g, ...rests] = cofactors(...products, field.budget);
    expect(rests.map((rest) => M.multiply(rest, g))).toEqual(products);
    expect(M.quotient(g, common)).toBeDefined();
  }));

test("rational functions are kept in lowest terms, and obey the product rule", () => {
  const fraction = fc.tuple(polynomial, nonzero).map(([p, q]) => field.ratio(p, q));
  holds(fraction, fraction, (f, g) => {
    expect(field.add(field.add(f, g), field.negate(g))).toEqual(f);
    const slope = (h) => field.derivative(h, 1);
    expect(slope(field.multiply(f, g))).toEqual(
      field.add(field.multiply(slope(f), g), field.multiply(f, slope(g))),
    );
  });
});

test("planted integer and rational roots are found, however large", () =>
  holds(fc.uniqueArray(fc.bigInt(-(10n ** 12n), 10n ** 12n), { maxLength: 4 }), (roots) => {
    const p = roots.reduce(
      (product, root) => P.multiply(product, [-root, 1n]),
      P.multiply([1n, 0n, 1n], [1n, 2n]),
    );
    expect(P.integerRoots(p)).toEqual(roots.toSorted(Q.compare));
    expect(P.rationalRoots(p)).toEqual([...roots, Q.ratio(-1n, 2n)].sort(Q.compare));
  }));

test("the shortest recurrence is no longer than a planted one, and gives its later terms", () =>
  holds(fc.array(fc.tuple(coefficient, coefficient), { maxLength: 5 }), (pairs) => {
    const extended = (coefficients, initial) => {
      const terms = [...initial];
      while (terms.length < 20)
        terms.push(coefficients.reduce((sum, c, i) => Q.add(sum, Q.multiply(c, terms.at(-1 - i))), 0n));
      return terms;
    };
    const terms = extended(
      pairs.map(([c]) => c),
      pairs.map(([, term]) => term),
    );
    const shortest = shortestRecurrence(terms.slice(0, 2 * pairs.length));
    expect(shortest.length).toBeLessThanOrEqual(pairs.length);
    expect(extended(shortest, terms.slice(0, shortest.length))).toEqual(terms);
  }));

test("a span takes independent vectors only", () => {
  const span = new Span(
    (key) => key,
    () => {},
  );
  const vectors = [
    [1n, 2n, 3n],
    [4n, 5n, 6n],
    [7n, 8n, 9n],
    [7n, 8n, 10n],
  ];
  expect(vectors.map((vector) => span.extend(new Map(vector.entries())) !== undefined)).toEqual([
    true,
    true,
    false,
    true,
  ]);
});

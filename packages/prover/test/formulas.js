/** Random formulas, as text, in the two classes and just outside them. */
import fc from "fast-check";

const int = (min, max) => fc.integer({ min, max });
const pick = (...options) => fc.constantFrom(...options);

/** A template in which each hole is an arbitrary. */
const text = (strings, ...holes) =>
  fc.tuple(...holes).map((values) => strings.reduce((all, piece, i) => `${all}(${values[i - 1]})${piece}`));

const bare = (strings, ...holes) => fc.tuple(...holes).map((values) => String.raw(strings, ...values));

const relation = pick("<", "<=", "=", "!=", ">", ">=");
const index = (v) => bare`(${int(1, 3)}*${v} + ${int(0, 4)})`;
const anyIndex = (v) => bare`(${int(-2, 3)}*${v} + (${int(-3, 9)}))`;

/** Definitions of u and v by linear recurrences, and of f and g by divide-and-conquer ones. */
export const definitionsIn = (base) => {
  const c = bare`(${int(-2, 3)})`;
  const forcing = pick("0", "1", "n", "(-1)^n", "floor(n/3)", "n/2");
  const b = pick(base);
  return fc
    .tuple(
      bare`u(0) = ${c}, u(1) = ${c}, u(n) = ${c}*u(n-1) + ${c}*${pick("u", "v")}(n-2) + ${forcing}`,
      fc.oneof(
        bare`v(0) = ${c}, v(n) = ${c}*v(n-1) + ${c}*${pick("u(n)", "2^n", "u(n-1)")}`,
        bare`v(0) = ${c}, v(1) = ${c}, v(2*n) = ${c}*v(2*n-1) + ${forcing}, v(2*n+1) = ${c}*v(2*n-1) + ${c}`,
      ),
      bare`f(0) = ${c}, f(1) = ${c}, f(n) = ${c}*f(floor(n/${b})) + ${c}*${pick("f", "g")}(ceiling(n/${b})) + ${forcing}`,
      fc.oneof(
        bare`g(0) = ${c}, g(n) = g(floor(n/${b}^${int(1, 2)})) + ${c}*(n mod ${int(2, 4)})`,
        bare`g(0) = ${c}, g(n) = (-1)^n*g(floor((n-1)/${b})) + floor(log(n)/log(${b}))`,
        bare`g(0) = ${c}, g(n) = ${c}*f(floor(n/${b})) + ${c}`,
      ),
    )
    .map((definitions) => definitions.join(", "));
};

const recurrentLeaf = (v) =>
  fc.oneof(
    index(v),
    text`${pick(2, 3, -1, -2, "1/2")}^${index(v)}`,
    bare`${pick("u", "v", "Fibonacci")}${index(v)}`,
    bare`floor(${index(v)}/${int(2, 4)})`,
    bare`([x^${v}] (1 + x^${int(0, 5)})/(1 - x - x^${int(1, 3)}))`,
  );

const regularLeaf = (base) => (v) =>
  fc.oneof(
    index(v),
    bare`${pick("f", "g")}${index(v)}`,
    bare`${pick("f", "g")}(floor(${index(v)}/${pick(2, 3, base ** 7)}))`,
    bare`sumdigits(${index(v)}, ${pick(base)})`,
    bare`${pick("", `${base}^`, "(-1)^")}${pick("floor", "ceiling")}(log(${index(v)} + 1)/log(${pick(base, base ** 2)}))`,
  );

/** Expressions that have a value wherever the variables are natural numbers. */
function closure(leaf, variables, depth) {
  const v = pick(...variables);
  if (depth === 0) return leaf(v);
  const x = closure(leaf, variables, depth - 1);
  const k = `k${"abc"[depth]}`;
  const summand = closure(leaf, [k, k, variables[0]], depth - 1);
  return fc.oneof(
    leaf(v),
    text`${x} + ${int(-3, 3)}*${x}`,
    text`${x} * ${x}`,
    bare`(Sum_{${pick(k)}=${int(0, 2)}..${index(v)}} (${summand}))`,
    bare`[${v} mod ${int(2, 3)} = 1]*(${x})`,
  );
}

export const recurrent = (depth) => closure(recurrentLeaf, ["n"], depth);
export const regular = (base, depth) => closure(regularLeaf(base), ["n"], depth);

/** Expressions that may leave the classes, or have no value here and there. */
export function wild(base, variables, depth) {
  const v = pick(...variables);
  const b = pick(base);
  if (depth === 0) {
    return fc.oneof(
      anyIndex(v),
      bare`((${v} - ${int(0, 9)})*(${v} - ${int(0, 9)}))`,
      recurrentLeaf(v),
      regularLeaf(base)(v),
      bare`${pick("u", "v", "f", "g", "Lucas", "abs", "0^", "4^", "sqrt(2)^")}(${anyIndex(v)}/${pick(1, 1, 1, 2)})`,
      bare`${pick("floor", "ceiling", "round")}(${anyIndex(v)}/${pick(5, -3, 128, 10 ** 6, `${base}^${variables.at(-1)}`)})`,
      bare`${pick("floor", "ceiling")}((${int(0, 3)} ${pick("+", "-")} log(${anyIndex(v)})/log(${b}))/${int(1, 3)})`,
      bare`binomial(${anyIndex(v)}, ${fc.oneof(int(-1, 3), anyIndex(v))})`,
      bare`${pick("f", "g")}(${int(1, 3)}*${b}^${index(v)} + (${int(-2, 2)}))`,
      bare`${pick("f", "g")}(floor(n/${b}^${v}))`,
    );
  }
  const x = wild(base, variables, depth - 1);
  const k = `k${"abc"[depth]}`;
  const summand = wild(base, [...variables, k, k], depth - 1);
  const limit = fc.oneof(int(-1, 2), anyIndex(v), bare`floor(log(${v} + 1)/log(${b}))`, bare`${v}/2`);
  return fc.oneof(
    x,
    bare`(${x}) ${pick("+", "-", "*", "/")} (${x})`,
    bare`((${x}) mod (${pick(2, 3, 4, -3, "3/2")}))`,
    bare`${pick("floor", "ceiling", "frac", "sign", "abs", "(-1)^")}((${x})/${int(1, 3)})`,
    bare`${pick("max", "min")}(${x}, ${fc.oneof(int(-5, 40), x)})`,
    bare`[(${x}) ${relation} (${fc.oneof(int(-5, 40), x)})]`,
    bare`(Sum_{${pick(k)}=${limit}..${limit}} (${summand}))`,
  );
}

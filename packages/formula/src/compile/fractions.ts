/** Code for rational arithmetic. Only a long sum is reduced: elsewhere a gcd would cost more than all the rest. */
import type { Atom, Code } from "./code.ts";

/** The denominator is positive. For what is plainly an integer it is `code.one`, and costs nothing. */
export interface Fraction {
  readonly num: Atom;
  readonly den: Atom;
  readonly isReduced?: boolean;
}

export const whole = (code: Code, num: Atom): Fraction => ({ num, den: code.one });

export const times = (code: Code, x: Atom, y: Atom): Atom =>
  x === code.one ? y : y === code.one ? x : code.let(`fit(${x} * ${y})`);

export const negate = (code: Code, { num, den }: Fraction): Fraction => ({ num: code.let(`-${num}`), den });

/** The numerators of x and y over a common denominator, and that denominator. */
export function aligned(code: Code, x: Fraction, y: Fraction): [x: Atom, y: Atom, den: Atom] {
  if (x.den === y.den) return [x.num, y.num, x.den];
  return [times(code, x.num, y.den), times(code, y.num, x.den), times(code, x.den, y.den)];
}

export function add(code: Code, x: Fraction, op: "+" | "-", y: Fraction): Fraction {
  const [left, right, den] = aligned(code, x, y);
  return { num: code.let(`fit(${left} ${op} ${right})`), den };
}

export function reduced(code: Code, x: Fraction): Fraction {
  if (x.den === code.one || x.isReduced) return x;
  const common = code.let(`gcd(${x.num}, ${x.den})`);
  return { num: code.let(`${x.num} / ${common}`), den: code.let(`${x.den} / ${common}`), isReduced: true };
}

/** Adds x to the variables of `total`, and keeps it in lowest terms (Knuth, TAOCP 4.5.1). */
export function accumulate(code: Code, total: Fraction, x: Fraction): void {
  const quotient = code.let(`floorDiv(${x.num}, ${x.den})`);
  code.block(`if (${total.den} === ${code.one} && fit(${quotient} * ${x.den}) === ${x.num})`, () =>
    code.line(`${total.num} = fit(${total.num} + ${quotient});`),
  );
  code.block("else", () => {
    const { num, den } = reduced(code, x);
    const shared = code.let(`gcd(${total.den}, ${den})`);
    const rest = code.let(`${total.den} / ${shared}`);
    const sum = code.let(`fit(fit(${total.num} * (${den} / ${shared})) + fit(${num} * ${rest}))`);
    const common = code.let(`gcd(${sum}, ${shared})`);
    code.line(`${total.num} = ${sum} / ${common}; ${total.den} = fit(${rest} * (${den} / ${common}));`);
  });
}

export const multiply = (code: Code, x: Fraction, y: Fraction): Fraction => ({
  num: times(code, x.num, y.num),
  den: times(code, x.den, y.den),
});

export function reciprocal(code: Code, { num, den }: Fraction): Fraction {
  if (/^[1-9]/.test(num)) return { num: den, den: num };
  code.require(`${num} !== ${code.zero}`);
  const signed = (atom: Atom) => code.let(`${num} < 0 ? -${atom} : ${atom}`);
  return { num: signed(den), den: signed(num) };
}

export function modulo(code: Code, x: Fraction, m: Fraction): Fraction {
  const [left, right, den] = aligned(code, x, m);
  code.require(`${right} !== ${code.zero}`);
  return { num: code.let(`mod(${left}, ${right})`), den };
}

export function power(code: Code, { num, den }: Fraction, exponent: Atom): Fraction {
  const raised = (atom: Atom) => (atom === code.one ? atom : code.let(`power(${atom}, ${exponent})`));
  return { num: raised(num), den: raised(den) };
}

/** For an exponent ≥ 0 that is known now. */
export function smallPower(code: Code, x: Fraction, exponent: bigint): Fraction {
  if (exponent === 0n) return whole(code, code.one);
  const root = smallPower(code, x, exponent / 2n);
  const square = multiply(code, root, root);
  return exponent % 2n === 0n ? square : multiply(code, square, x);
}

export const floor = (code: Code, { num, den }: Fraction): Atom =>
  den === code.one ? num : code.let(`floorDiv(${num}, ${den})`);

/** Gives up where x is not an integer. */
export const exactly = (code: Code, { num, den }: Fraction): Atom =>
  den === code.one ? num : code.let(`exactDiv(${num}, ${den})`);

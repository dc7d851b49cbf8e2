import { describe, expect, test } from "vitest";
import { checkCertificate, prove } from "../../src/index.ts";
import { read } from "../helpers.js";

const SQUARES = "Sum_{k=0..n} binomial(n,k)^2 = binomial(2*n,n) for n >= 0";

/** Copies of a JSON value, each with one number in one string raised by 1, or one item of a list left out. */
function tampered(value) {
  if (typeof value === "string")
    return [...value.matchAll(/\d+/g)].map(
      ({ 0: digits, index }) =>
        value.slice(0, index) + (BigInt(digits) + 1n) + value.slice(index + digits.length),
    );
  if (Array.isArray(value))
    return value.flatMap((item, i) => [
      value.toSpliced(i, 1),
      ...tampered(item).map((other) => value.with(i, other)),
    ]);
  return Object.entries(value).flatMap(([key, field]) =>
    tampered(field).map((other) => ({ ...value, [key]: other })),
  );
}

test("a certificate holds the recurrence, the rational certificate and the initial values", () => {
  expect(prove(...read(SQUARES)).certificate).toMatchObject({
    method: "P-recursive",
    lemmas: [
      { kind: "telescoping", certificate: "G(n, k) = k^2*(2*k - 3*n - 3)/(k - n - 1)^2*F(n, k)" },
      { kind: "recurrence" },
    ],
    inductions: [
      {
        recurrence: "(n + 1)*d(n + 1) - 2*(2*n + 1)*d(n) = 0 for n >= 1",
        initialValues: ["d(0) = 0", "d(1) = 0"],
      },
    ],
  });
});

describe("the checker rejects", () => {
  test.each([
    SQUARES,
    "Sum_{k=0..n} binomial(2*n,k) = (4^n + binomial(2*n,n))/2 for n >= 0",
    "Sum_{k=1..n} (-1)^(k-1)*binomial(n,k)*harmonic(k) = 1/n for n >= 1",
    "Sum_{k=0..n} binomial(p,k)*binomial(q,n-k) = binomial(p+q,n) for n >= 0, p >= 0, q >= 0",
    "[x^n] ((1 - sqrt(1-4*x))/(2*x)) = binomial(2*n,n)/(n+1) for n >= 0",
  ])("each change to the certificate of %s", (text) => {
    const claim = read(text);
    const { proof, ...fields } = prove(...claim).certificate;
    const forgeries = tampered(fields);
    expect(forgeries.length).toBeGreaterThan(20);
    for (const forgery of forgeries)
      expect(checkCertificate(...claim, { ...forgery, proof }), JSON.stringify(forgery)).toBe(false);
  });

  test("a certificate whose text is changed to match a false claim", () => {
    const forged = JSON.stringify(prove(...read(SQUARES)).certificate).replaceAll(
      "binomial(n, k)^2",
      "binomial(n, k)^3",
    );
    expect(checkCertificate(...read(SQUARES.replace("^2", "^3")), JSON.parse(forged))).toBe(false);
  });

  test("formulas that cannot be read, and an operator that is 0", () => {
    const claim = read(SQUARES);
    const { certificate } = prove(...claim);
    for (const recurrence of [
      "",
      "((",
      "0 = 0",
      "0*d(n) = 0",
      "d(n/2) = 0",
      "d(n + 10^9) = 0",
      "k*d(n) = 0",
      "d(n)/0 = 0",
    ]) {
      const inductions = [{ ...certificate.inductions[0], recurrence }];
      expect(checkCertificate(...claim, { ...certificate, inductions })).toBe(false);
    }
  });
});

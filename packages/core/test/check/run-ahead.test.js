import { expect, test } from "vitest";
import { checkEntry } from "../../src/index.ts";

const LAST = 400;
const central = [1n];
for (let n = 1n; n <= LAST; n++) central.push((central.at(-1) * (4n * n - 2n)) / n);

function check(text, values) {
  const entry = {
    id: "A900984",
    name: "",
    keywords: [],
    terms: { offset: 0n, values },
    formulas: [{ text }],
  };
  return checkEntry(entry, { prove: false }).find(({ id }) => id === "A900984:1");
}

test.each([
  ["a(n) = Sum_{k=0..n} binomial(n,k)^2", LAST + 1],
  ["a(n) = Sum_{k=0..n} binomial(n,k)^2 for n even", LAST / 2 + 1],
  ["Sum_{k=0..n} a(k)*a(n-k) = 4^n", LAST + 1],
  ["E.g.f.: exp(2*x)*BesselI(0, 2*x)", LAST + 1],
  ["G.f. A(x) satisfies A(x)^2 = 1 + 4*x*A(x)^2", LAST + 1],
  ["a(n) <= Sum_{k=0..n} binomial(n,k)^2", LAST + 1],
])("%s is tested on all of a b-file, and refuted by one wrong term late in it", (text, tested) => {
  expect(check(text, central)).toMatchObject({ verdict: "holds", tested });
  const wrong = central.with(LAST - 10, central[LAST - 10] + 1n);
  expect(check(text, wrong)).toMatchObject({
    verdict: "refuted",
    counterexample: { at: { n: `${LAST - 10}` } },
  });
});

import fc from "fast-check";
import { expect, test } from "vitest";
import { carryOver, difference, isUnbalanced } from "../../src/index.ts";
import { tokensOf, unpaired } from "../../src/spelling/index.ts";

const texts = fc.array(fc.constantFrom(..."an1()[]{}+- ", "Sum", "😀")).map((parts) => parts.join(""));

test("a difference spells both texts", () => {
  const without = (stretches, other) =>
    stretches.flatMap(({ kind, text }) => (kind === other ? [] : text)).join("");
  fc.assert(
    fc.property(texts, texts, (original, repair) => {
      const stretches = difference(original, repair);
      expect([without(stretches, "added"), without(stretches, "removed")]).toEqual([original, repair]);
    }),
  );
});

test("a number or a name changes as a whole", () => {
  expect(difference("a(n) = 12*floor(n)", "a(n) = 13*floor(n)")).toEqual([
    { kind: "same", text: "a(n) = " },
    { kind: "removed", text: "12" },
    { kind: "added", text: "13" },
    { kind: "same", text: "*floor(n)" },
  ]);
});

test("an edit of a respelled text is carried over, unless it falls on what was respelled", () => {
  const [written, respelled] = ["Generating function: 1/(1-x)", "G.f.: 1/(1-x)"];
  expect(carryOver(written, respelled, "G.f.: x/(1+x)")).toBe("Generating function: x/(1+x)");
  expect(carryOver(written, respelled, "H.f.: 1/(1-x)")).toBeUndefined();
});

test("plain brackets balance just when their tokens do", () => {
  fc.assert(fc.property(texts, (text) => isUnbalanced(text) === unpaired(tokensOf(text)).length > 0));
  expect(isUnbalanced(String.raw`\left\{ \lfloor n/2 \rfloor \right.`)).toBe(false);
  expect(isUnbalanced(String.raw`\lfloor n/2 \rceil`)).toBe(true);
});

import { readEntries, writeEntry } from "@seqcheck/core";
import fc from "fast-check";
import { expect, test } from "vitest";

test("fields come in the OEIS's order, under their letters", () => {
  const text = writeEntry({
    name: "Signed\nsquares.",
    terms: { offset: 0n, values: [0n, -1n, 4n, -9n] },
    comments: ["A comment."],
    formulas: ["a(n) = (-1)^n*n^2."],
    examples: ["a(2) = 4,\n  and a(3) = -9."],
    programs: [
      { language: "PARI", code: "a(n) =\n  (-1)^n*n^2" },
      { language: "Maple", code: "a := n -> (-1)^n*n^2;" },
    ],
    crossReferences: ["Cf. A000290."],
    keywords: ["easy"],
  });
  expect(text.replaceAll(" A000000", "")).toBe(`%I
%S 0,-1,4,-9
%N Signed squares.
%C A comment.
%F a(n) = (-1)^n*n^2.
%e a(2) = 4,
%e   and a(3) = -9.
%p a := n -> (-1)^n*n^2;
%o (PARI) a(n) =
%o   (-1)^n*n^2
%Y Cf. A000290.
%K sign,easy
%O 0,3
`);
});

test("what is written reads back, whatever its texts hold", () => {
  const text = fc.string({
    unit: fc.constantFrom("a", " ", "\n", "\r", "\u2028", "%F A000001 ", "%O ", "<"),
  });
  const values = fc.array(fc.bigInt(), { minLength: 1, maxLength: 60 });
  fc.assert(
    fc.property(fc.bigInt(), values, text, fc.array(text), (offset, values, name, texts) => {
      const draft = { id: "A000027", name, terms: { offset, values }, formulas: texts, examples: texts };
      const [entry, ...others] = readEntries(writeEntry(draft));
      expect(others).toEqual([]);
      expect(entry.terms.offset).toBe(offset);
      expect(entry.terms.values).toEqual(values.slice(0, Math.max(3, entry.terms.values.length)));
      expect(entry.formulas.map(({ text }) => text)).toEqual(
        texts.map((t) => t.trim().split(/\s+/).join(" ")),
      );
    }),
  );
});

import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { bfilePieces } from "../../src/bfile/write.ts";
import { formulaBfile, readBfile, sequenceBfile, sequences, term, writeBfile } from "../../src/index.ts";

const text = (pieces) => String(Buffer.concat([...pieces]));
const lastIndex = (name, options) =>
  Number.parseInt(text(sequenceBfile(name, options)).split("\n").at(-2), 10);

test("machine integers are written as strings would be", () => {
  const nearPowers = fc.tuple(fc.nat(15), fc.integer({ min: -2, max: 2 })).map(([k, by]) => 10 ** k + by);
  const safe = fc.oneof(
    fc.maxSafeInteger(),
    nearPowers,
    nearPowers.map((n) => -n),
  );
  fc.assert(
    fc.property(safe, fc.array(safe, { minLength: 1 }), (from, numbers) => {
      const [offset, values] = [BigInt(from), numbers.map(BigInt)];
      const source = { small: (n) => numbers[n - from], exact: (n) => values[Number(n - offset)] };
      expect(text(bfilePieces(source, offset, offset + BigInt(values.length - 1)))).toBe(
        writeBfile({ offset, values }),
      );
    }),
    { numRuns: 1000 },
  );
});

test.each(sequences)(
  "the b-file of $name has its terms, past every size of machine integer",
  ({ name, methods }) => {
    const starts =
      "bits" in methods[0].limit ? [0n, 2n ** 31n - 40n, 2n ** 32n - 40n, 2n ** 53n - 40n, 10n ** 30n] : [0n];
    for (const from of starts) {
      const values = Array.from({ length: 81 }, (_, i) => term(name, from + BigInt(i)));
      expect(text(sequenceBfile(name, { from, to: from + 80n }))).toBe(writeBfile({ offset: from, values }));
    }
  },
);

test("a long file comes in pieces, without a seam", () => {
  const pieces = [...sequenceBfile("r", { to: 30_000 })];
  expect(pieces.length).toBeGreaterThan(3);
  expect(readBfile(text(pieces)).values).toEqual(Array.from({ length: 30_001 }, (_, n) => term("r", n)));
});

test("slow terms come in short pieces", ({ onTestFinished }) => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const exact = (n) => {
    vi.advanceTimersByTime(1000);
    return n;
  };
  expect([...bfilePieces({ exact }, 1n, 9n)]).toHaveLength(9);
});

test("the terms before an error are not lost", () => {
  const pieces = [];
  const run = () => {
    for (const piece of formulaBfile("a(n) = 12/(5 - n)", { from: 1 })) pieces.push(piece);
  };
  expect(run).toThrow("cannot compute a(5)");
  expect(text(pieces)).toBe("1 3\n2 4\n3 6\n4 12\n");
});

test("by default it ends after 10,000 terms, with a whole row, or before 1,001 digits", () => {
  expect([lastIndex("r"), lastIndex("r", { from: 5 }), lastIndex("t")]).toEqual([
    10_000,
    10_005,
    2 ** 13 - 2,
  ]);
  const last = lastIndex("xi");
  expect([term("xi", last), term("xi", last + 1)].map((value) => String(value).length)).toEqual([1000, 1001]);
});

test("long terms that were asked for are written, with one notice", () => {
  const onLongTerm = vi.fn();
  expect(lastIndex("xi", { from: 3320, to: 3330, onLongTerm })).toBe(3330);
  expect(lastIndex("xi", { from: 5000, onLongTerm })).toBe(5000);
  expect(onLongTerm.mock.calls).toEqual([[3323n], [5000n]]);
});

test("a wrong range is refused before anything is written", () => {
  expect(() => sequenceBfile("r", { from: -1 })).toThrow(/starts at index 0/);
  expect(() => sequenceBfile("r", { from: 5, to: 4 })).toThrow(/empty/);
  expect(() => sequenceBfile("r", { to: 10 ** 6, method: "dp" })).toThrow(/limit/);
});

/** Entries for the tests, with terms computed here or taken from the OEIS. */
import { checkEntry } from "../../src/index.ts";

export const range = (count, f, from = 0) => Array.from({ length: count }, (_, i) => BigInt(f(from + i)));
export const choose = (n, k) => (k === 0 ? 1 : (choose(n - 1, k - 1) * n) / k);
const divisors = (n) => range(n, (d) => d, 1).filter((d) => BigInt(n) % d === 0n);

export const entry = (id, offset, values, more = {}) => ({
  id,
  name: "",
  terms: { offset: BigInt(offset), values },
  keywords: [],
  formulas: [],
  ...more,
});

export const SQUARES = entry(
  "A000290",
  0,
  range(40, (n) => n * n),
);
export const ODD = entry(
  "A005408",
  0,
  range(40, (n) => 2 * n + 1),
);
export const NATURALS = entry(
  "A000027",
  1,
  range(40, (n) => n, 1),
);
export const POWERS = entry(
  "A000079",
  0,
  range(30, (n) => 2 ** n),
);
export const TAU = entry(
  "A000005",
  1,
  range(40, (n) => divisors(n).length, 1),
);
export const PARTITIONS = entry(
  "A000041",
  0,
  [1, 1, 2, 3, 5, 7, 11, 15, 22, 30, 42, 56, 77, 101, 135, 176].map(BigInt),
);
export const TANGENTS = entry("A000182", 1, [1, 2, 16, 272, 7936, 353792, 22368256, 1903757312].map(BigInt));
export const rows = (first) =>
  range(10, (n) => n).flatMap((n) => range(Number(n) + 1, (k) => first(Number(n), k)));
export const PASCAL = entry("A007318", 0, rows(choose), { keywords: ["tabl"] });

const lucas = (first, second) => (n) => (n === 0 ? first : lucas(second, first + second)(n - 1));
export const FIBONACCI = entry("A000045", 0, range(40, lucas(0, 1)));
export const LUCAS = entry("A000032", 0, range(40, lucas(2, 1)));
export const CATALAN = entry(
  "A000108",
  0,
  range(20, (n) => Math.round(choose(2 * n, n) / (n + 1))),
);
export const PARITY = entry(
  "A000035",
  0,
  range(40, (n) => n % 2),
);
export const ROOT_TWO = entry("A002193", 1, [..."141421356237309504880168872420"].map(BigInt), {
  keywords: ["cons"],
});
export const DIVISORS = entry(
  "A027750",
  1,
  range(25, (n) => n, 1).flatMap((n) => divisors(Number(n))),
  { keywords: ["tabf"] },
);

const KNOWN = [
  SQUARES,
  ODD,
  NATURALS,
  POWERS,
  TAU,
  PASCAL,
  FIBONACCI,
  LUCAS,
  CATALAN,
  PARITY,
  ROOT_TWO,
  DIVISORS,
  PARTITIONS,
];
export const library = (id) => KNOWN.find((known) => known.id === id);

export const withLines = (subject, lines) => ({ ...subject, formulas: lines.map((text) => ({ text })) });
export const named = (subject, name) => ({ ...subject, name });

export const check = (subject, ...lines) => checkEntry(withLines(subject, lines), { library, prove: false });
export const verdicts = (subject, ...lines) => check(subject, ...lines).map(({ verdict }) => verdict);

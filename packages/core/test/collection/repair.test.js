import { expect, test } from "vitest";
import { checkCollection, readCollection } from "../../src/index.ts";

const YAML = `version: 1
title: Squares
claims:
  - id: square
    derive: (n+1)^2
    for: n >= 0
    steps:
      - { id: expanded, formula: "= n^2 - 2*n + 1" }
  - id: values
    table: n^2
    from: { n: 1 }
    rows: ["1, 4, 9"]
`;

test("a refuted step is mended by itself, and a table says how it was read", () => {
  expect(checkCollection(readCollection(YAML))).toMatchObject([
    { verdict: "refuted", repair: "= n^2 + 2*n + 1", repairOf: "= n^2 - 2*n + 1" },
    { verdict: "holds", readAs: "the numbers listed are the values of n^2 for n >= 1" },
  ]);
});

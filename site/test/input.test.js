import { expect, test } from "vitest";
import { kindOf } from "../client/try/input.ts";

test.each([
  ["terms", "1, 1, 2, 3, 5, ..."],
  ["terms", "[−1 4 −9]"],
  ["terms", "# squares\r\n1 1\r\n2 4\r\n"],
  ["formula", "1 + 2 = 3"],
  ["formula", "G.f.: 1/(1 - x)"],
  ["formula", String.raw`\[ \sum_{k=0}^n 1 = n + 1 \]`],
  ["entry", "%S A000027 1,2,3\n%F A000027 a(n) = n."],
  ["entry", "NAME\nThe integers.\nDATA\n1, 2, 3\nOFFSET\n1,2"],
  ["entry", '{"number": 27, "data": "1,2,3"}'],
  ["document", "Let $f(n) = n^2$. Then $f(n+1) - f(n) = 2n + 1$."],
  ["document", String.raw`\begin{equation}\label{one} 1 = 1 \end{equation}`],
  ["document", "$$n = n$$\n\n$$n < n + 1$$"],
])("the box holds %s: %j", (kind, text) => {
  expect(kindOf(text)).toBe(kind);
});

import type { Spelling } from "./spelling.ts";

/** The square matrix of an order whose entry in row i and column j is `entry`. */
const byEntries = (entry: string, order: string) =>
  `Sum_{i=1..${order}} Sum_{j=1..${order}} (${entry})*MatrixUnit(${order}, ${order}, i, j)`;

/** `A[i,j] = f, (i <= j)` or `A[i,i-1] = -1`. */
const CASE = /^A\[i, ?(j|i ?[-+] ?\d|i)\] ?:?= ?(.+?)(?:, ?\(([^()]*[<>=][^()]*)\))?$/;

/** The cases of a matrix that is 0 elsewhere, as one expression; nothing unless each is understood. */
function casesOf(text: string): string | undefined {
  const cases = text.split(/,? (?:and )?(?=A\[)/).map((one) => CASE.exec(one.replace(/,$/, "")));
  const branches = cases.map((match) => {
    const [, column, value, condition = column === "j" ? undefined : `j = ${column}`] = match ?? [];
    return match && condition && `if ${condition} then ${value} else `;
  });
  return branches.every(Boolean) ? `${branches.join("")}0` : undefined;
}

const PLACES: Readonly<Record<string, number>> = { left: 1, center: 2, middle: 2, right: 3 };
/** An expression for a matrix runs to the end of its clause. */
const MATRIX = String.raw`((?:[^,;[\] ]|\[[^[\]]*\]| (?!where\b|for\b|with\b|[A-Za-z]{3}))+?)(?=\.?$|\. [A-Z]|[,;]| where| for)`;

/** Matrices in words. */
export const MATRICES: readonly Spelling[] = [
  {
    name: "a determinant by its entries",
    pattern: /\b(det|per)\((.+?), ?1 ?<= ?i, ?j ?<= ?([-+\w ]+?) ?\)/g,
    replacement: (_, name, entry = "", order = "") =>
      `${name === "det" ? "det" : "permanent"}(${byEntries(entry, order)})`,
    example: ["det(i^j, 1 <= i,j <= n)", "det(Sum_{i=1..n} Sum_{j=1..n} (i^j)*MatrixUnit(n, n, i, j))"],
  },
  {
    name: "a matrix by cases",
    pattern:
      /^(?:If (p\[.*?),? and if A is|Let A be) (?:the )?(?:upper )?(?:\w+ )?matrix of order n,? defined by:? (.*?),? (?:and )?A\[i, ?j\] ?:?= ?0,? otherwise\. Then,? (.*?)\.?$/,
    replacement(whole, weights, cases = "", claim = "") {
      const entry = casesOf(cases);
      const definitions = weights
        ? `, ${weights.replace(/,? and /g, ", ").replace(/, \(([^()]*)\)/g, " for $1")}`
        : "";
      const text = `${claim.replace(/det A\b/, "det(A)")}, where A = ${byEntries(entry ?? "", "n")}${definitions}`;
      return entry ? text.replace(/\bp\[([^\]]*)\]/g, "p($1)") : whole;
    },
    example: [
      "Let A be the matrix of order n defined by: A[i,j] = j, (i <= j), and A[i,j] = 0 otherwise. Then a(n) = det A.",
      "a(n) = det(A), where A = Sum_{i=1..n} Sum_{j=1..n} (if i <= j then j else 0)*MatrixUnit(n, n, i, j)",
    ],
  },
  {
    name: "a matrix with spaces between its entries",
    pattern: /\[ ?(-?\d+(?: -?\d+)+(?: ?[/;] ?-?\d+(?: -?\d+)+)*) ?\]/g,
    replacement: (_, rows = "") => `[${rows.replace(/ ?[/;] ?/g, ";").replaceAll(" ", ",")}]`,
    example: ["[1 1 / 1 0]", "[1,1;1,0]"],
  },
  {
    name: "a matrix that is named",
    pattern: /\b([A-Z]) (?:is|be|=) (?:the |a )?(?:\d+ ?[Xx] ?\d+ )?matrix:? (?=[[{])/g,
    replacement: "$1 = ",
    example: ["M is the 2 X 2 matrix [1,1;1,0]", "M = [1,1;1,0]"],
  },
  {
    name: "the size of a matrix",
    pattern: /\b(?:the )?\d+ ?[Xx] ?\d+ matrix (?=[[{(])/g,
    replacement: "",
    example: ["the 2 X 2 matrix [1,1;1,0]^n", "[1,1;1,0]^n"],
  },
  {
    name: "a product with a dot",
    pattern: /(?<=\]|\^n) \. (?=\[)/g,
    replacement: "*",
    example: ["[2,3] . [1,1;1,0]^n", "[2,3]*[1,1;1,0]^n"],
  },
  {
    name: "an entry by its row and column",
    pattern: new RegExp(
      String.raw`(?:=|is) (?:the )?(?:(?:term|entry) \((\d, ?\d)\)|\((\d, ?\d)\)[- ](?:term|entry)|(?:upper|top) left (?:term|entry)) (?:in|of) ${MATRIX}`,
      "g",
    ),
    replacement: (_, before, after, matrix) => `= entry(${matrix}, ${before ?? after ?? "1,1"})`,
    example: ["a(n) = term (1,2) in M^n", "a(n) = entry(M^n, 1,2)"],
  },
  {
    name: "a term of a vector of three",
    pattern: new RegExp(
      `(?:=|is) (?:the )?(left|center|middle|right)(?:most)? term (?:in|of) ${MATRIX}`,
      "g",
    ),
    replacement: (_, place = "", vector) => `= entry(${vector}, ${PLACES[place]})`,
    example: ["a(n) = right term of M^n*[1,0,0]", "a(n) = entry(M^n*[1,0,0], 3)"],
  },
  {
    name: "a trace",
    pattern: new RegExp(`(?:=|is) (?:the )?trace of ${MATRIX}`, "g"),
    replacement: "= trace($1)",
    example: ["a(n) = trace of M^n", "a(n) = trace(M^n)"],
  },
];

import type { Expr } from "../../tree/ast.ts";
import { binary, call, has, integer, iverson, variable } from "../../tree/build.ts";
import type { Cursor } from "../cursor/cursor.ts";
import { type Item, withoutDots } from "../dots/dots.ts";
import { CLOSERS, COMMA } from "../tokens/words.ts";
import { parseArguments, parseList } from "./arguments.ts";
import { derivative, integralFromZero } from "./calculus.ts";
import { parseAlternatives, parseTest } from "./cases.ts";
import { parseExpression } from "./expression.ts";
import { parseHypergeometric } from "./hypergeometric.ts";
import { takeVariable } from "./limits.ts";
import { parseTabulated } from "./matrices.ts";
import { parseDivisorSum } from "./sums.ts";

/** Functions of Maple, Mathematica, PARI, Maxima and SymPy whose arguments are not just values. */

interface Spelling {
  readonly name: RegExp;
  /** Only with this opening bracket. */
  readonly bracket?: string;
  /** Only with this symbol among its arguments. */
  readonly needs?: string;
  readonly example: readonly [written: string, meant: string];
  /** Reads what stands between the brackets. */
  parse(cursor: Cursor, name: RegExpExecArray): Expr;
}

function afterComma<T>(cursor: Cursor, parse: (cursor: Cursor) => T): T {
  cursor.expect(",");
  return parse(cursor);
}

function coefficient(cursor: Cursor, body: Expr, x: Expr | undefined, index: Expr | undefined): Expr {
  if (x?.kind !== "variable" || !index) cursor.fail("expected a series, its variable and an exponent");
  return { kind: "coefficient", variable: x.name, index, body };
}

/** `x`, `x$2`, `x, x`, `x, 2` or `{x, 2}`. */
function parseDerivatives(cursor: Cursor): Expr {
  let f = parseExpression(cursor);
  do {
    cursor.expect(",");
    const isListed = cursor.accept("{");
    const x = takeVariable(cursor);
    const hasOrder =
      cursor.accept("$") ||
      (cursor.at(",") && (isListed || cursor.peek(1).type === "number") && cursor.next());
    f = derivative(cursor, f, x, hasOrder ? parseExpression(cursor) : 1n);
    if (isListed) cursor.expect("}");
  } while (cursor.at(","));
  return f;
}

/** `f, x`, `f, t = 0..x` or `f, {t, 0, x}`. */
function parseIntegration(cursor: Cursor): Expr {
  const f = parseExpression(cursor);
  // BASIC's int(x).
  if (cursor.at(")")) return call("int", f);
  cursor.expect(",");
  if (CLOSERS.has(cursor.peek().text)) {
    const [t, from, to] = parseArguments(cursor);
    return t && from && to ? integralFromZero(cursor, f, t, from, to) : cursor.fail("expected two limits");
  }
  const t = takeVariable(cursor);
  if (!cursor.accept("=")) return call("integral", f, t);
  const from = parseExpression(cursor);
  cursor.expect("..");
  return integralFromZero(cursor, f, t, from, parseExpression(cursor));
}

/** The arguments are read as the factors of a product would be. */
function parseDottedArguments(cursor: Cursor, name: string): Expr {
  const items: Item[] = [];
  do items.push(cursor.accept("...") ? { op: "*" } : { op: "*", expr: parseExpression(cursor) });
  while (cursor.accept(","));
  const [first, second] = withoutDots(cursor, items, "*");
  const all = first?.expr;
  if (all?.kind !== "big" || second) cursor.fail("the arguments around the dots follow no clear pattern");
  if (name === "max" || name === "min") return { ...all, op: name };
  const { range, body } = all;
  const isFromOne =
    range.kind === "interval" && range.from.kind === "integer" && /^[12]$/.test(`${range.from.value}`);
  if (!isFromOne || !range.to || body.kind !== "variable")
    cursor.fail("of least common multiples, only lcm(1, ..., n) is read");
  // Each prime occurs to its highest power up to n.
  const power = binary("^", body, call("logint", range.to, body));
  return { ...all, range: { ...range, from: integer(2n) }, filter: has("prime", body), body: power };
}

export const SPELLINGS: readonly Spelling[] = [
  {
    name: /^(?:If|ifelse|piecewise)$/,
    example: ["If[n == 0, 1, n]", "if n = 0 then 1 else n"],
    parse: (cursor) => parseAlternatives(cursor),
  },
  {
    name: /^(?:Boole|Iverson)$/,
    example: ["Boole[n > 0]", "[n > 0]"],
    parse: (cursor) => iverson(parseTest(cursor)),
  },
  {
    name: /^(Even|Odd)Q$/,
    example: ["OddQ[n]", "[n is odd]"],
    parse: (cursor, [, parity]) => iverson(has(parity === "Odd" ? "odd" : "even", parseExpression(cursor))),
  },
  {
    name: /^(?:max|min|lcm)$/i,
    needs: "...",
    example: ["max(a(1), a(2), ..., a(n))", "Max_{k=1..n} a(k)"],
    parse: (cursor, [name]) => parseDottedArguments(cursor, name.toLowerCase()),
  },
  {
    name: /^sumdiv$/,
    example: ["sumdiv(n, d, d^2)", "Sum_{d|n} d^2"],
    parse: (cursor) => parseDivisorSum(cursor),
  },
  {
    name: /^Log$/,
    bracket: "[",
    example: ["Log[2, n]", "log_2(n)"],
    parse(cursor) {
      const args = parseList(cursor);
      return call(args.length === 2 ? "logb" : "ln", ...args);
    },
  },
  {
    name: /^(?:Quotient|iquo)$/,
    example: ["Quotient[n, 3]", "floor(n/3)"],
    parse: (cursor) =>
      call("floor", binary("/", parseExpression(cursor), afterComma(cursor, parseExpression))),
  },
  {
    name: /^(?:pow|Power)$/,
    example: ["pow(2, n)", "2^n"],
    parse: (cursor) => binary("^", parseExpression(cursor), afterComma(cursor, parseExpression)),
  },
  {
    name: /^(?:coeff|Coefficient)$/,
    example: ["coeff((1+x)^n, x, k)", "[x^k] (1+x)^n"],
    parse(cursor) {
      const [body, x, index = integer(1n)] = parseList(cursor) as [Expr, Expr?, Expr?];
      const isPower = x?.kind === "binary" && x.op === "^";
      return isPower ? coefficient(cursor, body, x.left, x.right) : coefficient(cursor, body, x, index);
    },
  },
  {
    name: /^polcoeff?$/,
    example: ["polcoeff((1+x)^n, k)", "[x^k] (1+x)^n"],
    parse(cursor) {
      const [body, index, x = variable("x")] = parseList(cursor) as [Expr, Expr?, Expr?];
      return coefficient(cursor, body, x, index);
    },
  },
  {
    name: /^SeriesCoefficient$/,
    example: ["SeriesCoefficient[1/(1-x), {x, 0, n}]", "[x^n] 1/(1-x)"],
    parse(cursor) {
      const body = parseExpression(cursor);
      const [x, centre, index] = afterComma(cursor, parseArguments);
      if (centre?.kind !== "integer" || centre.value !== 0n) cursor.fail("only a series at 0 is read");
      return coefficient(cursor, body, x, index);
    },
  },
  {
    name: /^(?:diff|Diff|deriv)$/,
    example: ["diff(A(x), x$2)", "A''(x)"],
    parse: (cursor) =>
      cursor.encloses(COMMA, -1)
        ? parseDerivatives(cursor)
        : call("diff", parseExpression(cursor), variable("x")),
  },
  { name: /^D$/, bracket: "[", example: ["D[A[x], {x, 2}]", "A''(x)"], parse: parseDerivatives },
  {
    name: /^(?:[iI]nt|[iI]ntegrate)$/,
    example: ["int(t^2, t=0..x)", "integral(x^2, x)"],
    parse: parseIntegration,
  },
  {
    name: /^MatrixPower$/,
    example: ["MatrixPower[{{1,1},{1,0}}, n]", "[1,1; 1,0]^n"],
    parse: (cursor) => binary("^", parseExpression(cursor), afterComma(cursor, parseExpression)),
  },
  {
    name: /^(?:[Mm]atrix|Mat)$/,
    example: ["matrix(n, n, i, j, i + j)", "Sum_{i=1..n} Sum_{j=1..n} (i + j)*MatrixUnit(n, n, i, j)"],
    parse: (cursor) => (cursor.at("[") ? parseExpression(cursor) : parseTabulated(cursor)),
  },
  {
    name: /^(?:evalf|simplify|expand|Simplify|FullSimplify|Expand)$/,
    example: ["simplify(n + n)", "n + n"],
    parse: (cursor) => parseExpression(cursor),
  },
  {
    name: /^hyper(?:geom(?:etric)?)?(?:pfq|(\d)f(\d))?$/i,
    example: ["Hypergeometric2F1[-n, 2, 1, -1]", "hypergeom([-n, 2], [1], -1)"],
    parse: (cursor, [, p, q]) => parseHypergeometric(cursor, p ? [Number(p), Number(q)] : undefined),
  },
];

const ANY_NAME = new RegExp(SPELLINGS.map(({ name }) => name.source).join("|"), "i");

/** The call of `name`, if that is one of these functions and the scope does not have it. */
export function parseForeign(cursor: Cursor, name: string): Expr | undefined {
  const opener = cursor.peek().text;
  const closer = CLOSERS.get(opener);
  if (!closer || !ANY_NAME.test(name) || cursor.names.isBound(name)) return undefined;
  for (const spelling of SPELLINGS) {
    const match = spelling.name.exec(name);
    if (!match || (spelling.bracket ?? opener) !== opener) continue;
    if (spelling.needs && !cursor.encloses(new Set([spelling.needs]))) continue;
    cursor.next();
    const expr = cursor.enclosed(() => spelling.parse(cursor, match));
    cursor.expect(closer);
    cursor.bracketed.add(expr);
    return expr;
  }
  return undefined;
}

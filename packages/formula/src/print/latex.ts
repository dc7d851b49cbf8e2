import { standardFunction } from "../functions/registry.ts";
import { GREEK_NAMES } from "../syntax/tokens/words.ts";
import type { Expr, Formula } from "../tree/ast.ts";
import type { Node } from "../tree/walk.ts";
import { isUnbounded, Level, matrixRows, type Notation, shadowsItsBound } from "./notation.ts";
import { Printer } from "./printer.ts";

const OPERATORS = { sum: "\\sum", product: "\\prod", max: "\\max", min: "\\min" } as const;
const TALL = /\\(?:frac|binom|sum|prod|begin|left|max_|min_)/;

/** Delimiters as tall as what they enclose. */
const between = (left: string, right: string) => (text: string) =>
  TALL.test(text) ? `\\left${left}${text}\\right${right}` : left + text + right;
const brackets = between("(", ")");

function name(whole: string, command = "mathit"): string {
  const [stem = "", index] = whole.split("_");
  if (whole === "Pi") return "\\pi";
  if (whole === "infinity") return "\\infty";
  const symbol = /^.'*$/.test(stem) ? stem : GREEK_NAMES.has(stem) ? `\\${stem}` : `\\${command}{${stem}}`;
  return index === undefined ? symbol : `${symbol}_{${index}}`;
}

/** The factor that a product ends in. */
function lastFactor(expr: Expr): Expr {
  if (expr.kind === "negate") return lastFactor(expr.operand);
  return expr.kind === "binary" && expr.op === "*" ? lastFactor(expr.right) : expr;
}

/** Could a bracket after this be taken for a list of arguments? */
const isName = (expr: Expr) =>
  expr.kind === "variable" || (expr.kind === "call" && (expr.subscript === true || expr.args.length === 0));

/** As `\log n`, whose argument would take in a factor after it. */
const endsInOperand = (expr: Expr, text: string) =>
  expr.kind === "call" &&
  expr.args.at(-1)?.kind === "variable" &&
  !isName(expr) &&
  / \\?[A-Za-z]+$/.test(text) &&
  !/\\r(?:floor|ceil)$/.test(text);

/** As `\sin(n + 1)`, which a factor after it would turn into a multiple angle. */
const isOfSum = (expr: Expr) =>
  expr.kind === "call" && /^(?:sin|cos|tan|cot)/.test(expr.name) && expr.args[0]?.kind === "binary";

const latex: Notation = {
  relations: {
    "=": "=",
    "!=": "\\ne",
    "<": "<",
    "<=": "\\le",
    ">": ">",
    ">=": "\\ge",
    divides: "\\text{ divides }",
  },
  mod: "\\bmod",
  integers: " \\in \\mathbb{Z}",
  words: (text) => `\\text{${text}}`,
  brackets,
  squareBrackets: between("[", "]"),
  name,
  fraction: (top, bottom) => `\\frac{${top}}{${bottom}}`,
  exponent: (exponent, print) => `{${print(exponent)}}`,
  congruence: (left, right, modulus) => `${left} \\equiv ${right} \\pmod{${modulus}}`,

  times(left, right, leftExpr) {
    const opens = /^(?:\(|\\left\()/.test(right);
    const needsDot =
      /^(?:\d|\\frac|\[|\\left[|[]|\\begin)/.test(right) ||
      endsInOperand(lastFactor(leftExpr), left) ||
      isOfSum(lastFactor(leftExpr)) ||
      (opens && (isName(lastFactor(leftExpr)) || /[=<>]|\\text|\\[lg]e|\\ne|\\equiv/.test(right)));
    return needsDot ? `${left} \\cdot ${right}` : `${left} ${right}`;
  },

  call(node, print) {
    const args = node.args.map((arg) => print(arg));
    const atom = (text: string) => ({ text, level: Level.atom });
    const { indices } = node;
    if (args.length === 0) return atom(name(node.name));
    if (indices)
      return atom(
        `${name(node.name)}_{${args.slice(0, indices).join(", ")}}${brackets(args.slice(indices).join(", "))}`,
      );
    const rows = matrixRows(node, print)?.map((row) => row.join(" & "));
    if (rows) return atom(`\\begin{pmatrix} ${rows.join(" \\\\ ")} \\end{pmatrix}`);
    if (node.name === "entry" && args.length === 3)
      return atom(`${brackets(args[0] as string)}_{${args.slice(1).join(", ")}}`);
    if (node.subscript) return atom(`${name(node.name)}_{${args.join(", ")}}`);
    const record = standardFunction(node.name, args.length);
    const operands = node.args.map((arg) =>
      arg.kind === "variable" ? ` ${print(arg)}` : brackets(print(arg)),
    );
    if (record?.name !== node.name || !record.latex) {
      return atom(name(node.name, "operatorname") + brackets(args.join(", ")));
    }
    const text = record.latex({ args, operands, atoms: node.args.map((arg) => print(arg, Level.atom)) });
    if (text.endsWith("!")) return { text, level: Level.factorial };
    return node.args.at(-1)?.kind === "variable" && text.endsWith(operands.at(-1) ?? "")
      ? { text, level: Level.power }
      : atom(text);
  },

  bigHead(node, filter, print) {
    const { op, variable, range } = node;
    const index = name(variable);
    const condition = filter ? `,\\, ${filter}` : "";
    if (range.kind === "divisors") return `${OPERATORS[op]}_{${index} \\mid ${print(range.of)}${condition}}`;
    if (isUnbounded(range)) return `${OPERATORS[op]}_{${index} \\in \\mathbb{Z}${condition}}`;
    const from = print(range.from, Level.sum);
    if (shadowsItsBound(node))
      return `${OPERATORS[op]}_{${index}=${from}${condition}}^{${range.to ? print(range.to) : "\\infty"}}`;
    if (!range.to) return `${OPERATORS[op]}_{${index} \\ge ${from}${condition}}`;
    if (op === "max" || op === "min")
      return `${OPERATORS[op]}_{${from} \\le ${index} \\le ${print(range.to)}${condition}}`;
    return `${OPERATORS[op]}_{${index}=${from}${condition}}^{${print(range.to)}}`;
  },

  cases: (rows) =>
    `\\begin{cases} ${rows.map(([value, when]) => `${value} & ${when ?? "\\text{otherwise}"}`).join(" \\\\ ")} \\end{cases}`,
};

export const toLatex = (node: Node | Formula): string => new Printer(latex).any(node);

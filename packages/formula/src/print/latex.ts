import { standardFunction } from "../functions/registry.ts";
import { GREEK_NAMES } from "../syntax/words.ts";
import type { Expr, Formula } from "../tree/ast.ts";
import type { Node } from "../tree/walk.ts";
import { Level, type Notation } from "./notation.ts";
import { Printer } from "./printer.ts";

const OPERATORS = { sum: "\\sum", product: "\\prod", max: "\\max", min: "\\min" } as const;
const TALL = /\\(?:frac|binom|sum|prod|begin|left|max_|min_)/;

const brackets = (text: string) => (TALL.test(text) ? `\\left(${text}\\right)` : `(${text})`);

function name(whole: string, command = "mathit"): string {
  const [stem = "", index] = whole.split("_");
  if (whole === "Pi") return "\\pi";
  if (whole === "infinity") return "\\infty";
  const symbol = stem.length === 1 ? stem : GREEK_NAMES.has(stem) ? `\\${stem}` : `\\${command}{${stem}}`;
  return index === undefined ? symbol : `${symbol}_{${index}}`;
}

/** Could a bracket after this be taken for a list of arguments? */
function endsInName(expr: Expr): boolean {
  if (expr.kind === "negate") return endsInName(expr.operand);
  if (expr.kind === "binary") return expr.op === "*" && endsInName(expr.right);
  return (
    expr.kind === "variable" ||
    (expr.kind === "call" && (expr.subscript === true || expr.name.startsWith("log")))
  );
}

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
  name,
  fraction: (top, bottom) => `\\frac{${top}}{${bottom}}`,
  exponent: (exponent, print) => `{${print(exponent)}}`,
  congruence: (left, right, modulus) => `${left} \\equiv ${right} \\pmod{${modulus}}`,

  times(left, right, leftExpr) {
    const opens = /^(?:\(|\\left\()/.test(right);
    const needsDot =
      /^(?:\d|\\frac|\[|\\left\||\\begin)/.test(right) ||
      (opens && (endsInName(leftExpr) || /[=<>]|\\text|\\[lg]e|\\ne|\\equiv/.test(right)));
    return needsDot ? `${left} \\cdot ${right}` : `${left} ${right}`;
  },

  call(node, print) {
    const args = node.args.map((arg) => print(arg));
    const atom = (text: string) => ({ text, level: Level.atom });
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

  bigHead({ op, variable, range }, filter, print) {
    const index = name(variable);
    const condition = filter ? `,\\, ${filter}` : "";
    if (range.kind === "divisors") return `${OPERATORS[op]}_{${index} \\mid ${print(range.of)}${condition}}`;
    const from = print(range.from, Level.sum);
    if (!range.to) return `${OPERATORS[op]}_{${index} \\ge ${from}${condition}}`;
    if (op === "max" || op === "min")
      return `${OPERATORS[op]}_{${from} \\le ${index} \\le ${print(range.to)}${condition}}`;
    return `${OPERATORS[op]}_{${index}=${from}${condition}}^{${print(range.to)}}`;
  },

  cases: (rows) =>
    `\\begin{cases} ${rows.map(([value, when]) => `${value} & ${when ?? "\\text{otherwise}"}`).join(" \\\\ ")} \\end{cases}`,
};

export const toLatex = (node: Node | Formula): string => new Printer(latex).any(node);

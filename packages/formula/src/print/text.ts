import type { Formula } from "../tree/ast.ts";
import type { Node } from "../tree/walk.ts";
import { isUnbounded, Level, matrixRows, type Notation, shadowsItsBound } from "./notation.ts";
import { Printer } from "./printer.ts";

const OPERATORS = { sum: "Sum", product: "Product", max: "Max", min: "Min" } as const;

const oeis: Notation = {
  relations: { "=": "=", "!=": "!=", "<": "<", "<=": "<=", ">": ">", ">=": ">=", divides: "divides" },
  mod: "mod",
  integers: " in Z",
  words: (text) => text,
  brackets: (text) => `(${text})`,
  squareBrackets: (text) => `[${text}]`,
  name: (name) => name,
  times: (left, right) => `${left}*${right}`,
  exponent: (exponent, print) => print(exponent, Level.atom),
  congruence: (left, right, modulus) => `${left} == ${right} (mod ${modulus})`,

  call(node, print) {
    const { name, args, subscript, indices } = node;
    const [first, second] = args;
    const list = (from = 0, to?: number) =>
      args
        .slice(from, to)
        .map((arg) => print(arg))
        .join(", ");
    const atom = (text: string) => ({ text, level: Level.atom });
    if (!first) return atom(name);
    if (subscript) return atom(`${name}_{${list()}}`);
    if (indices) return atom(`${name}_{${list(0, indices)}}(${list(indices)})`);
    const rows = matrixRows(node, print);
    if (rows) return atom(`[${rows.map((row) => row.join(", ")).join("; ")}]`);
    if (name === "entry" && args.length === 3) return atom(`(${print(first)})[${list(1)}]`);
    if (first && !second && (name === "factorial" || name === "doublefactorial")) {
      return { text: print(first, Level.atom) + (name === "factorial" ? "!" : "!!"), level: Level.factorial };
    }
    if (name === "logb" && first && second) {
      return atom(`log_${first.kind === "integer" ? print(first) : `{${print(first)}}`}(${print(second)})`);
    }
    return atom(`${name}(${list()})`);
  },

  bigHead(node, filter, print) {
    const { op, variable, range } = node;
    const bounds =
      range.kind === "divisors"
        ? `${variable}|${print(range.of)}`
        : range.to || shadowsItsBound(node)
          ? `${variable}=${print(range.from, Level.sum)}..${range.to ? print(range.to) : "infinity"}`
          : isUnbounded(range)
            ? `${variable} in Z`
            : `${variable}>=${print(range.from)}`;
    return `${OPERATORS[op]}_{${bounds}${filter ? `, ${filter}` : ""}}`;
  },

  cases: (rows) =>
    `(${rows.map(([value, when]) => (when ? `if ${when} then ${value}` : value)).join(" else ")})`,
};

/** OEIS notation. */
export const toText = (node: Node | Formula): string => new Printer(oeis).any(node);

import type { Formula } from "../tree/ast.ts";
import type { Node } from "../tree/walk.ts";
import { Level, type Notation } from "./notation.ts";
import { Printer } from "./printer.ts";

const OPERATORS = { sum: "Sum", product: "Product", max: "Max", min: "Min" } as const;

const oeis: Notation = {
  relations: { "=": "=", "!=": "!=", "<": "<", "<=": "<=", ">": ">", ">=": ">=", divides: "divides" },
  mod: "mod",
  integers: " in Z",
  words: (text) => text,
  brackets: (text) => `(${text})`,
  name: (name) => name,
  times: (left, right) => `${left}*${right}`,
  exponent: (exponent, print) => print(exponent, Level.atom),
  congruence: (left, right, modulus) => `${left} == ${right} (mod ${modulus})`,

  call({ name, args, subscript }, print) {
    const [first, second] = args;
    const list = args.map((arg) => print(arg)).join(", ");
    const atom = (text: string) => ({ text, level: Level.atom });
    if (subscript) return atom(`${name}_{${list}}`);
    if (first && !second && (name === "factorial" || name === "doublefactorial")) {
      return { text: print(first, Level.atom) + (name === "factorial" ? "!" : "!!"), level: Level.factorial };
    }
    if (name === "logb" && first && second) {
      return atom(`log_${first.kind === "integer" ? print(first) : `{${print(first)}}`}(${print(second)})`);
    }
    return atom(`${name}(${list})`);
  },

  bigHead({ op, variable, range }, filter, print) {
    const bounds =
      range.kind === "divisors"
        ? `${variable}|${print(range.of)}`
        : range.to
          ? `${variable}=${print(range.from, Level.sum)}..${print(range.to)}`
          : `${variable}>=${print(range.from)}`;
    return `${OPERATORS[op]}_{${bounds}${filter ? `, ${filter}` : ""}}`;
  },

  cases: (rows) =>
    `(${rows.map(([value, when]) => (when ? `if ${when} then ${value}` : value)).join(" else ")})`,
};

/** OEIS notation. */
export const toText = (node: Node | Formula): string => new Printer(oeis).any(node);

import { looksLikeClaim } from "../syntax/statements/guards.ts";
import type {
  Big,
  Binary,
  Coefficient,
  Condition,
  Expr,
  Formula,
  GeneratingFunction,
  Statement,
} from "../tree/ast.ts";
import { links } from "../tree/build.ts";
import { freeVariables, type Node } from "../tree/walk.ts";
import { Level, type Notation, type Print, type Printed } from "./notation.ts";

const HEADINGS = { ordinary: "G.f.", exponential: "E.g.f.", dirichlet: "Dirichlet g.f." } as const;

/** Prints with just the brackets that the parser needs to rebuild the same tree. */
export class Printer {
  constructor(private readonly notation: Notation) {}

  any(node: Node | Formula): string {
    if ("statements" in node) return this.formula(node);
    switch (node.kind) {
      case "proposition":
      case "generating-function":
      case "multiplicative":
        return this.statement(node);
      case "chain":
      case "congruence":
      case "property":
      case "not":
      case "and":
      case "or":
        return this.condition(node);
      default:
        return this.print(node);
    }
  }

  private formula({ statements, where }: Formula): string {
    const { words } = this.notation;
    // A semicolon would let a later statement's range reach back to an earlier one.
    const separator = (next: Statement) => (next.kind === "proposition" && !next.domain ? ";" : ".");
    const main = statements.map(
      (next, i) => (i > 0 ? words(`${separator(next)} `) : "") + this.statement(next),
    );
    const locals = where.map((equation) => this.statement(equation)).join(words(", "));
    return main.join("") + (locals && words(", where ") + locals);
  }

  private statement(node: Statement): string {
    const { words } = this.notation;
    if (node.kind === "generating-function") return this.generatingFunction(node);
    if (node.kind === "proposition") {
      return this.condition(node.claim) + (node.domain ? words(" for ") + this.condition(node.domain) : "");
    }
    const kind = node.combine === "sum" ? "additive" : "multiplicative";
    const heading = node.completely ? `Completely ${kind}` : kind.charAt(0).toUpperCase() + kind.slice(1);
    const rules = node.rules.map((rule) => this.statement(rule)).join(words("; "));
    return rules ? words(`${heading} with `) + rules : words(heading);
  }

  private generatingFunction({ type, name, sides, equation }: GeneratingFunction): string {
    const { words } = this.notation;
    const body = sides.map((side) => this.print(side)).join(" = ");
    if (!name) return words(`${HEADINGS[type]}${equation ? " satisfies" : ":"} `) + body;
    const series = `${this.notation.name(name)}(x)`;
    if (equation) return words(`${HEADINGS[type]} `) + series + words(" satisfies ") + body;
    return `${words(`${HEADINGS[type]}: `)}${series} = ${body}`;
  }

  private condition(node: Condition): string {
    const { notation, print } = this;
    const part = (inner: Condition) =>
      inner.kind === "or" ||
      (inner.kind === "and" && node.kind !== "or") ||
      (node.kind === "and" && looksLikeClaim(inner))
        ? notation.brackets(this.condition(inner))
        : this.condition(inner);
    switch (node.kind) {
      case "chain": {
        // In a condition, a bare `x = y mod m` is read as a congruence.
        const side = (expr: Expr) => print(expr, endsInRemainderOfInteger(expr) ? Level.atom : 0);
        const rest = links(node).map(
          ({ relation, right }) => `${notation.relations[relation]} ${side(right)}`,
        );
        return [print(node.operands[0] as Expr), ...rest].join(" ");
      }
      case "congruence":
        return notation.congruence(print(node.left), print(node.right), print(node.modulus));
      case "property":
        return (
          print(node.operand) +
          (node.property === "integer" ? notation.integers : notation.words(` is ${node.property}`))
        );
      case "not":
        return notation.words("not ") + notation.brackets(this.condition(node.operand));
      default:
        return node.operands.map(part).join(notation.words(` ${node.kind} `));
    }
  }

  private readonly print: Print = (expr, level = 0) => this.at(expr, level, level > Level.product).text;

  private at(expr: Expr, level: number, closed = false): Printed {
    const printed = this.expr(expr);
    return printed.level < level || (closed && printed.open?.length) ? this.bracket(printed) : printed;
  }

  private bracket({ text }: Printed): Printed {
    return { text: this.notation.brackets(text), level: Level.atom };
  }

  private expr(node: Expr): Printed {
    const { notation, print } = this;
    const atom = (text: string) => ({ text, level: Level.atom });
    switch (node.kind) {
      case "integer":
        return atom(`${node.value}`);
      case "decimal":
        return atom(node.digits);
      case "variable":
        return atom(notation.name(node.name));
      case "negate": {
        const operand = this.at(node.operand, Level.power);
        return { ...operand, text: `-${operand.text}`, level: Level.signed };
      }
      case "binary":
        return this.binary(node);
      case "call":
        return notation.call(node, print);
      case "big":
        return this.prefix(notation.bigHead(node, node.filter && this.condition(node.filter), print), node);
      case "coefficient":
        return this.prefix(
          notation.squareBrackets(`${notation.name(node.variable)}^${notation.exponent(node.index, print)}`),
          node,
        );
      case "iverson":
        return atom(notation.squareBrackets(this.condition(node.condition)));
      case "cases":
        return atom(
          notation.cases(
            node.branches.map(({ value, when }) => [print(value), when && this.condition(when)]),
          ),
        );
    }
  }

  private prefix(head: string, node: Big | Coefficient): Printed {
    const { variable, body } = node;
    // After `Product_{k=1..n} k`, a further sum or product would stand outside.
    const wouldEnd =
      node.kind === "big" &&
      body.kind === "binary" &&
      body.right.kind === "big" &&
      (node.op !== "sum" || body.op === "mod");
    const inner = this.at(
      body,
      wouldEnd && body.op !== "^" && !(body.op === "/" && this.notation.fraction)
        ? Level.atom
        : Level.product,
    );
    return { text: `${head} ${inner.text}`, level: Level.power, open: [variable, ...(inner.open ?? [])] };
  }

  private binary({ op, left, right }: Binary): Printed {
    const { notation, print } = this;
    if (op === "^")
      return {
        text: `${print(left, Level.factorial)}^${notation.exponent(right, print)}`,
        level: Level.power,
      };
    if (op === "/" && notation.fraction)
      return { text: notation.fraction(print(left), print(right)), level: Level.power };
    const level = op === "+" || op === "-" ? Level.sum : Level.product;
    const second = this.at(right, right.kind === "negate" ? Level.power : level + 1);
    const first = this.at(left, level, level === Level.product);
    const open = level === Level.sum ? [...(first.open ?? []), ...(second.open ?? [])] : second.open;
    if (level === Level.sum && first.open?.some((name) => freeVariables(right).has(name))) {
      return { text: `${this.bracket(first).text} ${op} ${second.text}`, level, open: second.open };
    }
    if (op === "*") return { text: notation.times(first.text, second.text, left), level, open };
    // Readers disagree on how tightly mod binds, so it is never left to them.
    if (op === "mod") return { text: `${first.text} ${notation.mod} ${second.text}`, level: 0, open };
    return {
      text: op === "/" ? `${first.text}/${second.text}` : `${first.text} ${op} ${second.text}`,
      level,
      open,
    };
  }
}

const endsInRemainderOfInteger = (expr: Expr) =>
  expr.kind === "binary" && expr.op === "mod" && expr.left.kind === "integer";

import fc from "fast-check";

/** Random syntax trees with every kind of node. */

const name = fc.constantFrom("n", "k", "i", "x", "alpha");
const leaf = fc.oneof(
  fc.bigInt(0n, 300n).map((value) => ({ kind: "integer", value })),
  fc.oneof(name, fc.constantFrom("Pi", "infinity")).map((name) => ({ kind: "variable", name })),
  fc.constant({ kind: "decimal", digits: "2.5" }),
);
const finite = (expr) => expr.name !== "infinity";
const node = (kind, fields, optional = []) =>
  fc
    .record(fields, { requiredKeys: Object.keys(fields).filter((key) => !optional.includes(key)) })
    .map((rest) => ({ kind, ...rest }));

/** `n = 0 and n = 1` is read as a list of values. */
const isListOfValues = ({ operands }) =>
  operands.every((part) => part.relations?.join() === "=" && part.operands[1].kind === "integer");

export const { expr, condition } = fc.letrec((tie) => {
  const e = tie("expr");
  const c = tie("condition");
  const args = (count) => fc.array(e, { minLength: count, maxLength: count });
  const depth = { depthSize: "small", maxDepth: 4, depthIdentifier: "tree" };
  const chain = fc.integer({ min: 1, max: 2 }).chain((length) =>
    node("chain", {
      operands: args(length + 1),
      relations: fc.array(fc.constantFrom("=", "!=", "<", "<=", ">", ">=", "divides"), {
        minLength: length,
        maxLength: length,
      }),
    }),
  );
  const property = fc.constantFrom("integer", "even", "odd", "prime", "square");
  return {
    expr: fc.oneof(
      depth,
      leaf,
      {
        weight: 6,
        arbitrary: node("binary", {
          op: fc.constantFrom("+", "-", "*", "*", "/", "^", "mod"),
          left: e,
          right: e,
        }),
      },
      node("negate", { operand: e }),
      node("call", {
        name: fc.constantFrom(
          "a",
          "xi",
          "r_1",
          "A000045",
          "floor",
          "ceiling",
          "abs",
          "sqrt",
          "log",
          "sin",
          "factorial",
          "doublefactorial",
          "Fibonacci",
        ),
        args: args(1),
      }),
      node("call", {
        name: fc.constantFrom("T", "binomial", "logb", "max", "gcd", "DivisorSigma"),
        args: args(2),
      }),
      node("call", { name: fc.constant("b"), args: args(1), subscript: fc.constant(true) }),
      node(
        "big",
        {
          op: fc.constantFrom("sum", "product", "max", "min"),
          variable: name,
          range: fc.oneof(
            node("interval", { from: e, to: e.filter(finite) }, ["to"]),
            node("divisors", { of: e }),
          ),
          filter: node("property", { property, operand: e.filter(({ kind }) => kind !== "variable") }),
          body: e,
        },
        ["filter"],
      ),
      node("cases", {
        branches: fc
          .tuple(
            fc.array(fc.record({ value: e, when: c }), { minLength: 1, maxLength: 2 }),
            fc.array(fc.record({ value: e }), { maxLength: 1 }),
          )
          .map((parts) => parts.flat()),
      }),
      node("iverson", { condition: c }),
      node("coefficient", { variable: fc.constant("x"), index: e, body: e }),
    ),
    condition: fc.oneof(
      depth,
      chain,
      node("congruence", { left: e, right: e, modulus: e }),
      node("property", { property, operand: e }),
      node("not", { operand: c }),
      ...["and", "or"].map((kind) =>
        node(kind, { operands: fc.array(c, { minLength: 2, maxLength: 2 }) }).filter(
          (one) => !isListOfValues(one),
        ),
      ),
    ),
  };
});

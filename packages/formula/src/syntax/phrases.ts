import { standardFunction } from "../functions/registry.ts";
import type { Condition, Expr, GeneratingFunction, Multiplicative, Statement } from "../tree/ast.ts";
import { equationSides, proposition, relate } from "../tree/build.ts";
import { calls, descendants, freeVariables } from "../tree/walk.ts";
import { parseGuard, parseRelation } from "./condition.ts";
import type { Cursor } from "./cursor.ts";
import { parseExpression } from "./expression.ts";

/** Cuts a formula into its phrases, in order. `assemble.ts` works out which condition governs which statement. */

export type Phrase = { readonly separator: string; readonly offset: number } & Content;

type Content =
  | { readonly kind: "statement"; readonly statement: Statement }
  /** The Y of `a(n) = X if n is odd, Y if n is even`. */
  | { readonly kind: "value"; readonly value: Expr }
  | { readonly kind: "guard"; readonly condition: Condition; readonly announced: boolean }
  | { readonly kind: "otherwise" | "where" | "with" }
  | ({ readonly kind: "rules" } & Pick<Multiplicative, "combine" | "completely">);

/** Strongest first. */
const SEPARATORS = [".", ";", ":", "then", ",", "and"];

export function parsePhrases(cursor: Cursor): Phrase[] {
  const phrases: Phrase[] = [];
  for (;;) {
    const seen: string[] = [];
    while (cursor.at(...SEPARATORS)) seen.push(cursor.next().text.toLowerCase());
    const { type, offset } = cursor.peek();
    if (type === "end" && phrases.length > 0) return phrases;
    const separator = SEPARATORS.find((candidate) => seen.includes(candidate)) ?? "";
    const content = parseContent(cursor, phrases, separator);
    phrases.push({ ...content, separator, offset });
  }
}

function parseContent(cursor: Cursor, earlier: readonly Phrase[], separator: string): Content {
  const previous = earlier.at(-1);
  const afterStatement = earlier.some((phrase) => phrase.kind === "statement");
  if (cursor.accept("else", "otherwise")) return { kind: "otherwise" };
  if (previous && cursor.accept("where")) return { kind: "where" };
  if (previous && cursor.accept("with")) return { kind: "with" };
  if (cursor.accept("for", "if", "when", "whenever")) {
    return {
      kind: "guard",
      condition: parseGuard(cursor, false, (part) => !startsStatement(cursor, part)),
      announced: true,
    };
  }
  if (cursor.peek().type === "heading") return parseHeaded(cursor);
  const follows = previous?.kind === "statement" || previous?.kind === "value";
  if (follows && separator === "" && !cursor.at("("))
    cursor.expected("an operator or the end of the formula");

  // At the start of a sentence, only a colon makes a condition of `n > 0: ...`.
  const opens = !previous || separator === ".";
  const condition = cursor.attempt(() => {
    if (opens && !cursor.hasAhead(":")) return undefined;
    const found = parseGuard(cursor, false, isPlainGuard);
    const isGuard = opens ? cursor.at(":") : isPlainGuard(found);
    // `... for m, n > 0, gcd(m, n) = 1`
    const continuesGuard =
      previous?.kind === "guard" && afterStatement && separator === "," && !cursor.at("for", "if");
    return isGuard || (continuesGuard && hasOnlyStandardCalls(found)) ? found : undefined;
  });
  if (condition) return { kind: "guard", condition, announced: false };
  if (follows && separator === "") cursor.expected("an operator or the end of the formula");
  const claim = previous ? cursor.attempt(() => parseClaim(cursor)) : parseClaim(cursor);
  if (claim) return { kind: "statement", statement: proposition(claim) };
  const value = parseExpression(cursor);
  if (previous?.kind !== "otherwise" && previous?.kind !== "guard") cursor.expected('a relation such as "="');
  return { kind: "value", value };
}

function parseClaim(cursor: Cursor): Condition {
  const operands = [parseRelation(cursor)];
  while (cursor.accept("or")) operands.push(parseRelation(cursor));
  const claim: Condition = operands.length > 1 ? { kind: "or", operands } : (operands[0] as Condition);
  if (!cursor.accept("iff")) return claim;
  return relate({ kind: "iverson", condition: claim }, "=", {
    kind: "iverson",
    condition: parseGuard(cursor),
  });
}

const hasOnlyStandardCalls = (condition: Condition) =>
  calls(condition).every(({ name, args }) => standardFunction(name, args.length));

/** Does a condition with no "for" or "if" before it plainly restrict or name a variable? */
function isPlainGuard(condition: Condition): boolean {
  const isVariable = (expr: Expr | undefined) => expr?.kind === "variable";
  switch (condition.kind) {
    case "and":
    case "or":
      return condition.operands.every(isPlainGuard);
    case "not":
      return isPlainGuard(condition.operand);
    case "property":
      return isVariable(condition.operand);
    case "congruence":
      return isVariable(condition.left);
    case "chain": {
      const [first] = condition.operands;
      if (equationSides(condition))
        return isVariable(first) && condition.operands.length === 2 && hasOnlyStandardCalls(condition);
      const isLinear = descendants(condition).every(
        (node) => node.kind !== "call" && !(node.kind === "binary" && node.op === "^"),
      );
      return isLinear || (condition.operands.some(isVariable) && hasOnlyStandardCalls(condition));
    }
  }
}

/** In `... for n > 0 and a(0) = 1`, what follows "and" is a new statement. */
function startsStatement(cursor: Cursor, part: Condition): boolean {
  const [left, right] = equationSides(part) ?? [];
  if (left?.kind !== "call" || !right || standardFunction(left.name, left.args.length)) return false;
  return (
    freeVariables(left).size === 0 ||
    freeVariables(right).size > 0 ||
    cursor.at("if", "for", "when", "otherwise")
  );
}

function parseHeaded(cursor: Cursor): Content {
  const heading = cursor.next().text;
  if (heading === "ordinary" || heading === "exponential" || heading === "dirichlet") {
    return { kind: "statement", statement: parseGeneratingFunction(cursor, heading) };
  }
  cursor.accept(",");
  cursor.accept("with");
  const combine = heading.endsWith("additive") ? "sum" : "product";
  return { kind: "rules", combine, completely: heading.startsWith("completely") };
}

/** The A of `A(x)`. */
const seriesName = (expr: Expr | undefined) =>
  expr?.kind === "call" &&
  expr.name.length === 1 &&
  expr.args.length === 1 &&
  expr.args[0]?.kind === "variable"
    ? expr.name
    : undefined;

function parseGeneratingFunction(cursor: Cursor, type: GeneratingFunction["type"]): GeneratingFunction {
  const skipFiller = () => {
    while (cursor.accept(":", "is", "=", "equals", ","));
  };
  skipFiller();
  let name: string | undefined;
  let satisfies = cursor.accept("satisfies");
  const sides: Expr[] = [];
  for (skipFiller(); ; ) {
    const side = parseExpression(cursor);
    if (sides.length === 0 && !name && seriesName(side) && cursor.at("satisfies", ":", "is")) {
      name = seriesName(side);
      satisfies = cursor.accept("satisfies");
      skipFiller();
      continue;
    }
    sides.push(side);
    if (!cursor.accept("=")) break;
  }
  const called = sides.flatMap(calls).map((node) => node.name);
  const first = sides.length > 1 ? seriesName(sides[0]) : undefined;
  const isNaming = first !== undefined && called.filter((other) => other === first).length === 1;
  if (isNaming && !satisfies)
    return { kind: "generating-function", type, name: first, sides: sides.slice(1) };
  name ??= first ?? (called.includes("A") ? "A" : undefined);
  const equation = sides.length > 1 && (satisfies || called.some((other) => other === name || other === "a"));
  return { kind: "generating-function", type, ...(name && { name }), sides, ...(equation && { equation }) };
}

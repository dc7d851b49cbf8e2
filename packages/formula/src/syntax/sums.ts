import type { Big, BigOp, Condition, Expr } from "../tree/ast.ts";
import { binary, conjuncts, equationSides, integer, relate, variable } from "../tree/build.ts";
import { freeVariables, substitute } from "../tree/walk.ts";
import { between, parseGuard } from "./condition.ts";
import type { Cursor } from "./cursor.ts";
import { parseExpression, parseProduct } from "./expression.ts";
import { CLOSERS, parseScript } from "./primary.ts";
import { type Loop, loopsOf } from "./ranges.ts";

/** Sums, products, maxima and minima, in the spellings that the OEIS has collected over the years. */
export function parseBig(cursor: Cursor, op: BigOp): Expr {
  cursor.accept("_");
  const closer = CLOSERS.get(cursor.peek().text);
  if (!closer) cursor.expected("a range in braces, as in Sum_{k=1..n}");
  cursor.next();
  const inside = <T>(parse: () => T) => cursor.nested(parse, { insideBars: false, insideGuard: false });
  const closed = (loops: readonly Loop[], body: Expr) => {
    cursor.expect(closer);
    const big = nest(op, loops, body);
    cursor.bracketed.add(big);
    return big;
  };

  // Sum_{k in Z} body
  if (
    op === "sum" &&
    cursor.peek(1).text === "in" &&
    cursor.peek(2).text === "Z" &&
    cursor.peek(3).text === closer
  ) {
    const index = cursor.next().text;
    cursor.position += 3;
    const body = parseProduct(cursor);
    const mirrored = substitute(body, new Map([[index, binary("-", integer(-1n), variable(index))]]));
    return nest(
      op,
      [{ variable: index, range: { kind: "interval", from: integer(0n) } }],
      binary("+", body, mirrored),
    );
  }

  // Sum_{k=0..n} body, and \sum_{k=0}^n body
  const loops = cursor.attempt(() => {
    const conditions = inside(() => parseRanges(cursor, closer));
    cursor.expect(closer);
    return toLoops(cursor, cursor.accept("^") ? withUpperLimit(cursor, conditions) : conditions);
  });
  if (loops) return withOpenBody(cursor, op, loops);

  // sum(k=0..n, body), and sum(k=0, n, body)
  const rangeFirst = cursor.attempt(() => {
    const range = toLoops(
      cursor,
      inside(() => parseRanges(cursor, ",")),
    );
    if (!cursor.accept(",", ";", ":")) cursor.expected('","');
    return closed(
      range,
      inside(() => parseExpression(cursor)),
    );
  });
  if (rangeFirst) return rangeFirst;

  // sum(body, k=0..n), and Sum{body : k=0..n}
  const body = inside(() => parseExpression(cursor));
  if (!cursor.accept(",", ":", ";", "for", "|")) cursor.expected('"," and a range');
  return closed(
    toLoops(
      cursor,
      inside(() => parseRanges(cursor, closer)),
    ),
    body,
  );
}

/** Conditions up to `end`. Also `k, 0 <= k <= n` and PARI's `k=0, n`. */
function parseRanges(cursor: Cursor, end: string): Condition[] {
  if (
    cursor.atName &&
    [",", ":"].includes(cursor.peek(1).text) &&
    cursor.peek(4).text === cursor.peek().text
  ) {
    cursor.next();
    cursor.next();
  }
  const pari = cursor.attempt(() => {
    if (!cursor.atName || cursor.peek(1).text !== "=") return undefined;
    const index = variable(cursor.next().text);
    cursor.next();
    const from = parseExpression(cursor);
    cursor.expect(",");
    const to = parseExpression(cursor);
    return cursor.at(end) ? [between(from, index, to)] : undefined;
  });
  return pari ?? conjuncts(parseGuard(cursor, true));
}

function withUpperLimit(cursor: Cursor, [first, ...rest]: Condition[]): Condition[] {
  const [index, from] = (first && equationSides(first)) ?? cursor.fail("expected a lower limit such as k=0");
  const to = parseScript(cursor);
  return [
    to.kind === "variable" && to.name === "infinity" ? relate(index, ">=", from) : between(from, index, to),
    ...rest,
  ];
}

function toLoops(cursor: Cursor, conditions: readonly Condition[]): Loop[] {
  const loops = loopsOf(conditions) ?? cursor.fail("expected a range such as k=1..n, k>=0 or d|n");
  return loops.map((loop) =>
    loop.variable === "p" && !loop.filter && cursor.prefers("primeDivisors")
      ? { ...loop, filter: { kind: "property", property: "prime", operand: variable("p") } }
      : loop,
  );
}

const nest = (op: BigOp, loops: readonly Loop[], body: Expr): Expr =>
  loops.reduceRight((inner, loop): Big => ({ kind: "big", op, ...loop, body: inner }), body);

/** The body is one product. Its last factors, if they lack the variable, may have been meant to stand outside. */
function withOpenBody(cursor: Cursor, op: BigOp, loops: readonly Loop[]): Expr {
  const narrow = (body: Expr): Expr => {
    const outside =
      body.kind === "binary" &&
      !cursor.bracketed.has(body) &&
      (body.op === "mod" || (op !== "sum" && (body.op === "*" || body.op === "/"))) &&
      !loops.some((loop) => freeVariables(body.right).has(loop.variable));
    return outside && cursor.prefers("narrowBody")
      ? binary(body.op, narrow(body.left), body.right)
      : nest(op, loops, body);
  };
  return narrow(parseProduct(cursor));
}

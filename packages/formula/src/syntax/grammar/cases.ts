import type { Cases, Condition, Expr } from "../../tree/ast.ts";
import { integer, not, relate } from "../../tree/build.ts";
import type { Cursor } from "../cursor/cursor.ts";
import { COMMA } from "../tokens/words.ts";
import { parseCondition, parseGuard } from "./condition.ts";
import { parseExpression } from "./expression.ts";

/** A choice between values, in each spelling. */

type Branch = Cases["branches"][number];

const parseValue = (cursor: Cursor) => cursor.enclosed(() => parseExpression(cursor));

/** A condition as an argument. As in PARI, a number is true unless it is 0, and `!` negates. */
export function parseTest(cursor: Cursor): Condition {
  if (cursor.accept("!")) {
    const test = cursor.nested(() => parseTest(cursor));
    return test.kind === "and" || test.kind === "or" ? cursor.fail('"!" needs brackets here') : not(test);
  }
  const place = { insideBars: false, insideGuard: true, insideArguments: true };
  const condition = cursor.attempt(() => cursor.nested(() => parseCondition(cursor), place));
  return condition ?? relate(parseValue(cursor), "!=", integer(0n));
}

/** The arguments of `if(C, x, D, y, z)` and of Maple's `piecewise`. With no last value, that is 0. */
export function parseAlternatives(cursor: Cursor): Expr {
  const branches: Branch[] = [];
  do {
    const when = cursor.attempt(() => {
      const test = parseTest(cursor);
      return cursor.accept(",") ? test : undefined;
    });
    if (!when && branches.length === 0) cursor.expected("a condition and a value");
    branches.push({ value: parseValue(cursor), ...(when && { when }) });
    if (!when) return { kind: "cases", branches };
  } while (cursor.accept(","));
  return { kind: "cases", branches: [...branches, { value: integer(0n) }] };
}

/** At `if(C, x, y)`, which is a value and starts no condition. */
export const atIfCall = (cursor: Cursor): boolean =>
  cursor.at("if") &&
  /^[([]$/.test(cursor.peek(1).text) &&
  cursor.encloses(COMMA, 1) &&
  cursor.peek(1).offset === cursor.peek().offset + 2;

/** `if C then x else y`, with Maple's `elif` and `fi`; or `if(C, x, y)`. Starts after the "if". */
export function parseIf(cursor: Cursor): Expr {
  const call = cursor.attempt(() => {
    if (!cursor.at("(") || !cursor.encloses(COMMA)) return undefined;
    cursor.next();
    const cases = parseAlternatives(cursor);
    cursor.expect(")");
    return cases;
  });
  if (call) return call;
  const branches: Branch[] = [];
  for (let goesOn = true; goesOn; ) {
    const when = parseGuard(cursor);
    cursor.accept(",");
    cursor.expect("then");
    branches.push({ value: parseExpression(cursor), when });
    if (cursor.at(",", ";") && ["else", "otherwise"].includes(cursor.peek(1).text)) cursor.next();
    const hasElse = cursor.accept("else", "otherwise");
    goesOn = cursor.accept(hasElse ? "if" : "elif");
    if (hasElse && !goesOn) branches.push({ value: parseExpression(cursor) });
  }
  cursor.accept("fi");
  return { kind: "cases", branches };
}

/** `x if C, y if D, z otherwise` and Python's `x if C else y`, up to `closer`. */
export function parseCasesAfter(cursor: Cursor, closer: string): Expr {
  const branches: Branch[] = [];
  do {
    const isLast = cursor.accept("else", "otherwise");
    const value = parseValue(cursor);
    if (cursor.at(",") && cursor.peek(1).text === "if") cursor.next();
    const when = cursor.accept("if", "for") ? parseGuard(cursor) : undefined;
    if (!when && !isLast && !cursor.accept("otherwise", "else")) cursor.expected('"if" or "otherwise"');
    branches.push({ value, ...(when && { when }) });
    if (!when) break;
  } while (cursor.accept(",", ";") || cursor.at("else", "otherwise"));
  cursor.expect(closer);
  return { kind: "cases", branches };
}

/** The rows of a LaTeX `cases` or array. */
export function parseRows(cursor: Cursor): Expr {
  const branches: Branch[] = [];
  do {
    cursor.accept("&");
    const value = parseValue(cursor);
    while (cursor.accept(",", "&", ":", ";", "if", "for", "when"));
    const isLast = cursor.accept("otherwise", "else") || (branches.length > 0 && cursor.at("\\end"));
    branches.push(isLast ? { value } : { value, when: parseGuard(cursor, true) });
    cursor.accept(",", ";", ".");
  } while (cursor.accept("\\\\") && !cursor.at("\\end"));
  cursor.expect("\\end");
  // Wherever "otherwise" is written, it is tried last.
  return { kind: "cases", branches: branches.toSorted((a, b) => Number(!a.when) - Number(!b.when)) };
}

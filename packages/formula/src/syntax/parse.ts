import { attempt } from "@seqcheck/exact";
import type { Condition, Expr, Formula } from "../tree/ast.ts";
import { emptyScope, type Scope } from "../tree/scope.ts";
import { fingerprint } from "../tree/walk.ts";
import { assemble } from "./assemble.ts";
import { parseGuard } from "./condition.ts";
import { Cursor, READINGS, type Reading } from "./cursor.ts";
import { parseExpression } from "./expression.ts";
import { parsePhrases } from "./phrases.ts";

/** Each parser takes OEIS notation or LaTeX, and throws an `InputError` that points at a mistake. */

export interface ParseOptions {
  /** Tells `t(i+1)`, a term, from `n(i+1)`, a product, and lets LaTeX use names of several letters. */
  readonly scope?: Scope;
}

const open = (text: string, { scope = emptyScope }: ParseOptions, readings: readonly Reading[] = []) =>
  new Cursor(text, scope, new Set(readings), true);

const openPart = (text: string, { scope = emptyScope }: ParseOptions) =>
  new Cursor(text, scope, new Set(), false);

const read = (cursor: Cursor) =>
  assemble(
    cursor,
    cursor.whole(() => parsePhrases(cursor)),
  );

export const parseFormula = (text: string, options: ParseOptions = {}): Formula => read(open(text, options));

export function parseExpr(text: string, options: ParseOptions = {}): Expr {
  const cursor = openPart(text, options);
  return cursor.whole(() => parseExpression(cursor));
}

/** A domain, as it would follow "for". */
export function parseCondition(text: string, options: ParseOptions = {}): Condition {
  const cursor = openPart(text, options);
  return cursor.whole(() => parseGuard(cursor, true));
}

export interface OtherReading {
  readonly formula: Formula;
  /** How it departs from the usual reading, in words. */
  readonly description: string;
}

/** What else the author of an ambiguous formula may have meant; the smallest departures first. */
export function otherReadings(text: string, options: ParseOptions = {}): OtherReading[] {
  const usual = open(text, options);
  const seen = new Set([fingerprint(read(usual))]);
  const choices: Reading[][] = [[]];
  for (const reading of usual.ambiguities) choices.push(...choices.map((set) => [...set, reading]));
  choices.sort((a, b) => a.length - b.length);
  return choices.slice(1).flatMap((readings) => {
    const formula = attempt(() => read(open(text, options, readings)));
    if (!formula || seen.has(fingerprint(formula))) return [];
    seen.add(fingerprint(formula));
    return [{ formula, description: readings.map((reading) => READINGS[reading]).join(", and ") }];
  });
}

/** A printed list of terms, such as `1, 1, 2, 5, 14, \ldots`, and the sequence and first index that it is meant for. */
import { attempt, Budget, NoValue } from "@seqcheck/exact";
import {
  type Call,
  Evaluator,
  type Expr,
  parseExpr,
  type Scope,
  toLatex,
  unknownsOf,
} from "@seqcheck/formula";
import type { Finding, Located } from "./finding.ts";
import type { Glossary } from "./glossary.ts";

const FEWEST_TERMS = 4;
const STEPS = 200_000;
/** An author may start a list at any of so many first indices without a word. */
const STARTS = [0n, 1n, 2n, 3n];

const TERM = String.raw`[-−]?\d+`;
const LIST = new RegExp(String.raw`(?<![\d.^_])${TERM}(?:\s*,\s*${TERM}){${FEWEST_TERMS - 1},}(?!\d|\.\d)`);
const AROUND = /\\left|\\right|\\[lc]?dots\w?|\\quad|\\?[{}]|[()…,.\s]/g;

const valuesOf = (list: string) => list.split(",").map((term) => BigInt(term.trim().replace("−", "-")));

/** The terms that a formula consists of, in brackets or not. */
export function termsOf(text: string): bigint[] | undefined {
  const list = LIST.exec(text)?.[0];
  return list && text.replace(list, "").replace(AROUND, "") === "" ? valuesOf(list) : undefined;
}

/** The term that `a_n`, `(a_n)_{n \ge 0}` or `\{f(n)\}` names. */
export function termIn(text: string, glossary: Glossary): Call | undefined {
  const bare = /^(?:\\left)?(?:\\\{|\()(.*?)(?:\\right)?(?:\\\}|\))(?:_.*)?$/.exec(text)?.[1] ?? text;
  if (!/^\\?[A-Za-z]+\s*[_(]/.test(bare) || bare.length > 30) return undefined;
  const expr = attempt(() => parseExpr(bare, { latex: true, scope: glossary.parsing }));
  return expr?.kind === "call" && expr.args.every(({ kind }) => kind === "variable") ? expr : undefined;
}

function matches(expr: Expr, scope: Scope, from: bigint, terms: readonly bigint[]): number {
  const evaluator = new Evaluator(new Budget(STEPS));
  const [name = "n"] = unknownsOf(expr);
  return terms.filter((term, i) => {
    try {
      return evaluator.value(expr, scope, new Map([[name, from + BigInt(i)]])) === term;
    } catch (error) {
      if (error instanceof NoValue) return false;
      throw error;
    }
  }).length;
}

/**
 * The list is taken for the subject and the start that it agrees with best, if it agrees in three terms of four. One
 * wrong term leaves no doubt which sequence was meant; a list that is wrong throughout is some other sequence.
 */
export function listOf(
  terms: readonly bigint[],
  subjects: readonly Call[],
  glossary: Glossary,
  place: Omit<Located, "text">,
  start?: bigint,
): Finding | undefined {
  const fits = subjects.flatMap((expr) => {
    if (!glossary.meaningOf(expr)?.binding || unknownsOf(expr).length !== 1) return [];
    const { scope } = glossary.namesIn([expr]);
    return (start === undefined ? STARTS : [start]).map((from) => ({
      expr,
      scope,
      from,
      count: matches(expr, scope, from, terms),
    }));
  });
  const [best] = fits.toSorted((a, b) => b.count - a.count);
  if (!best) return undefined;
  const { expr, scope, from, count } = best;
  const text = `${toLatex(expr)} = ${terms.join(", ")}`;
  const isSure = count === terms.length || (4 * count >= 3 * terms.length && count >= FEWEST_TERMS);
  if (!isSure) return { ...place, text, reason: `unsure name: these may not be terms of ${expr.name}` };
  return {
    ...place,
    text,
    scope,
    table: { expr, variables: [{ name: unknownsOf(expr)[0] as string, from }], rows: [terms] },
  };
}

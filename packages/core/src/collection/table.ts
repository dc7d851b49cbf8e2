/** Claims that a printed table gives the values of an expression. */
import { attempt, Budget, InputError, NoValue, showValue } from "@seqcheck/exact";
import { build, Evaluator, inline, isRelated, parseExpr, type Scope, unknownsOf } from "@seqcheck/formula";
import { readTerms } from "../bfile/index.ts";
import { type Outcome, readingOf } from "../check/index.ts";
import { claimBase, oneLine } from "./claim-base.ts";
import { type Context, refine } from "./context.ts";
import { namesIn, needed } from "./notation.ts";
import type { RawTable } from "./schema.ts";
import type { TableClaim } from "./types.ts";
import type { Path } from "./yaml.ts";

/** About a second of work for a whole table. */
const STEPS = 20_000_000;

export function readTable(raw: RawTable, outer: Context, path: Path): TableClaim {
  const { yaml, ids, names } = outer;
  // A table is never proved, whatever its section expects.
  const context = refine(outer, { methods: raw.methods, expect: raw.expect ?? "holds" }, path);
  const expr = yaml.read([...path, "table"], raw.table, (text) => {
    const read = parseExpr(text, { scope: names.scope });
    return inline(read, needed(context.where, namesIn([read])));
  });
  const variables = Object.entries(raw.from).map(([name, from]) => ({ name, from }));
  if (variables.length < 1 || variables.length > 2) {
    throw yaml.error([...path, "from"], '"from" must give the first value of one variable or of two');
  }
  const stray = unknownsOf(expr).find((name) => !Object.hasOwn(raw.from, name));
  if (stray) throw yaml.error([...path, "from"], `"from" must give the first value of ${stray}`);
  const rows = raw.rows.flatMap((row, i) => {
    const parts = row.map((text, j) => yaml.read([...path, "rows", i, j], text, linesOf));
    return parts.length === 1 ? parts.flat() : [parts.flat(2)];
  });
  if (raw.erratum) ids.referByErratum(raw.erratum, [...path, "erratum"]);
  const text = `Table of ${oneLine(raw.table)}: ${rows.map((row) => row.join(", ")).join("; ")}`;
  return {
    kind: "table",
    ...claimBase(raw, context, path, [expr]),
    text,
    erratum: raw.erratum,
    expr,
    variables,
    rows,
  };
}

/** The integers on each line of a text that is not blank. */
function linesOf(text: string): (readonly bigint[])[] {
  return text.split("\n").flatMap((line, i) => {
    return attempt(
      () => (line.trim() ? [readTerms(line).values] : []),
      (error) => {
        throw new InputError(error.message, { ...error.place, line: i + 1 });
      },
    );
  });
}

type Table = Pick<TableClaim, "expr" | "variables" | "rows">;

/** Each entry with the values of the variables there, in reading order. */
function entriesOf({ variables: [first, second], rows }: Table): [at: Map<string, bigint>, value: bigint][] {
  if (!first) return [];
  const at = ({ name, from }: typeof first, steps: number) => [name, from + BigInt(steps)] as const;
  if (!second) return rows.flat().map((value, i) => [new Map([at(first, i)]), value]);
  return rows.flatMap((row, i) =>
    row.map((value, j): [Map<string, bigint>, bigint] => [new Map([at(first, i), at(second, j)]), value]),
  );
}

export function checkTable(table: Table, scope: Scope): Outcome {
  const starts = table.variables.map(({ name, from }) =>
    build.relate(build.variable(name), ">=", build.integer(from)),
  );
  const statement = build.proposition(
    build.relate(build.variable("entries"), "=", table.expr),
    build.allOf(starts),
  );
  const readAs = readingOf(statement, scope).replace("entries =", "the numbers listed are the values of");
  return { ...compare(table, scope), readAs };
}

function compare(table: Table, scope: Scope): Outcome {
  const evaluator = new Evaluator(new Budget(STEPS));
  let tested = 0;
  try {
    for (const [variables, entry] of entriesOf(table)) {
      const value = evaluator.value(table.expr, scope, variables);
      tested++;
      if (isRelated(value, "=", entry, evaluator.budget)) continue;
      const at = Object.fromEntries([...variables].map(([name, index]) => [name, `${index}`]));
      return {
        verdict: "refuted",
        tested,
        counterexample: { at, left: showValue(value), right: `${entry}` },
      };
    }
  } catch (error) {
    if (!(error instanceof NoValue)) throw error;
    return { verdict: "undecided", tested, reason: `no value for entry ${tested + 1}: ${error.message}` };
  }
  return { verdict: "holds", tested, range: "every entry" };
}

import { InputError } from "@seqcheck/exact";
import {
  build,
  type Formula,
  freeVariables,
  parseFormula,
  resolveLocals,
  type Scope,
  type Statement,
} from "@seqcheck/formula";
import { suggest } from "../text/suggest.ts";
import { claimBase, oneLine } from "./claim-base.ts";
import { type Context, refine } from "./context.ts";
import { namesIn, needed, overriding } from "./notation.ts";
import type { RawClaim } from "./schema.ts";
import type { FormulaClaim } from "./types.ts";
import type { Path } from "./yaml.ts";

/** Reads the text under `formula`, and says how reports are to quote it. */
export type FormulaReader = (text: string, scope: Scope) => { formula: Formula; text: string };

const wholeFormula: FormulaReader = (text, scope) => ({ formula: parseFormula(text, { scope }), text });

/** The claim and then, if it is an erratum that spells out its correction, that correction. */
export function readClaim(
  raw: RawClaim,
  outer: Context,
  path: Path,
  reader = wholeFormula,
): [FormulaClaim, ...FormulaClaim[]] {
  const { yaml, ids } = outer;
  const context = refine(outer, raw, path);
  const claim = formulaClaim(raw, context, path, reader);
  if (!raw.erratum) return [claim];

  const { explanation, affects, correction } = raw.erratum;
  const at = [...path, "erratum", "correction"];
  const { claim: named, id = `${raw.id}-corrected`, formula = raw.formula, ...rest } = correction;
  const erratum = { explanation, affects, correction: named ?? id };
  ids.referByErratum(erratum, [...path, "erratum"]);
  if (named !== undefined) return [{ ...claim, erratum }];
  if ([correction.formula, rest.for, ...rest.where].every((part) => part === undefined)) {
    throw yaml.error(at, 'a correction needs a "formula", a "for" or a "where" of its own');
  }
  const source = raw.source && `${raw.source}, corrected`;
  const corrected = { title: raw.title, source, about: raw.about, ...rest, id, formula };
  const inherited = { ...context, expect: outer.expect === "refuted" ? undefined : outer.expect };
  return [{ ...claim, erratum }, formulaClaim(corrected, refine(inherited, rest, at), at, reader)];
}

function formulaClaim(raw: RawClaim, context: Context, path: Path, reader: FormulaReader): FormulaClaim {
  const { yaml, names, domain } = context;
  const at = [...path, "formula"];
  const { formula, text } = yaml.read(at, raw.formula, (value) => reader(value, names.scope));
  const available = overriding(context.where, formula.where);
  const statements = yaml.read(at, raw.formula, () =>
    formula.statements.map((statement) => restrict(statement, context, available)),
  );
  const isRestricted = statements.some((statement, i) => statement !== formula.statements[i]);
  if (raw.for !== undefined && !isRestricted) {
    throw yaml.error([...path, "for"], "the formula has none of the variables of this range");
  }
  const where = needed(available, namesIn(statements));
  const about = yaml.read([...path, "about"], raw.about ?? "", () =>
    subjectOf(statements, raw.about, context),
  );
  const read = (candidate: string): Formula => {
    const other = reader(candidate, names.scope).formula;
    const notation = overriding(context.where, other.where);
    const restricted = other.statements.map((statement) => restrict(statement, context, notation));
    return { statements: restricted, where: needed(notation, namesIn(restricted)) };
  };
  return {
    kind: "claim",
    ...claimBase(raw, context, path, [...statements, ...where], about),
    text: oneLine(domain && isRestricted ? `${text} for ${domain.text}` : text),
    statements,
    where,
    about,
    to: context.to,
    large: context.large ?? context.to === undefined,
    written: { text: raw.formula, read },
  };
}

/**
 * `for` governs the statements that have any of its variables: not `F(0) = 0`, nor a series.
 * Throws an `InputError` if the notation cannot be written out.
 */
function restrict(statement: Statement, { domain, names }: Context, notation: Formula["where"]): Statement {
  const variablesOf = (part: Statement): string[] => {
    const { statements } = resolveLocals(
      { statements: [part], where: needed(notation, namesIn([part])) },
      names.scope,
    );
    return statements.flatMap((resolved) => [...freeVariables(resolved)]);
  };
  const own = variablesOf(statement);
  if (!domain || statement.kind !== "proposition") return statement;
  if (!variablesOf(build.proposition(domain.condition)).some((name) => own.includes(name))) return statement;
  return build.proposition(statement.claim, build.allOf([statement.domain, domain.condition]));
}

/** The sequence that `a` stands for: the one named, or for a generating function the only one there is. */
function subjectOf(
  statements: readonly Statement[],
  about: string | undefined,
  context: Context,
): string | undefined {
  const known = context.sequences.map(({ id }) => id);
  if (about !== undefined) {
    if (known.includes(about)) return about;
    throw new InputError(`no sequence has the name "${about}"; ${suggest(about, known)}`);
  }
  if (statements.every(({ kind }) => kind === "proposition")) return undefined;
  if (known.length === 1) return known[0];
  if (known.includes("a")) return "a";
  throw new InputError('say which sequence this is about, with "about"');
}

/** A typed formula: read, checked, and if it fails, read in other ways and repaired. */
import { attempt, InputError, type Terms } from "@seqcheck/exact";
import {
  build,
  emptyScope,
  extendScope,
  type Formula,
  otherReadings,
  parseFormula,
  type Scope,
  toText,
} from "@seqcheck/formula";
import { withoutSignature } from "../oeis/signature.ts";
import { ENTRY_EFFORT, TYPED_EFFORT } from "./effort.ts";
import { hasGivenValues, pastInitialValues } from "./initial.ts";
import type { CheckOptions } from "./options.ts";
import { parseAboutSubject, resolve } from "./read.ts";
import { atHandIn, repairFormula } from "./repair.ts";
import type { Outcome, Result } from "./result.ts";
import { typedScope } from "./scopes.ts";
import { type Trial, testStatement, tryStatement } from "./statement.ts";
import { asSequence, asTables, isBivariate, type Subject, tableNamedIn } from "./subject.ts";
import { stands, undecided, withNote } from "./verdict.ts";

export interface FormulaOptions extends CheckOptions {
  /** The sequence that `a` stands for, or the table `T(n, k)`; without it, `a` is the binary weight. */
  readonly subject?: Terms;
  /** What names mean, in place of the built-in sequences: the scope of a collection, say. */
  readonly scope?: Scope;
}

const QUICKLY: Trial = { effort: ENTRY_EFFORT, isTrying: true };

/** All that a formula's meaning depends on. */
class Setting {
  readonly scope: Scope;

  constructor(
    readonly options: FormulaOptions,
    readonly subject?: Subject,
  ) {
    this.scope = typedScope(
      options,
      extendScope(options.scope ?? options.builtins ?? emptyScope, subject?.bindings ?? []),
    );
  }

  parse(text: string): Formula {
    const { scope } = this;
    return this.subject ? parseAboutSubject(text, scope) : parseFormula(text, { scope });
  }

  check(formula: Formula, trial = QUICKLY, check = testStatement): (Outcome & { text: string })[] {
    const { statements, scope } = resolve(formula, this.scope);
    return statements.map((written) => {
      const statement = this.subject?.restate?.(written) ?? written;
      const exceptions = pastInitialValues(statement, statements, scope);
      const implied = build.allOf([this.subject?.domainOf(statement), exceptions]);
      const outcome = check(statement, scope, {
        ...trial,
        implied,
        hasExceptions: hasGivenValues(statement, statements),
      });
      return { text: toText(written), ...outcome };
    });
  }

  repair(text: string, outcomes: readonly Outcome[]) {
    const check = (candidate: string) => this.check(this.parse(candidate));
    const read = (candidate: string) => resolve(this.parse(candidate), this.scope);
    return repairFormula(text, {
      scope: this.scope,
      outcomes,
      read,
      check,
      isAtHand: atHandIn(this.options),
    });
  }
}

/** Of the ways in which the terms may be laid out, the first in which the formula holds, or else the likeliest. */
function settingFor(text: string, options: FormulaOptions): Setting {
  const { subject: terms } = options;
  const plain = new Setting(options, terms && asSequence(terms));
  if (!terms) return plain;
  const hasSeries = attempt(() => plain.parse(text).statements.some(isBivariate)) ?? false;
  const named = tableNamedIn(text);
  const table = named ?? (hasSeries ? "T" : undefined);
  const settings = table
    ? asTables(terms, table, hasSeries).map((subject) => new Setting(options, subject))
    : [];
  const fits = (setting: Setting) =>
    attempt(() => setting.check(setting.parse(text)).every(({ verdict }) => verdict === "holds"));
  // A second variable may be a constant, so it makes a table of the terms only if that confirms the formula.
  return settings.find(fits) ?? (named ? settings[0] : undefined) ?? plain;
}

const parseOrAdvise = (text: string, setting: Setting): Formula =>
  attempt(
    () => setting.parse(text),
    (mistake) => {
      const repair = setting.repair(text, []);
      throw repair
        ? new InputError(`${mistake.message}; it holds as: ${repair.text}`, mistake.place)
        : mistake;
    },
  );

/** What becomes of the refutations among `outcomes`: ambiguous notation refutes nothing, and the rest may be mended. */
function reconsider(
  text: string,
  outcomes: readonly Outcome[],
  setting: Setting,
): (refuted: Outcome) => Outcome {
  const readings = (attempt(() => otherReadings(text, { scope: setting.scope })) ?? []).map((reading) => {
    const others = attempt(() => setting.check(reading.formula)) ?? [];
    const holds = others.length > 0 && others.every(stands);
    const words = `${reading.description}: ${toText(reading.formula)}`;
    return { ...reading, holds, isRefuted: others.some(({ verdict }) => verdict === "refuted"), words };
  });
  const rivals = readings.filter((reading) => reading.isRival && !reading.isRefuted);
  const rival = rivals.find(({ holds }) => holds) ?? rivals[0];
  if (rival) {
    const reason = `ambiguous: it fails as read, but ${rival.holds ? "holds" : "may hold"} if ${rival.words}`;
    return ({ readAs }) => ({ ...undecided(reason), readAs });
  }
  const other = readings.find(({ holds }) => holds);
  const repair = setting.repair(text, outcomes);
  const repairOf = outcomes.length > 1 && { repairOf: text.trim() };
  return (refuted) => {
    const hint = (other && `holds if ${other.words}`) ?? repair?.description ?? refuted.hint;
    return { ...refuted, ...(hint && { hint }), ...(repair && { repair: repair.text, ...repairOf }) };
  };
}

/** Whoever writes `a(n) = ...` of their own sequence should learn that the name is taken. */
function builtinNote({ statements }: Formula, { scope, options }: Setting): string | undefined {
  const heads = statements.map((statement) =>
    statement.kind === "proposition"
      ? build.equationSides(statement.claim)?.[0]
      : build.call("a", build.variable("n")),
  );
  const isTaken = heads.some((head) => head?.kind === "call" && head.name === "a") && scope.lookup("a", 1);
  return isTaken && isTaken === options.builtins?.lookup("a", 1)
    ? "a is the built-in binary weight; for a sequence of your own, give its terms with --terms or its formula with --define"
    : undefined;
}

/** One result for each statement of a typed formula. Throws `InputError` if it or a definition cannot be read. */
export function checkFormula(typed: string, options: FormulaOptions = {}): Result[] {
  const text = withoutSignature(typed);
  const setting = settingFor(text, options);
  const formula = parseOrAdvise(text, setting);
  const trial = { ...options, effort: TYPED_EFFORT, large: options.to === undefined };
  const outcomes = setting.check(formula, trial, tryStatement);
  const isRefuted = ({ verdict }: Outcome) => verdict === "refuted";
  const revise = outcomes.some(isRefuted) && reconsider(text, outcomes, setting);
  return outcomes.map(({ text: statement, ...found }) => {
    const outcome =
      revise && isRefuted(found) ? withNote(revise(found), builtinNote(formula, setting)) : found;
    const shown = outcomes.length > 1 ? statement : text.trim();
    return { id: "formula", formula: shown, ...withNote(outcome, setting.subject?.note), origin: "formula" };
  });
}

/** What the names of a typed formula stand for. */
import { attempt, type Terms } from "@seqcheck/exact";
import {
  type Binding,
  build,
  calls,
  emptyScope,
  extendScope,
  type Formula,
  parseFormula,
  type Scope,
  toText,
} from "@seqcheck/formula";
import { bindingOf, CUSTOMS } from "./customary.ts";
import { ENTRY_EFFORT } from "./effort.ts";
import { hasGivenValues, pastInitialValues } from "./initial.ts";
import type { CheckOptions } from "./options.ts";
import { parseAboutSubject, resolve } from "./read.ts";
import { atHandIn, repairFormula } from "./repair.ts";
import type { Outcome } from "./result.ts";
import { typedScope } from "./scopes.ts";
import { type Trial, testStatement } from "./statement.ts";
import { asSequence, asTables, isBivariate, type Subject, tableNamedIn } from "./subject.ts";

export interface FormulaOptions extends CheckOptions {
  /** The sequence that `a` stands for, or the table `T(n, k)`; without it, `a` is the binary weight. */
  readonly subject?: Terms;
  /** What names mean, in place of the built-in sequences: the scope of a collection, say. */
  readonly scope?: Scope;
}

const QUICKLY: Trial = { effort: ENTRY_EFFORT, isTrying: true };

/** All that a formula's meaning depends on. */
export class Setting {
  readonly scope: Scope;

  constructor(
    readonly options: FormulaOptions,
    readonly subject?: Subject,
    /** Names that are taken in their customary meaning. */
    readonly assumed: readonly Binding[] = [],
  ) {
    this.scope = typedScope(
      options,
      extendScope(options.scope ?? options.builtins ?? emptyScope, [
        ...(subject?.bindings ?? []),
        ...assumed,
      ]),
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
export function settingFor(text: string, options: FormulaOptions): Setting {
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

/** The setting in which names such as F_n, which the formula leaves unexplained, mean what they usually do. */
export function withCustoms(formula: Formula, setting: Setting): Setting | undefined {
  const { options, subject } = setting;
  const { statements, scope } = resolve(formula, setting.scope);
  const unknown = statements
    .flatMap((statement) => calls(statement))
    .filter(({ name, args, subscript }) => subscript && args.length === 1 && !scope.lookup(name, 1));
  const assumed = [...new Set(unknown.map(({ name }) => `${name}_n`))].flatMap((head) => {
    const custom = CUSTOMS.find((one) => one.head === head && !one.needsKeyword);
    return custom ? bindingOf(custom) : [];
  });
  return assumed.length > 0 ? new Setting(options, subject, assumed) : undefined;
}

/** A typed formula: read, checked, and if it fails, read in other ways and repaired. */
import { attempt, InputError } from "@seqcheck/exact";
import { build, type Formula, freeVariables, otherReadings, type Statement, toText } from "@seqcheck/formula";
import { withoutSignature } from "../oeis/signature.ts";
import { TYPED_EFFORT } from "./effort.ts";
import type { Outcome, Result } from "./result.ts";
import { type FormulaOptions, type Setting, settingFor, withCustoms } from "./setting.ts";
import { tryStatement } from "./statement.ts";
import { stands, undecided, withNote } from "./verdict.ts";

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

/** With no range, p is as likely a prime as an integer. */
function overPrimes({ statements, where }: Formula): ReturnType<typeof otherReadings> {
  const isPrime = build.has("prime", build.variable("p"));
  const restricted = statements.map((statement): Statement => {
    if (statement.kind !== "proposition" || !freeVariables(statement).has("p")) return statement;
    const { claim, domain } = statement;
    return domain && freeVariables(domain).has("p")
      ? statement
      : build.proposition(claim, build.allOf([isPrime, domain]));
  });
  return restricted.some((statement, i) => statement !== statements[i])
    ? [{ description: "p is a prime", formula: { statements: restricted, where }, isRival: true }]
    : [];
}

/** What becomes of the refutations among `outcomes`: ambiguous notation refutes nothing, and the rest may be mended. */
function reconsider(
  text: string,
  outcomes: readonly Outcome[],
  setting: Setting,
): (refuted: Outcome) => Outcome {
  const spellings = attempt(() => otherReadings(text, { scope: setting.scope })) ?? [];
  const readings = [...spellings, ...overPrimes(setting.parse(text))].map((reading) => {
    const others = attempt(() => setting.check(reading.formula)) ?? [];
    const holds = others.length > 0 && others.every(stands);
    const words = `${reading.description}: ${toText(reading.formula)}`;
    return { ...reading, holds, isRefuted: others.some(({ verdict }) => verdict === "refuted"), words };
  });
  const rival =
    readings.find(({ holds }) => holds) ?? readings.find(({ isRival, isRefuted }) => isRival && !isRefuted);
  if (rival) {
    const reason = `ambiguous: it fails as read, but ${rival.holds ? "holds" : "may hold"} if ${rival.words}`;
    return ({ readAs }) => ({ ...undecided(reason), readAs });
  }
  const repair = setting.repair(text, outcomes);
  const repairOf = outcomes.length > 1 && { repairOf: text.trim() };
  return (refuted) => {
    const hint = repair?.description ?? refuted.hint;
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

/** A meaning that is only customary can confirm a formula, but not refute it. */
function underCustoms(outcome: Outcome, { assumed }: Setting): Outcome {
  const [first] = assumed;
  if (!first) return outcome;
  const meanings = assumed.map(({ name, about }) => `${name} is ${about}`).join(" and ");
  const { counterexample, readAs, repair, repairOf } = outcome;
  if (outcome.verdict !== "refuted") return withNote(outcome, `it is assumed that ${meanings}`);
  const at = Object.entries(counterexample?.at ?? {}).map(([name, value]) => ` at ${name} = ${value}`);
  const reason = `unknown function: ${first.name}; if ${meanings}, it fails${at.join(",")}; --define says what a name means`;
  return { ...undecided(reason), readAs, ...(repair && { repair }), ...(repairOf && { repairOf }) };
}

/** One result for each statement of a typed formula. Throws `InputError` if it or a definition cannot be read. */
export function checkFormula(typed: string, options: FormulaOptions = {}): Result[] {
  const text = withoutSignature(typed);
  const given = settingFor(text, options);
  const parsed = parseOrAdvise(text, given);
  const customary = withCustoms(parsed, given);
  const [setting, formula] = customary ? [customary, customary.parse(text)] : [given, parsed];
  const trial = { ...options, effort: TYPED_EFFORT, large: options.to === undefined };
  const outcomes = setting.check(formula, trial, tryStatement);
  const isRefuted = ({ verdict }: Outcome) => verdict === "refuted";
  const revise = outcomes.some(isRefuted) && reconsider(text, outcomes, setting);
  return outcomes.map(({ text: statement, ...found }) => {
    const revised =
      revise && isRefuted(found) ? withNote(revise(found), builtinNote(formula, setting)) : found;
    const outcome = underCustoms(revised, setting);
    const shown = outcomes.length > 1 ? statement : text.trim();
    return { id: "formula", formula: shown, ...withNote(outcome, setting.subject?.note), origin: "formula" };
  });
}

/**
 * A neighbour of a step is its text with one symbol changed. An equation to solve, or one that is true in one case,
 * is hardly ever next to an identity, so a true neighbour is the evidence that a doubtful step has a slip.
 */
import { attempt, Budget, NoValue } from "@seqcheck/exact";
import {
  build,
  type Condition,
  Evaluator,
  type Expr,
  fingerprint,
  type Proposition,
  type Scope,
  unknownsOf,
} from "@seqcheck/formula";
import type { Counterexample } from "../../check/index.ts";
import type { Hearing, Reading } from "./hearing.ts";
import { parseClaim, statementOf } from "./reading.ts";
import { textOf } from "./step.ts";

export interface Neighbour {
  readonly text: string;
  /** Where the change is. */
  readonly offset: number;
  readonly description: string;
}

/** `x^2 = 2x` is next to an identity, and is an equation to solve. */
const FEWEST_SYMBOLS = 9;
const MOST_SYMBOLS = 200;
const MOST_GLANCES = 8;
const WITNESS_STEPS = 20_000;
/** So many points show that a neighbour is no accident. */
const FEWEST_POINTS = 6;

const SYMBOL =
  /!\)|\)!|\\(?:text|math|operator)\w*\{[^{}]*\}|\\(?:begin|end)\{\w+\}|\\(?:left|right)(?![a-z])|\\[A-Za-z]+|\d+|[^\s{}()]/g;
const OPPOSITES: Readonly<Record<string, string>> = {
  "+": "-",
  "-": "+",
  "!)": ")!",
  ")!": ")",
  "\\sum": "\\prod",
  "\\prod": "\\sum",
  "\\sin": "\\cos",
  "\\cos": "\\sin",
};

export const sizeOf = (text: string): number =>
  text.replace(/\\left|\\right/g, "").match(SYMBOL)?.length ?? 0;

/** What may have been meant in place of a symbol. `isScript` is whether it stands alone after `^` or `_`. */
function replacementsOf(symbol: string, letters: readonly string[], isScript: boolean): string[] {
  const shifted = (text: string) =>
    ["+1", "-1"].map((shift) => (isScript ? `{${text}${shift}}` : text + shift));
  if (/^\d+$/.test(symbol)) {
    const digits = [...symbol].flatMap((digit, i) =>
      [..."0123456789"].flatMap((other) =>
        Math.abs(+other - +digit) <= 2 || (symbol.length === 1 && +other <= 2)
          ? symbol.slice(0, i) + other + symbol.slice(i + 1)
          : [],
      ),
    );
    return [...digits, ...(symbol.length === 1 ? ["", ...letters] : [])];
  }
  if (letters.includes(symbol))
    return [...letters, ...shifted(symbol), "", "1", `${symbol}!`, isScript ? `{2${symbol}}` : `2${symbol}`];
  const opposite = OPPOSITES[symbol];
  return symbol === "="
    ? ["= -"]
    : symbol === "!"
      ? [""]
      : opposite
        ? [opposite, ...(symbol === "-" ? [""] : [])]
        : [];
}

/** Signs and numbers first, as the likeliest slips; and of each kind the right side first, as the newer. */
export function neighboursOf(text: string, letters: readonly string[]): Neighbour[] {
  const symbols = [...text.matchAll(SYMBOL)].filter(
    ([symbol]) => symbol !== "\\left" && symbol !== "\\right",
  );
  if (symbols.length < FEWEST_SYMBOLS || symbols.length > MOST_SYMBOLS) return [];
  const rank = ([symbol]: RegExpExecArray) => Number(letters.includes(symbol));
  return symbols
    .reverse()
    .sort((a, b) => rank(a) - rank(b))
    .flatMap(({ 0: symbol, index }) =>
      [...new Set(replacementsOf(symbol, letters, /[_^]/.test(text[index - 1] ?? "")))]
        .filter((other) => other !== symbol && !(other === "0" && /\^\{?$/.test(text.slice(0, index))))
        .map((other) => ({
          text: `${text.slice(0, index)}${other}${text.slice(index + symbol.length)}`,
          offset: index,
          description: other ? `one ${symbol} should be ${other}` : `one ${symbol} is too many`,
        })),
    );
}

/** Its sides are alike, or it repeats an explicit definition: a variant of a formula is often written next to it. */
function isTrivial({ claim }: Proposition, scope: Scope): boolean {
  const [left, right] = build.equationSides(claim) ?? [];
  if (!left || !right) return false;
  const binding = left.kind === "call" ? scope.lookup(left.name, left.args.length) : undefined;
  const bodies =
    binding?.kind === "definition" && binding.clauses.length === 1
      ? binding.clauses.map(({ body }) => body)
      : [];
  return [left, ...bodies].some((side) => fingerprint(side) === fingerprint(right));
}

/** Whether a claim is true at a counterexample to another. In a series, that is a coefficient. */
function isTrueAt(
  { claim }: Proposition,
  { at }: Counterexample,
  scope: Scope,
  evaluator: Evaluator,
): boolean {
  if (Object.values(at).some((value) => !/^-?\d+$/.test(value))) return true;
  const point = new Map(Object.entries(at).map(([name, value]) => [name, BigInt(value)]));
  const [x, y] = unknownsOf(claim).filter((name) => !point.has(name));
  const index = [...point.keys()].find((name) => !unknownsOf(claim).includes(name));
  if (x && (y || !index || claim.kind !== "chain")) return y !== undefined;
  const coefficient = (body: Expr): Expr => ({
    kind: "coefficient",
    variable: x as string,
    index: build.variable(index as string),
    body,
  });
  const lowered: Condition =
    x && claim.kind === "chain" ? { ...claim, operands: claim.operands.map(coefficient) } : claim;
  try {
    evaluator.budget = new Budget(WITNESS_STEPS);
    return evaluator.truth(lowered, scope, point);
  } catch (error) {
    if (error instanceof NoValue) return false;
    throw error;
  }
}

/** The first neighbour that is true in a reading in which the step is false. Each that is not leaves a witness against the rest. */
export function trueNeighbour(
  hearing: Hearing,
  reading: Reading,
): (Neighbour & { claim: Proposition }) | undefined {
  const { step } = hearing;
  const { given = step.given, scope = step.scope } = reading;
  const first = hearing.glance(reading)?.counterexample;
  if (!first || (hearing.claim.claim.kind === "chain" && !build.equationSides(hearing.claim.claim)))
    return undefined;
  const text = textOf(step);
  // It is easy to make one side constant by changing a letter.
  const isTwoSided = build.equationSides(hearing.claim.claim)?.every((side) => unknownsOf(side).length > 0);
  const letters = [...new Set(text.match(SYMBOL))].filter(
    (symbol) => isTwoSided && /^[a-z]$/.test(symbol) && !scope.lookup(symbol, 1) && !scope.lookup(symbol, 2),
  );
  const known = unknownsOf(statementOf(hearing.claim, given));
  const witnesses = [first];
  const evaluator = new Evaluator(new Budget(0));
  let glances = 0;
  for (const neighbour of neighboursOf(text, letters)) {
    const claim = attempt(() => parseClaim(neighbour.text, step.parsing));
    const statement = claim && attempt(() => statementOf(claim, given));
    if (!claim || !statement || isTrivial(statement, scope)) continue;
    if (unknownsOf(statement).some((letter) => !known.includes(letter))) continue;
    if (!witnesses.every((witness) => isTrueAt(statement, witness, scope, evaluator))) continue;
    const { counterexample, tested = 0 } = hearing.glance({ ...reading, claim }) ?? {};
    if (
      tested >= FEWEST_POINTS &&
      hearing.isBorneOut({ ...reading, claim }) &&
      hearing.ifTrue({ ...reading, claim })
    )
      return { ...neighbour, claim };
    if (counterexample) witnesses.unshift(counterexample);
    if (++glances > MOST_GLANCES + 2 * witnesses.length || glances > 4 * MOST_GLANCES) break;
  }
  return undefined;
}

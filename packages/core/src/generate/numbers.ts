/** "Numbers k such that ...": the integers with a property, in increasing order from index 1. */
import { attempt, attemptValue, InputError, NoValue } from "@seqcheck/exact";
import {
  build,
  type Condition,
  compiledScope,
  define,
  type Native,
  type Property,
  parseCondition,
  type Scope,
  unknownsOf,
} from "@seqcheck/formula";
import { TYPED_EFFORT } from "../check/effort.ts";
import type { Allowance } from "../run/allowance.ts";
import type { Listing } from "../run/listing.ts";

const { allOf, call, proposition, relate, variable } = build;

const HEADING =
  /^\s*((?:(?:positive|nonnegative|odd|even|prime|composite|squarefree|square) )*)(numbers|integers|primes|composites|squares) ([a-z])\b\s*(?:(>=?) ?(-?\d+))?,? (?:such that|for which|with|where) /i;

const NOUNS: Readonly<Record<string, string>> = {
  primes: "prime",
  composites: "composite",
  squares: "square",
};
/** No formula can spell this name. */
const MEMBER = "the condition";

export interface NumberSet {
  readonly variable: string;
  readonly condition: Condition;
  /** The least candidate, if the words give one. */
  readonly least?: bigint;
}

/** Nothing unless the text begins as a set does. Throws `InputError` for a mistake in its condition. */
export function readNumberSet(text: string, scope: Scope): NumberSet | undefined {
  const [heading, adjectives = "", noun = "", name = "", relation, bound] = HEADING.exec(text) ?? [];
  if (heading === undefined) return undefined;
  const words = `${adjectives}${NOUNS[noun.toLowerCase()] ?? ""}`.toLowerCase().split(" ");
  const properties = words
    .filter((word) => !["", "positive", "nonnegative"].includes(word))
    .map((word) => build.has(word as Property, variable(name)));
  // Spaces stand for the heading, so that a mistake keeps its column.
  const stated = attempt(
    () =>
      parseCondition(" ".repeat(heading.length) + text.slice(heading.length).replace(/\.\s*$/, ""), {
        scope,
      }),
    ({ message, place }): never => {
      throw new InputError(message, place.line === 1 ? { ...place, text: text.split("\n")[0] } : place);
    },
  );
  const stray = unknownsOf(stated).find((other) => other !== name);
  if (stray) throw new InputError(`the only variable of the condition is ${name}, not ${stray}`);
  const signed = words.includes("positive") ? 1n : words.includes("nonnegative") ? 0n : undefined;
  const least = bound === undefined ? signed : BigInt(bound) + (relation === ">" ? 1n : 0n);
  return { variable: name, condition: allOf([...properties, stated]) as Condition, least };
}

export function setListing(set: NumberSet, scope: Scope, allowance: Allowance, first = 1n): Listing {
  const k = set.variable;
  const indicator = relate(call(MEMBER, variable(k)), "=", { kind: "iverson", condition: set.condition });
  const member = compiledScope(define([proposition(indicator)], scope)).lookup(MEMBER, 1) as Native;
  const has = (candidate: number): boolean => {
    const quick = member.small?.(candidate, allowance) ?? Number.NaN;
    return Number.isNaN(quick) ? member.apply([BigInt(candidate)], allowance) === 1n : quick === 1;
  };

  function read() {
    let [index, candidate] = [first - 1n, Number(set.least ?? 1n) - 1];
    if (!Number.isSafeInteger(candidate)) throw new InputError(`the search cannot start beyond 2^53`);
    allowance.renew(TYPED_EFFORT.stepsPerIndex);
    if (set.least === undefined && attemptValue(() => has(0)) === true)
      allowance.tell(`0 is left out, though it has the property; "${k} >= 0 such that" includes it`);
    const describe = () => `at index ${index + 1n}, trying ${k} = ${candidate}`;
    const term = (n: bigint) => {
      if (n < first) throw new NoValue("outside", `the terms start at index ${first}`);
      allowance.describe = describe;
      const stop = attemptValue(() => {
        while (index < n) if (has(++candidate)) index++;
      });
      if (stop) throw new NoValue(stop.obstacle, `${stop.message}, at ${k} = ${candidate}`);
      return BigInt(candidate);
    };
    return { term };
  }
  return { offset: () => first, label: (n) => `a(${n})`, read };
}

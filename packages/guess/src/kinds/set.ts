/** The integers that have a property: listed in order, marked with 1 among 0s, or counted. */
import type { Terms } from "@seqcheck/exact";
import { criteriaFor, inVariable } from "../dictionary/index.ts";
import { definition, differences, type Fit, type Kind, upTo } from "../fit/index.ts";
import { RATIONAL } from "./linear.ts";

const FEWEST_MEMBERS = 8;
const MAX_MEMBERS = 80;
/** The search tests every integer up to the last member that it uses. */
const MAX_INTEGER = 10_000;
/** The formula tests every integer on its way, so the members may be only so far apart. */
const MAX_GAP = 1000;
/** The first members may be exceptions, as 1 and 2 often are. */
const EXCEPTIONS = 2;
/** Sets that arise in practice resemble these more than random ones do, so a criterion costs more than its length. */
const SURCHARGE = 1.3;

interface Property {
  readonly text: string;
  /** The last integer of which it is wrong, or -1. */
  readonly lastException: number;
  readonly count: number;
  readonly bits: number;
}

/** A property of the members, which increase, and of no other integer from `first` to the last member. */
function propertyOf(all: readonly number[], first: number): Property | undefined {
  const members = all.filter((n) => n <= MAX_INTEGER).slice(0, MAX_MEMBERS);
  if (members.length < FEWEST_MEMBERS) return undefined;
  const isMember = new Set(members);
  const others = upTo(members.at(-1) as number).filter((n) => n >= first && !isMember.has(n));
  const start = members[EXCEPTIONS - 1] as number;
  const criteria = criteriaFor(
    members.slice(EXCEPTIONS),
    others.filter((n) => n > start),
  );
  if (!criteria?.length) return undefined;
  const isWrong = (n: number) => criteria.every(({ holds }) => holds(n)) !== isMember.has(n);
  return {
    text: criteria.map(({ text }) => text).join(" and "),
    lastException: upTo(start + 1).findLastIndex(isWrong),
    count: criteria.length,
    bits: SURCHARGE * criteria.reduce((total, { bits }) => total + bits, 0),
  };
}

function listed(terms: Terms): Fit[] {
  const members = terms.values.map(Number);
  const isIncreasing = members.every((n, i) => n > (members[i - 1] ?? -1));
  const gap = ((members.at(-1) as number) - (members.at(-FEWEST_MEMBERS) ?? 0)) / FEWEST_MEMBERS;
  const property = isIncreasing && gap <= MAX_GAP && propertyOf(members, members[0] as number);
  if (!property) return [];
  const given = 1 + members.filter((n) => n < property.lastException).length;
  const next = `Min_{k > a(n-1), ${inVariable(property.text, "k")}} k`;
  return [
    { forms: [definition(terms, given, next)], parameters: given + property.count, choice: property.bits },
  ];
}

/** `marks` are 0 or 1. They are the terms, or their differences. */
function marked(terms: Terms, marks: Terms, write: (bracket: string) => string): Fit[] {
  const first = Number(marks.offset);
  if (first < 0 || !marks.values.every((value) => value === 0n || value === 1n)) return [];
  const members = marks.values.flatMap((value, i) => (value === 1n ? first + i : []));
  const property = propertyOf(members, first);
  if (!property) return [];
  const given = Math.max(first, property.lastException + 1) - Number(terms.offset);
  const form = definition(terms, given, write(`[${property.text}]`));
  return [{ forms: [form], parameters: given + property.count, choice: property.bits }];
}

export const set: Kind = {
  name: "numbers with a property",
  example: "a(1) = 3, a(n) = Min_{k > a(n-1), k is prime and k+4 is prime} k for n >= 2",
  unless: RATIONAL,
  fit: (terms) => [
    ...listed(terms),
    ...marked(terms, terms, (bracket) => bracket),
    ...marked(terms, differences(terms), (bracket) => `a(n-1) + ${bracket}`),
  ],
};

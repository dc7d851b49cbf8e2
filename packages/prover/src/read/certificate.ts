/** Puts the evidence of a decision procedure into sentences. */

import type { Certificate } from "../common/outcome.ts";
import type { Point } from "./goal.ts";

/** A part of the domain, on which the difference of the sides has this order in each variable. */
export interface Progression {
  readonly first: Point;
  /** Between successive values of the first variable. */
  readonly step: bigint;
  readonly size: bigint | undefined;
  /** 0 if the claim has no equation. */
  readonly order: number;
}

interface RecurrentEvidence {
  readonly kind: "recurrent";
  readonly parts: readonly Progression[];
  readonly compared: readonly Point[];
}

interface RegularEvidence {
  readonly kind: "regular";
  readonly base: number;
  /** The variables v that were read as base^(scale*v). */
  readonly powers: readonly { readonly name: string; readonly scale: number }[];
  readonly parts: number;
  readonly dimension: number;
  /** The longest index that was compared has this many. */
  readonly digits: number;
}

/** `singles` are the points outside all parts, at which the claim was simply evaluated. */
export type Evidence = (RecurrentEvidence | RegularEvidence) & { readonly singles: readonly Point[] };

const MAX_LISTED = 6;

const count = (n: number, noun: string) => `${n} ${noun}${n === 1 ? "" : "s"}`;

/** `n = 0..4`, `n = 1, 3, 5` or `12 indices from n = 0 to 40`. */
function describePoints(points: readonly Point[], variables: readonly string[]): string {
  const [name, another] = variables;
  if (another !== undefined) return count(points.length, "point");
  const values = points.map(([n = 0n]) => n).sort((a, b) => (a < b ? -1 : 1));
  const [first = 0n, last = 0n] = [values[0], values.at(-1)];
  if (values.length > 2 && last - first === BigInt(values.length - 1)) return `${name} = ${first}..${last}`;
  if (values.length <= MAX_LISTED) return `${name} = ${values.join(", ")}`;
  return `${values.length} indices from ${name} = ${first} to ${last}`;
}

function describeParts(parts: readonly Progression[], variables: readonly string[]): string {
  if (variables.length > 1)
    return `On ${parts.length > 1 ? `each of ${parts.length} grids` : "a grid"} of points`;
  if (parts.length > MAX_LISTED) return `On each of ${parts.length} arithmetic progressions`;
  const texts = parts.map(({ first: [n = 0n], step, size }) => {
    const end = size === undefined ? "" : `, ${n + step * (size - 1n)}`;
    return `${variables[0]} = ${n}, ${n + step}${size === 2n ? "" : `, ...${end}`}`;
  });
  return `On ${texts.join(" and on ")}`;
}

function explainRecurrent({ parts, compared }: RecurrentEvidence, variables: readonly string[]): string {
  const where = describeParts(parts, variables);
  const order = Math.max(...parts.map((part) => part.order));
  if (order === 0)
    return `${where}, growth and periodicity give every condition of the claim one truth value.`;
  const each = variables.length > 1 ? " in each variable" : "";
  return (
    `${where} the difference of the two sides satisfies a linear recurrence with constant coefficients, ` +
    `of order at most ${order}${each}. It is 0 at as many first terms as its order ` +
    `(${describePoints(compared, variables)}), and so at all.`
  );
}

function explainRegular(
  { base, powers, parts, dimension, digits }: RegularEvidence,
  variables: readonly string[],
): string {
  const shown = variables.map((name) => {
    const scale = powers.find((power) => power.name === name)?.scale;
    return scale ? `${base ** scale}^${name}` : name;
  });
  const where = `Automata that read ${shown.join(" and ")} in base ${base} cut the domain into ${count(parts, "part")}`;
  if (dimension === 0)
    return `${where}, where each condition has one truth value and equal sides cancel term by term.`;
  return (
    `${where}. There the difference of the two sides has a linear representation of total dimension ${dimension}: ` +
    `so many of its subsequences, on residue classes modulo ${base}^${digits} or a lower power, span those modulo ` +
    `all powers of ${base}. Each of them starts with 0, so the difference is 0 throughout.`
  );
}

/** Nothing if no point of the domain was met. */
export function certify(
  evidence: Evidence,
  variables: readonly string[],
): Omit<Certificate, "restsOn"> | undefined {
  const { singles } = evidence;
  const listed = describePoints(singles, variables);
  if ((evidence.kind === "regular" ? evidence.parts : evidence.parts.length) === 0) {
    if (singles.length === 0) return undefined;
    const subject = variables.length > 0 ? `The domain is finite (${listed})` : "There is no variable";
    return { method: "exhaustion", explanation: `${subject}, and the claim was evaluated exactly.` };
  }
  const rest = singles.length > 0 ? ` The rest of the domain (${listed}) was evaluated exactly.` : "";
  return evidence.kind === "regular"
    ? {
        method: `${evidence.base}-regular representation`,
        explanation: explainRegular(evidence, variables) + rest,
      }
    : { method: "linear recurrence", explanation: explainRecurrent(evidence, variables) + rest };
}

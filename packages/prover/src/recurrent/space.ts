/** Bounds on the order of a recurrence, as spaces of sequences that are closed under shifts. */
import { Q, type Rational } from "@seqcheck/exact";
import { raise } from "../common/closed.ts";
import { outside } from "../common/outside.ts";

/** Products of `power` sequences from one space, of which only the dimension is known. */
interface Block {
  readonly key: string;
  readonly dimension: number;
  readonly power: number;
}

/** The span of t^j * rate^t * (a product from each block), for j up to `degree`. */
interface Component {
  readonly rate: Rational;
  readonly degree: number;
  readonly blocks: readonly Block[];
}

/** The sum of its components. Its members satisfy one recurrence, whose order is at most its dimension. */
export type Space = ReadonlyMap<string, Component>;

const MAX_ORDER = 2000;

function span(components: Iterable<Component>): Space {
  const space = new Map<string, Component>();
  for (const component of components) {
    const key = [component.rate, ...component.blocks.map((block) => `${block.key}^${block.power}`)].join("*");
    if ((space.get(key)?.degree ?? -1) < component.degree) space.set(key, component);
  }
  return order(space) > MAX_ORDER ? outside(`a recurrence of order above ${MAX_ORDER}`) : space;
}

export const polynomials = (degree: number, rate: Rational = 1n): Space =>
  span([{ rate, degree, blocks: [] }]);

export const block = (key: string, dimension: number): Space =>
  span([{ rate: 1n, degree: 0, blocks: [{ key, dimension, power: 1 }] }]);

export const union = (spaces: readonly Space[]): Space =>
  span(spaces.flatMap((space) => [...space.values()]));

/** The number of monomials of degree `power` in `dimension` variables. */
function symmetricPower({ dimension, power }: Block): number {
  let count = 1;
  for (let i = 1; i <= power; i++) count = (count * (dimension - 1 + i)) / i;
  return count;
}

export function order(space: Space): number {
  let total = 0;
  for (const { degree, blocks } of space.values()) {
    total += blocks.reduce((count, factor) => count * symmetricPower(factor), degree + 1);
  }
  return total;
}

function mergeBlocks(x: readonly Block[], y: readonly Block[]): Block[] {
  const merged = new Map(x.map((factor) => [factor.key, factor]));
  for (const factor of y) {
    merged.set(factor.key, { ...factor, power: factor.power + (merged.get(factor.key)?.power ?? 0) });
  }
  return [...merged.values()].sort((a, b) => (a.key < b.key ? -1 : 1));
}

export const product = (x: Space, y: Space): Space =>
  span(
    [...x.values()].flatMap((a) =>
      [...y.values()].map((b) => ({
        rate: Q.multiply(a.rate, b.rate),
        degree: a.degree + b.degree,
        blocks: mergeBlocks(a.blocks, b.blocks),
      })),
    ),
  );

/** Holds u(slope * t + c) for every u in `space` and integer c. The slope is not 0. */
export function dilate(space: Space, slope: bigint): Space {
  if (slope === 1n) return space;
  return span(
    [...space.values()].map(({ rate, degree, blocks }) => ({
      rate: raise(rate, slope),
      degree,
      blocks: blocks.map((factor) => ({ ...factor, key: `(${factor.key})@${slope}` })),
    })),
  );
}

/** Holds u(0) + ... + u(t) for every u in `space`. */
export function partialSums(space: Space): Space {
  const explicit = [...space.values()]
    .filter(({ blocks }) => blocks.length === 0)
    .map((component) => (component.rate === 1n ? { ...component, degree: component.degree + 1 } : component));
  const rest = new Map([...space].filter(([, { blocks }]) => blocks.length > 0));
  const key = [...rest].map(([name, { degree }]) => `${name}:${degree}`).join();
  // Summing adds the root 1 once, so the constants lie in the new block if there is one.
  return union([span(explicit), rest.size > 0 ? block(`sum(${key})`, order(rest) + 1) : polynomials(0)]);
}

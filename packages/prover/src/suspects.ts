/** Where to look for a counterexample to a claim that no procedure could follow so far out. */
import { abs, least } from "@seqcheck/exact";
import {
  children,
  type Definition,
  descendants,
  type Expr,
  freeVariables,
  type Node,
  patternOf,
} from "@seqcheck/formula";
import { tried } from "./common/outside.ts";
import type { Goal } from "./read/goal.ts";

/** A dense test reaches the nearer indices, and a sum at the further ones takes too long. */
const [NEAREST, FURTHEST] = [100n, 10_000n];

/** The parts of a node in which a number marks an index: arguments, exponents, bounds and conditions. */
function markers(node: Node): readonly Node[] {
  if (node.kind === "binary") return node.op === "^" ? [node.right] : [];
  if (node.kind === "big") return children(node).slice(0, -1);
  if (node.kind === "cases") return node.branches.flatMap(({ when }) => when ?? []);
  if (node.kind === "call") return ["sqrt", "exp", "log"].includes(node.name) ? [] : node.args;
  return node.kind === "iverson" ? [node.condition] : [];
}

const isOperand = (node: Node): node is Expr => node.kind === "integer" || node.kind === "binary";
const isNumber = (node: Node): node is Expr => isOperand(node) && freeVariables(node).size === 0;

const numbersIn = (node: Node): Expr[] => (isNumber(node) ? [node] : children(node).flatMap(numbersIn));

/** Points with one variable at or just past a large number that the claim names, in increasing order. */
export function suspectsOf(goal: Goal, definitions: readonly Definition[]): Map<string, bigint>[] {
  const clauses = definitions.flatMap((definition) => definition.clauses);
  const trees = [...goal.assertions, ...clauses.map(({ body }) => body)];
  const marked = [
    ...trees.flatMap(descendants).flatMap(markers),
    ...clauses.flatMap(({ when }) => when ?? []),
  ];
  const values = marked
    .flatMap(numbersIn)
    .map((expr) => tried(() => goal.context.evaluator.value(expr, goal.scope)));
  const numbers = [...values, ...clauses.flatMap(({ patterns }) => patterns.map(({ shift }) => shift))]
    .flatMap((value) => (typeof value === "bigint" ? abs(value) : []))
    .filter((value) => value >= NEAREST && value <= FURTHEST);
  if (numbers.length === 0) return [];
  const [rays = []] = goal.orthants();
  const corner = rays.map(({ origin }) => origin);
  // A number is reached first by the furthest index in the claim, such as 2*n + 1.
  const patterns = marked
    .flatMap((node) => (isOperand(node) && patternOf(node)) || [])
    .filter(({ scale }) => scale > 0n);
  const indices = numbers.flatMap((value) => {
    const soonest = least([value, ...patterns.map(({ scale, shift }) => (value - shift) / scale)]);
    return [soonest, soonest + 1n, value, value + 1n, value + 2n];
  });
  return [...new Set(indices)]
    .sort((x, y) => Number(x - y))
    .flatMap((index) => corner.map((_, i) => goal.named(corner.with(i, index))));
}

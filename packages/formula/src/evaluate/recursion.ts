import { type Assumption, isExact, NoValue, showValue, sizeOf, toIndex, type Value } from "@seqcheck/exact";
import type { Clause, Definition } from "../tree/scope.ts";
import { heightOf } from "../tree/walk.ts";
import type { Evaluator } from "./evaluator.ts";

/** Levels of the tree that may be open at once, well inside every engine's stack. */
const MAX_HEIGHT = 400;
/** Each half of the memory of terms holds about this many bits. */
const GENERATION_BITS = 2 ** 28;
const ENTRY_BITS = 1024;
const CALL_STEPS = 8;
/** Unwinding a full stack takes as long as this many steps. */
const UNWIND_STEPS = 4_000;

/** Unwinds the stack, to have this term computed first. */
class Needed {
  constructor(
    readonly definition: Definition,
    readonly args: readonly Value[],
  ) {}
}

type Memory = Map<Definition, Map<bigint | string, Value>>;

/** Computes terms of definitions, to any depth that the budget allows, in bounded stack and memory. */
export class Recursion {
  private recent: Memory = new Map();
  private older: Memory = new Map();
  private recentBits = 0;
  private height = 0;
  /** What any remembered term of a definition may rest on. */
  private readonly assumed = new Map<Definition, readonly Assumption[]>();

  constructor(private readonly evaluator: Evaluator) {}

  term(definition: Definition, args: readonly Value[]): Value {
    if (this.height > 0) return this.remembered(definition, args);
    for (const pending = [new Needed(definition, args)]; ; ) {
      const next = pending.at(-1) as Needed;
      try {
        const value = this.remembered(next.definition, next.args);
        if (pending.length === 1) return value;
        pending.pop();
      } catch (thrown) {
        if (thrown instanceof Needed) pending.push(thrown);
        else if (thrown instanceof NoValue && thrown.obstacle === "limit" && pending.length > 1) {
          throw new NoValue("limit", `${thrown.message}: the definition of ${definition.name} may never end`);
        } else throw thrown;
      }
    }
  }

  private remembered(definition: Definition, args: readonly Value[]): Value {
    const key = args.every((arg) => typeof arg === "bigint") ? keyOf(args) : undefined;
    const known =
      key === undefined
        ? undefined
        : (this.recent.get(definition)?.get(key) ?? this.older.get(definition)?.get(key));
    if (this.assumed.size > 0) this.evaluator.budget.assume(this.assumed.get(definition) ?? []);
    if (known !== undefined) return known;
    if (this.height > MAX_HEIGHT) {
      this.evaluator.budget.spend(UNWIND_STEPS);
      throw key === undefined
        ? new NoValue("limit", `the definition of ${definition.name} may never end`)
        : new Needed(definition, args);
    }
    const value = this.compute(definition, args);
    const { assumptions } = this.evaluator.budget;
    if (assumptions.length > 0) this.assumed.set(definition, assumptions);
    if (key !== undefined) this.remember(definition, key, value);
    return value;
  }

  private compute(definition: Definition, args: readonly Value[]): Value {
    const { evaluator } = this;
    const { name, first, scope } = definition;
    evaluator.budget.spend(CALL_STEPS);
    const noTerm = () => new NoValue("outside", `${name}(${args.map(showValue).join(", ")}) is not defined`);
    if (first !== undefined && toIndex(args[0] as Value, name) < first) throw noTerm();
    for (const clause of definition.clauses) {
      const variables = matchClause(clause, args);
      if (!variables) continue;
      const levels = 2 + heightOf(clause.body) + (clause.when ? heightOf(clause.when) : 0);
      this.height += levels;
      try {
        if (!clause.when || evaluator.truth(clause.when, scope, variables))
          return evaluator.value(clause.body, scope, variables);
      } finally {
        this.height -= levels;
      }
    }
    throw noTerm();
  }

  private remember(definition: Definition, key: bigint | string, value: Value): void {
    this.recentBits +=
      ENTRY_BITS + (isExact(value) ? sizeOf(value) : 0) + (typeof key === "string" ? 8 * key.length : 0);
    if (this.recentBits > GENERATION_BITS)
      [this.older, this.recent, this.recentBits] = [this.recent, new Map(), 0];
    const terms = this.recent.get(definition) ?? new Map<bigint | string, Value>();
    this.recent.set(definition, terms.set(key, value));
  }
}

const PAIRED = 2n ** 24n;

/** Engines hash a bigint by its lowest word alone, so long ones go by their digits. */
function keyOf(args: readonly bigint[]): bigint | string {
  const [first = 0n, second = 0n] = args;
  if (args.length === 1 && sizeOf(first) <= 64) return first;
  if (args.length === 2 && first >= 0n && first < PAIRED && second >= 0n && second < PAIRED)
    return first * PAIRED + second;
  return args.map((n) => n.toString(32)).join();
}

/** The values of a clause's variables, if its patterns fit the arguments. */
export function matchClause({ patterns }: Clause, args: readonly Value[]): Map<string, Value> | undefined {
  const variables = new Map<string, Value>();
  const fits = patterns.every(({ variable, scale, shift }, i) => {
    let value = args[i] as Value;
    if (variable === undefined) return value === shift;
    if (scale !== 1n || shift !== 0n) {
      if (typeof value !== "bigint" || (value - shift) % scale !== 0n) return false;
      value = (value - shift) / scale;
    }
    return (variables.get(variable) ?? value) === value && variables.set(variable, value);
  });
  return fits ? variables : undefined;
}

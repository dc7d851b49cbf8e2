/** Bounds the order of sequences that are defined by linear recurrences. */
import { lcm, max, NoValue, Q, type Rational } from "@seqcheck/exact";
import { calls, type Definition, patternOf } from "@seqcheck/formula";
import * as C from "../common/closed.ts";
import type { Context } from "../common/context.ts";
import { outside, tried } from "../common/outside.ts";
import { recursionGroup } from "../common/premises.ts";
import { unfold } from "../read/definitions.ts";
import { Reader } from "../read/reader.ts";
import type { Recurrent } from "../read/region.ts";
import { spaceOf } from "./bound.ts";
import { Box, type Definitions, NO_CONSTANT_STEPS } from "./box.ts";
import { type LinearSet, pointOf, refine, sizeOf, stepOf } from "./linear-set.ts";
import { dilate, order, type Space, union } from "./space.ts";
import { Split } from "./split.ts";

/** At n = first + step * t for all t, the term is a combination of earlier ones plus a forcing sequence in t. */
interface Rule {
  readonly first: bigint;
  readonly step: bigint;
  readonly earlier: readonly { definition: Definition; lag: bigint; coefficient: Rational }[];
  readonly forcing: Space;
}

const MAX_INITIAL_TERMS = 4096n;

export class RecurrenceSolver implements Definitions {
  private readonly solved = new Map<Definition, Recurrent | NoValue>();

  constructor(private readonly context: Context) {}

  solve(definition: Definition): Recurrent {
    const solution = this.solved.get(definition) ?? tried(() => this.derive(definition));
    this.solved.set(definition, solution);
    if (solution instanceof NoValue) throw solution;
    return solution;
  }

  /**
   * Over one period of the rules, the window of latest terms is mapped linearly to the next, plus forcing.
   * So the window's entries and the forcing sequences together span a space that is closed under that shift.
   */
  private derive(definition: Definition): Recurrent {
    const { context } = this;
    const group = recursionGroup(definition);
    for (const member of group) requireLinearIndices(member, group);
    const rules = [...group].flatMap((member) => this.rulesOf(member, group));
    const period = rules.map(({ step }) => step).reduce(lcm);
    const settled = rules.map(({ first }) => first).reduce(max);
    const earlier = rules.flatMap((rule) => rule.earlier);
    let window = 0n;
    for (const member of group) {
      window += earlier.reduce((most, term) => (term.definition === member ? max(most, term.lag) : most), 0n);
      const start = context.startOf(member);
      if (settled - start > MAX_INITIAL_TERMS) outside(`more than ${MAX_INITIAL_TERMS} initial terms`);
      // The rules take it from here, so every term is defined once these are.
      for (let n = start; n < settled; n++) context.term(member, n);
    }
    const forcing = union(rules.map((rule) => dilate(rule.forcing, period / rule.step)));
    const bound = max(1n, period * (window + BigInt(order(forcing))));
    const oldest = earlier.filter(({ lag }) => lag === window).map(({ coefficient }) => coefficient);
    // Otherwise 0 may be a root of the recurrence, and its part dies out within `bound` terms.
    const reversible = rules.length === 1 && oldest.reduce(Q.add, 0n) !== 0n;
    return {
      key: `definition ${context.idOf(definition)}`,
      order: Number(bound),
      range: { start: context.startOf(definition), from: reversible ? settled - window : settled + bound },
      term: (index) => context.term(definition, index),
    };
  }

  private rulesOf(definition: Definition, group: ReadonlySet<Definition>): Rule[] {
    const start = C.plus(C.parameter(0), this.context.startOf(definition));
    const pending: LinearSet[] = [{ variables: [start], lasts: [undefined], depth: 0 }];
    const rules: Rule[] = [];
    for (let set = pending.pop(); set; set = pending.pop()) {
      if (sizeOf(set) !== undefined) continue;
      try {
        rules.push(this.ruleOn(set, definition, group));
      } catch (thrown) {
        if (!(thrown instanceof Split)) throw thrown;
        pending.push(...refine(set, thrown));
      }
    }
    return rules;
  }

  private ruleOn(set: LinearSet, definition: Definition, group: ReadonlySet<Definition>): Rule {
    const [index = []] = set.variables;
    const [first = 0n] = pointOf(set);
    const definitions = { solve: (other: Definition) => this.solve(other), unsolved: { group, index } };
    const box = new Box(this.context, definitions, [undefined]);
    const { unknowns = [], ...rest } = unfold(new Reader(box, definition.scope), definition, [
      { closed: index },
    ]);
    return {
      first,
      step: stepOf(set),
      earlier: unknowns.map((term) => ({ ...term, lag: first - Q.floor(C.constantTerm(term.index)) })),
      forcing: rest.opaque || rest.closed.length > 0 ? spaceOf(box.represent(rest), 0) : union([]),
    };
  }
}

/** Declines a divide-and-conquer recurrence at a glance. */
function requireLinearIndices({ clauses, scope }: Definition, group: ReadonlySet<Definition>): void {
  for (const { name, args } of clauses.flatMap(({ body }) => calls(body))) {
    const callee = scope.lookup(name, args.length);
    if (callee?.kind === "definition" && group.has(callee) && !args.every(patternOf))
      outside(NO_CONSTANT_STEPS);
  }
}

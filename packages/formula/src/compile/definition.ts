/** Definitions of one argument as sequences that compute their terms in compiled code where they can. */
import { abs, Budget, type Value } from "@seqcheck/exact";
import { Evaluator } from "../evaluate/evaluator.ts";
import { call, variable } from "../tree/build.ts";
import {
  type Binding,
  type Definition,
  emptyScope,
  extendScope,
  type Native,
  type Scope,
} from "../tree/scope.ts";
import { descendants, type Node } from "../tree/walk.ts";
import { standardName } from "./call.ts";
import { asCases, INDEX } from "./clauses.ts";
import { withCoefficientsCalled } from "./coefficients.ts";
import { type Compiled, compileFunction } from "./function.ts";
import { Memory } from "./memory.ts";
import { LARGEST_SMALL } from "./widths.ts";

/** Deeper recursion is left to the evaluator, which needs no stack for it. */
const MAX_DEPTH = 16;
const LEAST_SMALL = -LARGEST_SMALL;

/** What the definitions of one scope share, as they may call each other. */
interface Shared {
  readonly evaluator: Evaluator;
  depth: number;
}

class CompiledDefinition implements Native {
  readonly kind = "native";
  readonly arity = 1;
  readonly name: string;
  readonly first?: bigint;
  private readonly memory = new Memory();
  private readonly ownScope: Scope;
  /** A long term that is not kept is asked for twice: by `small`, and then by `apply`. */
  private latest?: readonly [n: number, term: bigint];
  private compiled: Compiled | undefined;
  /** A term was not an integer, so from then on only the evaluator remembers. */
  private isOutgrown = false;
  /** It has no loop and calls no sequence, so only a long term that another definition asks for is worth keeping. */
  private isSimple = false;

  /** The definition's scope is a compiled one, so that the evaluator too finds the terms in `memory`. */
  constructor(
    private readonly definition: Definition,
    private readonly shared: Shared,
  ) {
    this.name = definition.name;
    this.first = definition.first;
    this.ownScope = extendScope(emptyScope, [definition]);
  }

  readonly small = (n: number, budget: Budget): number => {
    const term = this.quickly(n, budget);
    return typeof term === "number" ? term : Number.NaN;
  };

  apply([index]: readonly Value[], budget: Budget): Value {
    const n = typeof index === "bigint" && abs(index) <= LARGEST_SMALL ? Number(index) : undefined;
    const known = n === undefined ? undefined : this.quickly(n, budget);
    if (known !== undefined) return BigInt(known);
    const { evaluator } = this.shared;
    evaluator.budget = budget;
    const term = evaluator.value(
      call(this.name, variable(INDEX)),
      this.ownScope,
      new Map([[INDEX, index as Value]]),
    );
    if (typeof term !== "bigint") this.isOutgrown = true;
    else if (n !== undefined) this.remember(n, term);
    return term;
  }

  /** The term from memory or from compiled code, if either has it. */
  private quickly(n: number, budget: Budget): number | bigint | undefined {
    const known = this.latest?.[0] === n ? this.latest[1] : this.memory.get(n);
    const { shared, first } = this;
    if (known !== undefined || this.isOutgrown || shared.depth >= MAX_DEPTH) return known;
    if (first !== undefined && n < first) return undefined;
    this.compiled ??= this.compile();
    shared.depth++;
    try {
      const term = this.compiled(n, budget);
      const isCheap = this.isSimple && (typeof term === "number" || shared.depth === 1);
      return term === undefined ? term : this.remember(n, term, isCheap);
    } finally {
      shared.depth--;
    }
  }

  private compile(): Compiled {
    const { definition } = this;
    const cases = asCases(definition);
    const isPlain = (node: Node) =>
      node.kind === "call" ? standardName(node, definition.scope) : node.kind !== "big";
    this.isSimple = descendants(cases).every(isPlain);
    return compileFunction(cases, INDEX, definition.scope);
  }

  private remember(n: number, term: number | bigint, isCheap = false): number | bigint {
    const isShort = typeof term === "bigint" && term <= LARGEST_SMALL && term >= LEAST_SMALL;
    const narrowest = isShort ? Number(term) : term;
    if (!isCheap) this.memory.set(n, narrowest);
    else if (typeof narrowest === "bigint") this.latest = [n, narrowest];
    return narrowest;
  }
}

/** A definition of several arguments as something that compiled code can call. The evaluator computes its terms. */
function evaluated(definition: Definition, { evaluator }: Shared): Native {
  const { name, arity } = definition;
  const own: Binding[] = [];
  const scope = extendScope(definition.scope, own);
  own.push({ ...definition, scope });
  const names = Array.from({ length: arity }, (_, i) => `${INDEX} ${i}`);
  const term = call(name, ...names.map(variable));
  const apply: Native["apply"] = (args, budget) => {
    evaluator.budget = budget;
    return evaluator.value(term, scope, new Map(names.map((key, i) => [key, args[i] as Value])));
  };
  return { kind: "native", name, arity, apply };
}

/** The same names with the same values, for a long run. */
export function compiledScope(scope: Scope): Scope {
  const shared: Shared = { evaluator: new Evaluator(new Budget(0)), depth: 0 };
  const natives = new Map<Definition, Native>();
  const wrap = (plain: Scope): Scope => ({
    logBase: plain.logBase,
    lookup(name, arity) {
      const binding = plain.lookup(name, arity);
      if (binding?.kind !== "definition") return binding;
      if (!natives.has(binding)) {
        const inner = { ...binding, scope: wrap(binding.scope) };
        natives.set(
          binding,
          arity === 1
            ? new CompiledDefinition(withCoefficientsCalled(inner, shared.evaluator), shared)
            : evaluated(inner, shared),
        );
      }
      return natives.get(binding);
    },
  });
  return wrap(scope);
}

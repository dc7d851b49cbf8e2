/** What each name means at the place that the reader has come to. */
import { NoValue } from "@seqcheck/exact";
import {
  type Binding,
  type Call,
  calls,
  emptyScope,
  extendScope,
  GREEK,
  type Node,
  type Proposition,
  type Scope,
  standardFunction,
} from "@seqcheck/formula";
import { bindingOf, CUSTOMS, type Custom } from "../../check/customary.ts";
import type { Doubt } from "../verdict/index.ts";
import type { Equation, Unread } from "./finding.ts";
import type { Frame, Frames } from "./frames.ts";

/** A name as it is used. `F_n` and `F(x)` are two. */
export type Use = Pick<Call, "name" | "subscript"> & { readonly args: { readonly length: number } };

export interface Meaning {
  /**
   * A comment's meaning is final. The text's is `stated` as a definition, or `taken` from the first formula for the
   * name. A `custom` is assumed.
   */
  readonly source: "comment" | "stated" | "taken" | "custom";
  readonly binding?: Binding;
  /** In place of a binding, where the formula has letters other than its arguments. */
  readonly notation?: Proposition;
  readonly equations?: readonly Equation[];
  readonly line?: number;
  /** The exercise, item or section in which it was given. */
  readonly home?: Frame;
  /** The meanings that it may not have replaced. */
  readonly rivals?: readonly Meaning[];
  readonly custom?: Custom;
}

/** All that a formula needs for its names. */
export interface Names {
  readonly scope: Scope;
  readonly otherScopes: readonly Scope[];
  readonly notation: readonly Proposition[];
  readonly doubts: readonly Doubt[];
  readonly notes: readonly string[];
}

export const keyOf = ({ name, args, subscript }: Use): string =>
  `${name}${subscript ? "_" : "/"}${args.length}`;

export function spell({ name, args, subscript }: Use): string {
  const letters = ["n", "k", "m", "j", "i"].slice(0, args.length).join(",");
  return subscript ? `${name}_${args.length > 1 ? `{${letters}}` : letters}` : `${name}(${letters})`;
}

export const unknown = (use: Use): Unread => ({
  reason: `unknown function: ${spell(use)}`,
  instruction: `define ${spell(use)} = ...`,
});

export const GREEK_NAMES: ReadonlySet<string> = new Set(GREEK.values());

/** A standard function that no author would give another meaning, unlike `C(n,k)` or `\sigma(i)`. */
export const isStandard = ({ name, args }: Use): boolean =>
  standardFunction(name, args.length) !== undefined &&
  (["O", "Gamma", "zeta"].includes(name) || (name.length > 1 && !GREEK_NAMES.has(name)));

const MOST_MEANINGS = 20;

/** Notation is written out before it is evaluated, but the parser must know that its name is a function. */
export const placeholder = ({ name, args }: Use): Binding => ({
  kind: "native",
  name,
  arity: args.length,
  apply() {
    throw new NoValue("unknown", `unknown function: ${name}`);
  },
});

export class Glossary {
  logBase?: bigint;
  /** For each name, the latest last. A meaning without a binding hides those before it. */
  private readonly meanings = new Map<string, Meaning[]>();
  /** Where the words last said "let f(n) be", and what they said. */
  private readonly introductions = new Map<string, { frame: Frame; line: number; words: string }>();
  private readonly customs = CUSTOMS.map((custom): Meaning & { key: string } => {
    const binding = bindingOf(custom);
    const key = keyOf({
      name: binding.name,
      args: { length: binding.arity },
      subscript: binding.subscript || undefined,
    });
    return { source: "custom", custom, binding, key };
  });

  /** `outside` has what the run defines, and the OEIS entries. */
  constructor(
    private readonly frames: Frames,
    private readonly outside: Scope,
  ) {}

  /** For the parser, which asks only whether a name is a function. */
  get parsing(): Scope {
    return {
      lookup: (name, arity) => {
        const [plain, lowered] = [undefined, true as const].map((subscript) =>
          this.meaningOf({ name, args: { length: arity }, subscript }),
        );
        return plain?.binding ?? lowered?.binding;
      },
    };
  }

  /** A comment's meaning is for the name however it is written. */
  pin(name: string, arity: number, meaning: Meaning): void {
    for (const subscript of [undefined, true] as const)
      this.give({ name, args: { length: arity }, subscript }, meaning);
  }

  give(use: Use, meaning: Meaning): void {
    const key = keyOf(use);
    const binding = meaning.binding ?? (meaning.notation && placeholder(use));
    this.meanings.set(key, [...this.visible(key).slice(-MOST_MEANINGS), { ...meaning, binding }]);
    this.introductions.delete(key);
  }

  forget(name: string): void {
    for (const arity of [1, 2, 3, 4]) this.pin(name, arity, { source: "taken" });
  }

  introduce(use: Use, line: number, words: string): void {
    this.introductions.set(keyOf(use), {
      frame: this.frames.innermost("exercise") ?? this.frames.section,
      line,
      words,
    });
  }

  /** What the document itself last said of the name, even if that was to take its meaning away. */
  formerOf(use: Use): Meaning | undefined {
    return this.visible(keyOf(use)).at(-1);
  }

  meaningOf(use: Use): Meaning | undefined {
    const key = keyOf(use);
    const own = this.formerOf(use);
    if (own) return own.binding ? own : undefined;
    const binding = this.outside.lookup(use.name, use.args.length);
    if (binding) return { source: "comment", binding };
    const known = this.customs.filter((one) => one.key === key);
    const named = known.filter(({ custom }) => custom && this.isNamed(custom));
    const [first, ...rivals] = named.length > 0 ? named : known.filter(({ custom }) => !custom?.needsKeyword);
    return first && { ...first, rivals };
  }

  isNamed(custom: Custom): boolean {
    return this.frames.open.some(({ topics }) => topics.has(custom));
  }

  /** The first call that means nothing. A formula with both `F_n` and `F(x)` can have only one of them in its scope, unless `F(x)` is written out. */
  unknownIn(node: Node, isOwn: (call: Call) => boolean = () => false): Call | undefined {
    const all = calls(node);
    const clashes = (call: Call) =>
      !call.subscript &&
      !this.meaningOf(call)?.notation &&
      all.some(
        (other) =>
          other.subscript &&
          other.name === call.name &&
          this.meaningOf(other)?.binding !== this.meaningOf(call)?.binding,
      );
    return all.find((call) => !isOwn(call) && !isStandard(call) && (!this.meaningOf(call) || clashes(call)));
  }

  /** Why the name may not mean here what it did. */
  doubtAbout(use: Use): Doubt | undefined {
    const { source, custom, home, line, rivals = [] } = this.meaningOf(use) ?? {};
    if (!source || source === "comment") return undefined;
    const name = spell(use);
    const doubt = (why: string, isGrave = false): Doubt => ({
      reason: `unsure name: it fails, but ${why}`,
      isGrave,
      instruction: `define ${name} = ...`,
    });
    const introduction = this.introductions.get(keyOf(use));
    const anew = introduction?.frame.isOpen ? introduction : undefined;
    if (custom) {
      const isOther = anew !== undefined && !custom.keyword.test(anew.words);
      return this.isNamed(custom) && !isOther
        ? undefined
        : doubt(`${name} is only assumed to be ${custom.about}`, isOther);
    }
    if (anew) return doubt(`${name} is introduced anew on line ${anew.line}`);
    if (!home?.isOpen)
      return doubt(`${name} may no longer be as on line ${line}`, home?.kind === "item" && rivals.length > 0);
    return source === "taken" ? doubt(`the formula on line ${line} may not define ${name}`) : undefined;
  }

  namesIn(nodes: readonly Node[]): Names {
    const used = new Map<string, [Call, Meaning]>();
    const visit = (node: Node) => {
      for (const call of calls(node)) {
        const meaning = !used.has(keyOf(call)) && this.meaningOf(call);
        if (!meaning) continue;
        used.set(keyOf(call), [call, meaning]);
        if (meaning.notation) visit(meaning.notation);
      }
    };
    nodes.forEach(visit);
    const meanings = [...used.values()].map(([, meaning]) => meaning);
    const bindingsOf = (some: readonly Meaning[]) => some.flatMap(({ binding }) => binding ?? []);
    const placeholdersLast = meanings.toSorted((x, y) => Number(!y.notation) - Number(!x.notation));
    const scope = extendScope(emptyScope, bindingsOf(placeholdersLast), this.logBase);
    return {
      scope,
      otherScopes: bindingsOf(meanings.flatMap(({ rivals = [] }) => rivals)).map((rival) =>
        extendScope(scope, [rival]),
      ),
      notation: meanings.flatMap(({ notation }) => notation ?? []),
      doubts: [...used.values()].flatMap(([call]) => this.doubtAbout(call) ?? []),
      notes: [...used.values()].flatMap(([call, { custom }]) =>
        custom ? `${spell(call)} is assumed to have its customary meaning` : [],
      ),
    };
  }

  /** What an exercise says ends with it, and so does the first formula for a name in an item. */
  private visible(key: string): Meaning[] {
    const lasts = ({ home, source }: Meaning) =>
      !home ||
      home.isOpen ||
      home.kind === "section" ||
      (home.kind === "item" && source === "stated" && home.within?.isOpen !== false);
    return (this.meanings.get(key) ?? []).filter(lasts);
  }
}

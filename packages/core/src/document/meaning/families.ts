/** `U_0(x) = 1` names a function of its own, unless a recurrence for `U_n(x)` stands near it. That often comes later. */
import type { Scope } from "@seqcheck/formula";
import { PARAGRAPHS_APART } from "./definitions.ts";
import { placeholder } from "./glossary.ts";
import type { Input } from "./requests.ts";
import { membersIn } from "./sides.ts";

/** The members whose argument is a letter: `U_n(x)`, but not `U_n(1)`. */
const familiesIn = (text = "") =>
  membersIn(text).filter(([member]) => /\([a-z]\s*(?:\\right)?\)$/.test(member));

export class Families {
  /** The paragraphs in which each letter has a recurrence. */
  private readonly recurrences = new Map<string, number[]>();

  constructor(inputs: readonly Input[]) {
    for (const input of inputs) {
      if (input.kind !== "sentence") continue;
      for (const { sides } of input.clauses) {
        const [head] = familiesIn(sides[0]?.text);
        const name = head?.index === 0 ? head[1] : undefined;
        if (name && familiesIn(sides[1]?.text).some(([, other]) => other === name))
          this.recurrences.set(name, [...(this.recurrences.get(name) ?? []), input.paragraph]);
      }
    }
  }

  /** The parser's scope in a paragraph, in which those letters take an index and an argument. */
  around(paragraph: number, scope: Scope): Scope {
    const isNear = (other: number) => Math.abs(other - paragraph) <= PARAGRAPHS_APART;
    return {
      lookup: (name, arity) =>
        scope.lookup(name, arity) ??
        (arity === 2 && this.recurrences.get(name)?.some(isNear)
          ? placeholder({ name, args: { length: arity } })
          : undefined),
    };
  }
}

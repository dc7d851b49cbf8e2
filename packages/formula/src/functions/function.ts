import { type Budget, NoValue, toInteger, type Value } from "@seqcheck/exact";

/** The arguments of a call, printed in LaTeX for three kinds of place. */
export interface LatexArguments {
  /** Between delimiters. */
  readonly args: readonly string[];
  /** After an operator name: ` n` or `(n + 1)`. */
  readonly operands: readonly string[];
  /** Before a postfix sign. */
  readonly atoms: readonly string[];
}

/** All that the language knows about one function. */
export interface StandardFunction {
  readonly name: string;
  readonly aliases?: readonly string[];
  /** The names of the arguments. A last `...` stands for any number more. */
  readonly parameters: readonly string[];
  /** Its meaning and domain, for the manual. */
  readonly about: string;
  /** Throws `NoValue` outside the domain. */
  apply(args: readonly Value[], budget: Budget): Value;
  readonly latex?: (printed: LatexArguments) => string;
  /** May be written `log n`. */
  readonly bracketless?: true;
  /** Is written `stem_k(n)`, with the first argument as a subscript. */
  readonly stem?: string;
}

type Description = Omit<StandardFunction, "apply">;

/** A function of values. The registry has checked the number of arguments. */
export const ofValues = (
  description: Description,
  apply: (budget: Budget, ...args: Value[]) => Value,
): StandardFunction => ({ ...description, apply: (args, budget) => apply(budget, ...args) });

/** The argument n of `name`, which must be an integer from `least` on. */
export function toIntegerFrom(least: bigint, n: Value, name: string): bigint {
  const integer = toInteger(n, name);
  if (integer < least) throw new NoValue("undefined", `${name} is undefined at ${integer}`);
  return integer;
}

/** A function of integers, each at least `least` if that is given. */
export function ofIntegers(
  { least, ...description }: Description & { readonly least?: bigint },
  apply: (budget: Budget, ...args: bigint[]) => Value,
): StandardFunction {
  const checked: StandardFunction["apply"] = (args, budget) => {
    for (const arg of args) toInteger(arg, description.name);
    const integers = args as bigint[];
    if (least !== undefined && integers.some((n) => n < least))
      throw new NoValue("undefined", `${description.name}(${integers.join(", ")}) is undefined`);
    return apply(budget, ...integers);
  };
  return { ...description, apply: checked };
}

/** Tools give this name different meanings. The one that is taken may confirm a formula, but never refutes it. */
export const ambiguous = (note: string, record: StandardFunction): StandardFunction => ({
  ...record,
  apply(args, budget) {
    budget.assume([{ note, isRisky: true }]);
    return record.apply(args, budget);
  },
});

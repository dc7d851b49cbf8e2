import { Budget, InputError, NoValue, showValue, type Terms, toInteger } from "@seqcheck/exact";
import { build, Evaluator, emptyScope, extendScope } from "@seqcheck/formula";
import type { CollectionSequence } from "./types.ts";

/** About a second of work for all the terms together. */
const STEPS = 20_000_000;
/** The OEIS asks that a b-file's terms have at most 1,000 digits. */
const TOO_LONG = 10n ** 1000n;

/**
 * The first `count` terms; a sequence of two arguments is read by rows. There are fewer where the data ends,
 * or where computed terms grow too long or too costly. Throws an `InputError` if the sequence is ill defined.
 */
export function collectionTerms(sequence: CollectionSequence, count: number): Terms {
  const { id, binding, offset, origin, line } = sequence;
  const isComputed = origin.kind === "formula" || origin.kind === "builtin";
  const evaluator = new Evaluator(new Budget(isComputed ? STEPS : Number.POSITIVE_INFINITY));
  const scope = extendScope(emptyScope, [binding]);
  const values: bigint[] = [];
  let current = id;
  try {
    for (const args of argumentsOf(sequence, evaluator)) {
      if (values.length >= count) break;
      current = `${id}(${args.join(", ")})`;
      const value = evaluator.value(build.call(binding.name, ...args.map(build.integer)), scope);
      if (typeof value !== "bigint")
        throw new InputError(`${current} is ${showValue(value)}, not an integer`, { line });
      if (isComputed && values.length > 0 && (value >= TOO_LONG || value <= -TOO_LONG)) break;
      values.push(value);
    }
  } catch (error) {
    if (!(error instanceof NoValue)) throw error;
    const isEnd = values.length > 0 && ["limit", "missing", "outside"].includes(error.obstacle);
    const mayStartLater = values.length === 0 && ["outside", "undefined"].includes(error.obstacle);
    const advice = mayStartLater ? '; if the sequence starts later, give its "offset"' : "";
    if (!isEnd) throw new InputError(`${current} has no value: ${error.message}${advice}`, { line });
  }
  return { offset, values };
}

function* argumentsOf(
  { binding, offset, triangle }: CollectionSequence,
  evaluator: Evaluator,
): Generator<bigint[]> {
  if (binding.arity === 1) for (let n = offset; ; n++) yield [n];
  if (binding.arity > 2 || !triangle) return;
  for (let i = triangle.firstRow; ; i++) {
    const length = toInteger(
      evaluator.value(triangle.length, emptyScope, new Map([["i", i]])),
      "a row's length",
    );
    for (let j = 0n; j < length; j++) yield [i, triangle.firstColumn + j];
  }
}

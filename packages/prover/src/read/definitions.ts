import { Q } from "@seqcheck/exact";
import type { Clause, Definition } from "@seqcheck/formula";
import { outside } from "../common/outside.ts";
import { recursionGroup } from "../common/premises.ts";
import { relates } from "./condition.ts";
import type { Reader } from "./reader.ts";
import { asConstant, constantForm, type Form, known, type Region } from "./region.ts";

/** A term of a defined sequence. The region solves a recurrence; any other definition is written out. */
export function readTerm<O>(reader: Reader<O>, definition: Definition, args: readonly Form<O>[]): Form<O> {
  const { region } = reader;
  const group = recursionGroup(definition);
  if (group.size === 0) return unfold(reader, definition, args);
  if ([...group].some(({ arity }) => arity !== 1)) outside("a recurrence in several variables");
  const index = region.integer(args[0] as Form<O>, "an index");
  const constant = asConstant(index);
  if (typeof constant === "bigint") return constantForm(region.context.term(definition, constant));
  return region.recursive(definition, index) ?? unfold(reader, definition, [index]);
}

/** The right side of the first equation that applies at these arguments. */
export function unfold<O>(reader: Reader<O>, definition: Definition, args: readonly Form<O>[]): Form<O> {
  const { region } = reader;
  const { name, first, clauses, scope } = definition;
  const noTerm = () => outside(`an index at which ${name} is not defined`);
  args.forEach(known);
  if (first !== undefined) {
    const index = region.integer(args[0] as Form<O>, "an index");
    if (relates(region, index, "<", constantForm(first))) noTerm();
  }
  for (const clause of clauses) {
    const variables = match(region, clause, args);
    if (!variables) continue;
    const { when, body } = clause;
    const inner = reader.with({ scope, variables });
    if (when && !region.context.inside(when, () => inner.truth(when))) continue;
    return region.context.inside(body, () => inner.value(body));
  }
  return noTerm();
}

/** The values of a clause's variables, if its patterns fit the arguments. */
function match<O>(region: Region<O>, { patterns }: Clause, args: readonly Form<O>[]) {
  const variables = new Map<string, Form<O>>();
  const fits = patterns.every(({ variable, scale, shift }, i) => {
    const shifted = region.add(args[i] as Form<O>, constantForm(-shift));
    if (variable === undefined) return region.sign(shifted) === 0;
    const value = region.scale(shifted, Q.invert(scale));
    if ((scale !== 1n || shift !== 0n) && !region.isInteger(value)) return false;
    const before = variables.get(variable);
    variables.set(variable, value);
    return !before || relates(region, before, "=", value);
  });
  return fits ? variables : undefined;
}

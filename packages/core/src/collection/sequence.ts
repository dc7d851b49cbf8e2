import { InputError } from "@seqcheck/exact";
import { type Binding, build, type Expr, parseExpr, unknownsOf } from "@seqcheck/formula";
import { sequences as builtins } from "../red-black/sequences/registry.ts";
import { bindSequence, type OriginContext } from "./origin.ts";
import type { RawSequence } from "./schema.ts";
import type { CollectionSequence, Plot } from "./types.ts";
import type { Path } from "./yaml.ts";

/** A sequence with all that its page shows. `formulas` is left empty, for the claims are not yet known. */
export function readSequence(id: string, raw: RawSequence, context: OriginContext): CollectionSequence {
  const { yaml, scope } = context;
  const path = ["sequences", id];
  const { origin, binding } = bindSequence(id, raw, context);
  const builtin = builtins.find(({ name }) => name === raw.builtin?.trim());

  const inVariable = (variable: string, text: string, at: Path): Expr =>
    yaml.read([...path, ...at], text, () => {
      const expr = parseExpr(text, { scope });
      const stray = unknownsOf(expr).find((name) => name !== variable);
      if (stray) throw new InputError(`the only variable here is ${variable}, not ${stray}`);
      return expr;
    });

  const terms = build.call(binding.name, build.variable("n"));
  const plots = raw.plots.map(
    ({ y, ...plot }, i): Plot => ({ ...plot, y: y ? inVariable("n", y, ["plots", i, "y"]) : terms }),
  );
  const triangle = raw.triangle && {
    firstRow: raw.triangle.row,
    firstColumn: raw.triangle.column,
    rows: Number(raw.triangle.rows),
    length: inVariable("i", raw.triangle.length, ["triangle", "length"]),
  };
  const hasLayout = binding.arity <= (triangle ? 2 : 1);
  if (raw.page && !hasLayout) {
    const remedy =
      binding.arity === 2 ? 'its page needs "triangle", to be read by rows' : "it can have no page";
    throw yaml.keyError(path, `${id} takes ${binding.arity} arguments, so ${remedy}`);
  }

  return {
    id,
    name: raw.name ?? builtin?.title ?? id,
    offset: offsetOf(binding, raw.offset, (message) => yaml.error([...path, "offset"], message)),
    page: raw.page ?? hasLayout,
    origin,
    binding,
    oeis: raw.oeis ?? (builtin?.oeis && { id: builtin.oeis.id, shift: BigInt(builtin.oeis.shift) }),
    comments: raw.comments,
    formulas: [],
    examples: raw.examples,
    programs: raw.programs,
    crossrefs: raw.crossrefs,
    keywords: raw.keywords,
    plots: plots.length > 0 ? plots : [{ y: terms, scale: "linear" }],
    triangle,
    line: yaml.keyLine(path),
  };
}

/** The index of the first term. One that is stated may not disagree with the terms themselves. */
function offsetOf(
  { name, first }: Binding,
  stated: bigint | undefined,
  error: (message: string) => Error,
): bigint {
  if (stated === undefined || first === undefined || stated === first) return stated ?? first ?? 0n;
  throw error(`the terms of ${name} start at index ${first}, not ${stated}`);
}

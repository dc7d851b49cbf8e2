/** From the text of a formula to its listing. */
import { InputError } from "@seqcheck/exact";
import type { Scope } from "@seqcheck/formula";
import { parseAboutSubject } from "../check/read.ts";
import type { Layout } from "../oeis/bindings.ts";
import { withoutSignature } from "../oeis/signature.ts";
import type { Allowance } from "../run/allowance.ts";
import type { Listing } from "../run/listing.ts";
import { SequenceListing } from "../run/sequence.ts";
import { bindStatements, resolveDefinition } from "./binding.ts";
import { cellListing } from "./cells.ts";
import { type NumberSet, readNumberSet, setListing } from "./numbers.ts";
import { inferredRows } from "./rows.ts";
import { readTable } from "./table.ts";

/** An antidiagonal runs down from T(0, d), as is usual in the OEIS; a rising one runs up from T(d, 0). */
const SHAPES = {
  rows: "triangle",
  antidiagonals: "falling",
  "rising-antidiagonals": "rising",
} as const satisfies Record<string, Layout["shape"]>;

export type TableOrder = keyof typeof SHAPES;

const TABLE_HEADING =
  /^\s*(?:(?:irregular |square )?(?:triangle|array|table)(?: [A-Za-z]\(\w, ?\w\))?,? )?read by (rows|(?:(ascending|rising|upwards?)|descending|falling|downwards?)? ?anti-?diagonals)[:,.] /i;

/** "Triangle read by rows: T(n,k) = ..." as an order and a formula. */
function withoutHeading(text: string): [TableOrder | undefined, string] {
  const [heading, order, rising] = TABLE_HEADING.exec(text) ?? [];
  if (heading === undefined) return [undefined, text];
  const isRows = order?.toLowerCase() === "rows";
  return [isRows ? "rows" : rising ? "rising-antidiagonals" : "antidiagonals", text.slice(heading.length)];
}

/** Throws `InputError` at once for a formula that cannot be read. */
export function formulaListing(typed: string, scope: Scope, allowance: Allowance, by?: TableOrder): Listing {
  const [said, text] = withoutHeading(withoutSignature(typed));
  if (by && said && by !== said)
    throw new InputError(`the formula says that it is read by ${said}, not by ${by}`);
  const order = by ?? said;
  const shape = SHAPES[order ?? "rows"];
  const set = readNumberSet(text, scope);
  const resolved = set ? undefined : resolveDefinition(parseAboutSubject(text, scope), scope);
  const table = resolved && readTable(resolved, shape === "triangle");
  if (table?.note) allowance.tell(table.note);
  if (table) return cellListing(table.definition, inferredRows(table, shape, allowance), allowance);
  if (order) throw new InputError(`only a table, such as T(n,k) = binomial(n,k), can be read by ${order}`);
  return resolved
    ? new SequenceListing(bindStatements(resolved, "a"), allowance)
    : setListing(set as NumberSet, scope, allowance);
}

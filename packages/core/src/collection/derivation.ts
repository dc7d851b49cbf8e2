import { build, type Expr, parseExpr, type Relation } from "@seqcheck/formula";
import { type FormulaReader, readClaim } from "./claim.ts";
import { type Context, refine } from "./context.ts";
import type { RawDerivation } from "./schema.ts";
import type { Derivation, FormulaClaim } from "./types.ts";
import type { Path } from "./yaml.ts";

const LEADING_RELATION = /^\s*(?:[<>]=?|[=≤≥]|\\[lg]eq?(?![a-z]))?/;

const RELATIONS: Readonly<Record<string, Relation>> = {
  "<": "<",
  "<=": "<=",
  "≤": "<=",
  "\\le": "<=",
  "\\leq": "<=",
  ">": ">",
  ">=": ">=",
  "≥": ">=",
  "\\ge": ">=",
  "\\geq": ">=",
};

interface Line {
  readonly expr: Expr;
  readonly text: string;
}

/**
 * Each line is compared with the start, not with the line above, so a slip fails its own line and no other.
 * After an inequality, the line that it led to takes the place of the start.
 */
export function readDerivation(raw: RawDerivation, outer: Context, path: Path): [Derivation, FormulaClaim[]] {
  const { yaml, ids, names } = outer;
  const { id, title, source } = raw;
  ids.declare(id, "derivation", [...path, "id"]);
  const context = refine(outer, raw, path);
  const start = yaml.read([...path, "derive"], raw.derive, (text) => parseExpr(text, { scope: names.scope }));

  let anchor: Line = { expr: start, text: raw.derive };
  const read = raw.steps.map((step, i) => {
    const above = anchor;
    const reader: FormulaReader = (text, scope) => {
      const [lead = ""] = LEADING_RELATION.exec(text) ?? [];
      const relation = RELATIONS[lead.trim()] ?? "=";
      // Blanks in place of the relation keep the columns of any error.
      const line = {
        text: text.slice(lead.length),
        expr: parseExpr(text.replace(lead, lead.replace(/\S/g, " ")), { scope }),
      };
      if (relation !== "=" && text === step.formula) anchor = line;
      const statement = build.proposition(build.relate(above.expr, relation, line.expr));
      return {
        formula: { statements: [statement], where: [] },
        text: `${above.text} ${relation} ${line.text}`,
      };
    };
    const place = step.source ?? (source && `${source}, line ${i + 1}`);
    return readClaim({ ...step, source: place }, context, [...path, "steps", i], reader);
  });
  const steps = read.map(([step]) => step);
  return [
    { kind: "derivation", id, title, source, start, domain: context.domain?.condition, steps },
    read.flat(),
  ];
}

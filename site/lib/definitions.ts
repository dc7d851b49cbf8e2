import type { Claim } from "@seqcheck/core";
import { build, calls, type Formula, type Node } from "@seqcheck/formula";
import { collection, sectionOf } from "./collection.ts";

const keysIn = (nodes: readonly Node[]) =>
  nodes.flatMap(calls).map(({ name, args }) => `${name}/${args.length}`);

const namesUsed = ({ statements, where }: Formula) => keysIn([...statements, ...where]);

const namesDefined = ({ statements }: Formula) =>
  statements.flatMap((statement) => {
    const [left] = (statement.kind === "proposition" && build.equationSides(statement.claim)) || [];
    return left?.kind === "call" ? keysIn([left]).slice(0, 1) : [];
  });

/** The definitions that a reader needs for a claim, and those that they need in turn, in reading order. */
export function definitionsFor(claim: Claim): Formula[] {
  const inSection = sectionOf(claim.section).blocks.flatMap((block) =>
    block.kind === "definition" ? block.formula : [],
  );
  const all = [...collection.definitions, ...inSection];
  const needed = new Set(claim.kind === "table" ? keysIn([claim.expr]) : namesUsed(claim));
  const found = new Set<Formula>();
  // A set's loop goes on to what is added during it.
  for (const name of needed) {
    for (const definition of all.filter((formula) => namesDefined(formula).includes(name))) {
      found.add(definition);
      for (const used of namesUsed(definition)) needed.add(used);
    }
  }
  return all.filter((definition) => found.has(definition));
}

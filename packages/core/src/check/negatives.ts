/** Whether a variable with no lower bound is meant to take negative values. Where nothing says so, it starts at 0. */
import { affineIn, build, type Condition, descendants, freeVariables, patternOf } from "@seqcheck/formula";

const { binary, conjuncts, links } = build;

/** Every relation in a domain that names the variable, under `or` and `not` too. */
function relationsOn(name: string, domain: Condition | undefined): build.Link[] {
  return conjuncts(domain).flatMap((part) => {
    if (part.kind === "or") return part.operands.flatMap((operand) => relationsOn(name, operand));
    if (part.kind === "not") return relationsOn(name, part.operand);
    const all = part.kind === "chain" ? links(part) : [];
    return all.filter(({ left, right }) => freeVariables(left).has(name) || freeVariables(right).has(name));
  });
}

/** As `n = -3`, `n != -1`, `n < 0` and `|n| > 2` do. */
function speaksOfNegatives(name: string, { left, relation, right }: build.Link): boolean {
  const isModulus = [left, right].some(
    (side) => side.kind === "call" && side.name === "abs" && freeVariables(side).has(name),
  );
  const line = relation === "divides" ? undefined : patternOf(binary("-", left, right));
  if (line?.variable !== name) return isModulus;
  const isFromAbove = relation.startsWith(line.scale > 0n ? "<" : ">");
  return line.scale * line.shift > 0n || (line.shift === 0n && isFromAbove);
}

/** The domain says so: it calls the variable an integer, or speaks of its negative values. */
export const reachesNegatives = (name: string, domain: Condition | undefined): boolean =>
  conjuncts(domain).some(
    (part) =>
      part.kind === "property" &&
      part.property === "integer" &&
      part.operand.kind === "variable" &&
      part.operand.name === name,
  ) || relationsOn(name, domain).some((link) => speaksOfNegatives(name, link));

/** To the letter it does, as `n <= 5`, `n != 0`, `n^2 > 10` and the k of `k <= n`; but authors often mean less. */
export const mayReachNegatives = (name: string, domain: Condition | undefined): boolean =>
  relationsOn(name, domain).some(({ left, relation, right }) => {
    if (relation === "divides") return false;
    const difference = binary("-", left, right);
    const slope = affineIn(difference, name);
    if (slope && relation.startsWith(slope > 0n ? "<" : ">")) return true;
    const isPolynomial = descendants(difference).every(
      (node) => node.kind !== "call" && !(node.kind === "binary" && node.op === "mod"),
    );
    return isPolynomial && freeVariables(difference).size === 1 && (!slope || relation === "!=");
  });

/** The domain compares the variable with something, so a failure inside it is no mere false start. */
export const isRanged = (name: string, domain: Condition | undefined): boolean =>
  reachesNegatives(name, domain) ||
  relationsOn(name, domain).some(({ relation }) => relation !== "!=" && relation !== "divides");

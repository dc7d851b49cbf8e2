/** Edits that may pass, but that no author would make. */
import { build, descendants, fingerprint } from "@seqcheck/formula";
import type { Claim } from "./screen.ts";

const CLUMSY = [
  /(?:[*/^]|\\cdot|\\times) ?1(?![\d.!^])|\^\{1\}/g, // n*1
  /(?<![\w.^])1 ?\*/g, // 1*n
  /[-+*/] ?[-+]/g, // 3*-1
  /[-+] ?0(?![\d.^])/g, // n + 0
  /(?<!\w)\(\([^()]*\)\)/g, // ((n+1))
  /(?<![\w^])\(\d+\)|floor\(\w\)/g, // (1), floor(n)
  /= ?\(\(.*\)\/\d+\)(?= for|[.,;]|$)/g, // = ((n+1)/2)
  /(?<![\w*])(\w+\([^()]*\)) ?[-+] ?\1(?![*/^(])/g, // a(n-2) + a(n-2)
];

export const clumsiness = (text: string): number =>
  CLUMSY.reduce((count, pattern) => count + (text.match(pattern)?.length ?? 0), 0);

/** As in `a(n) = a(n)*floor(n/a(n))`. */
function isCircular({ condition }: Claim): boolean {
  const [left, right] = build.equationSides(condition) ?? [];
  if (left?.kind !== "call" || !right) return false;
  const own = fingerprint(left);
  return descendants(right).some(
    (node) => node.kind === "call" && node.name === left.name && fingerprint(node) === own,
  );
}

/** Whether an edit keeps what each claim is about: it loses no variable, and does not define a term by itself. */
export const keepsSense = (before: readonly Claim[], after: readonly Claim[]): boolean =>
  after.every((claim, i) => {
    const old = before[i];
    return (
      !old || (claim.variables.length >= old.variables.length && (!isCircular(claim) || isCircular(old)))
    );
  });

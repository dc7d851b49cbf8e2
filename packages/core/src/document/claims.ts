/** What the reader found, as the claims of a collection. */
import { attempt } from "@seqcheck/exact";
import { emptyScope } from "@seqcheck/formula";
import { undecided } from "../check/index.ts";
import type { Claim } from "../collection/index.ts";
import type { Finding } from "./meaning/index.ts";
import { judge, parseClaim, statementOf } from "./verdict/index.ts";

/** FNV-1a, 32 bits (Fowler, Noll and Vo). */
function digest(text: string): string {
  let hash = 0x811c9dc5;
  for (const character of text.replace(/\s/g, ""))
    hash = Math.imul(hash ^ (character.codePointAt(0) ?? 0), 0x01000193);
  return (hash >>> 0).toString(36).padStart(6, "0").slice(-6);
}

/**
 * A label is the id of the first claim under it. Any other id has a tilde and a digest of the formula, so that it
 * stays when lines move. A baseline knows a claim by the part before the tilde, and by its text.
 */
export class Ids {
  private readonly taken = new Set<string>();
  private readonly repeats = new Map<string, number>();

  of(text: string, label?: string): string {
    const stem = label?.replace(/[^\p{L}\p{N}_.:-]+/gu, "-").replace(/^\.+/, "");
    const marked = `${stem || "formula"}~${digest(text)}`;
    let id = stem || marked;
    while (this.taken.has(id.toLowerCase())) {
      const count = (this.repeats.get(marked) ?? 0) + 1;
      this.repeats.set(marked, count);
      id = count === 1 ? marked : `${marked}-${count}`;
    }
    this.taken.add(id.toLowerCase());
    return id;
  }
}

export function claimOf(
  finding: Finding,
  id: string,
  section: string,
  comment: (instruction: string) => string,
): Claim {
  const { text, file, line, expected } = finding;
  const base = { id, text, file, line, expected, section, mentions: [], methods: [] };
  if ("table" in finding) return { kind: "table", ...base, ...finding.table, scope: finding.scope };
  const formula = { kind: "claim", ...base, where: [], large: false } as const;
  if ("step" in finding) {
    const { step } = finding;
    return {
      ...formula,
      // Only the site asks, so a check need not parse each step twice.
      get statements() {
        return attempt(() => [statementOf(parseClaim(text, step.parsing), step.given)]) ?? [];
      },
      scope: step.scope,
      judge: (options) => judge(step, options),
    };
  }
  const { reason, instruction } = finding;
  const outcome = {
    ...undecided(reason),
    ...(instruction && { hint: `to settle it, add the comment: ${comment(instruction)}` }),
  };
  return { ...formula, statements: [], scope: emptyScope, judge: () => outcome };
}

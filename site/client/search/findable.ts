import type { Verdict } from "@seqcheck/core";

/** A record of search.json. */
export interface Findable {
  readonly kind: string;
  readonly url: string;
  /** Ids and A-numbers: a query that is one of them puts this first. */
  readonly names: readonly string[];
  readonly title: string;
  readonly text: string;
  readonly verdict?: Verdict;
  readonly terms?: { readonly offset: string; readonly values: readonly string[] };
}

export interface Hit {
  readonly found: Findable;
  /** The text around the match: before it, the match, and after it. */
  readonly excerpt: readonly [string, string, string];
}

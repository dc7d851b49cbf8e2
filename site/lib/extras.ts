/** What a subject adds to the generic pages. `#extras` is this module, unless the subject is red-black trees. */
import type { AstroInstance } from "astro";

type Component = AstroInstance["default"];

/** What the page for trying a formula is filled with. */
export interface Example {
  readonly title: string;
  /** What is put in the box. */
  readonly formula: string;
  /** What `a(n)` stands for: the id of a sequence, or `:terms`. */
  readonly against?: string;
  readonly terms?: string;
  readonly define?: string;
  readonly to?: string;
  readonly make?: "bfile";
}

export interface Extras {
  /** Stands beside the home page's opening. */
  readonly Picture?: Component;
  /** By the name of their slot in the collection. */
  readonly figures: ReadonlyMap<string, Component>;
  readonly pages: readonly { readonly path: string; readonly title: string; readonly summary: string }[];
  readonly examples: readonly Example[];
}

export const extras: Extras = { figures: new Map(), pages: [], examples: [] };

import type { Scope } from "@seqcheck/formula";
import type { FormulaClaim, TableClaim } from "../../collection/index.ts";
import type { Clause } from "../prose/index.ts";
import type { Step } from "../verdict/index.ts";

export interface Located {
  /** As LaTeX, with the author's macros written out. */
  readonly text: string;
  readonly file?: string;
  readonly line: number;
  readonly lastLine?: number;
  readonly label?: string;
  /** The clause that it is part of, if it is not in the words. */
  readonly clause?: Clause;
  readonly expected?: FormulaClaim["expected"];
}

/** A formula that gets no verdict. */
export interface Unread {
  /** A category, a colon and the particulars. */
  readonly reason: string;
  /** What the author can tell seqcheck to settle it. */
  readonly instruction?: string;
}

export type Finding = Located &
  (
    | { readonly step: Step }
    | { readonly table: Pick<TableClaim, "expr" | "variables" | "rows">; readonly scope: Scope }
    | Unread
  );

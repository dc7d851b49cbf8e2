import type { Call, Expr, Scope } from "@seqcheck/formula";
import type { FormulaClaim, TableClaim } from "../../collection/index.ts";
import type { Clause } from "../prose/index.ts";
import type { Given, Step } from "../verdict/index.ts";

/** `head = body`, where the head is a term such as `a_0`, `a_{n+1}` or `T(n, k)`. */
export interface Equation {
  readonly head: Call;
  readonly body: Expr;
  readonly given: Given;
  readonly line: number;
  readonly paragraph: number;
  /** The words say that it defines. */
  readonly isStated: boolean;
  /** The words say that it follows from something. */
  readonly isConclusion: boolean;
}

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

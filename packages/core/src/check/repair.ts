/** Joins the search for a repair to the way in which statements are lowered and tested. */
import { NoValue } from "@seqcheck/exact";
import type { Scope, Statement } from "@seqcheck/formula";
import { findRepair, type Lowered, type Repair, type RepairOptions } from "@seqcheck/guess";
import { lower } from "./lower.ts";
import type { CheckOptions } from "./options.ts";
import { asPowerSeries, isSeries } from "./powers-of-x.ts";

export interface MendingOptions extends Omit<RepairOptions, "read"> {
  /** The statements of a candidate, with its local names resolved. It may throw an `InputError`. */
  read(candidate: string): { readonly statements: readonly Statement[]; readonly scope: Scope };
}

export const atHandIn = ({ isAtHand, library }: CheckOptions): RepairOptions["isAtHand"] =>
  isAtHand ?? ((id) => library?.(id) !== undefined);

function lowered(statement: Statement, scope: Scope): Lowered | undefined {
  try {
    const series =
      statement.kind === "proposition" && isSeries(statement.claim) && asPowerSeries(statement, scope, 1);
    return {
      ...(series || lower(statement, scope)),
      ...(statement.kind === "generating-function" && { series: statement }),
    };
  } catch (error) {
    if (error instanceof NoValue) return undefined;
    throw error;
  }
}

/** A small edit of a text that is refuted, or whose brackets do not balance, after which it passes. */
export const repairFormula = (text: string, options: MendingOptions): Repair | undefined =>
  findRepair(text, {
    ...options,
    read(candidate) {
      const { statements, scope } = options.read(candidate);
      return statements.map((statement) => lowered(statement, scope));
    },
  });

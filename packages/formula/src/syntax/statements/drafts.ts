import type { Cases, Condition, Expr, Proposition, Statement } from "../../tree/ast.ts";
import { allOf, equationSides, not, proposition, relate } from "../../tree/build.ts";
import { fingerprint } from "../../tree/walk.ts";
import type { Cursor } from "../cursor/cursor.ts";

/** A statement whose conditions are still being collected. */
export interface Draft {
  readonly statement: Statement;
  readonly offset: number;
  /** It defines a name for the rest of the formula, and claims nothing. */
  readonly local: boolean;
  /** The conditions that set it apart from its neighbours, and those that it shares with them. */
  readonly own: Condition[];
  readonly outer: Condition[];
  /** A condition has followed it. */
  trailed: boolean;
  /** It is marked "otherwise". */
  fallback: boolean;
  /** It was written as a value alone, for the left side of the one before. */
  continues?: boolean;
}

export const leftSide = ({ statement }: Draft): Expr | undefined =>
  statement.kind === "proposition" && statement.claim.kind === "chain"
    ? statement.claim.operands[0]
    : undefined;

/** Gives each statement its domain, and joins `f = X if C, Y otherwise` into one equation with cases. */
export function finish(cursor: Cursor, drafts: readonly Draft[]): Statement[] {
  const groups: Draft[][] = [];
  for (const draft of drafts) {
    const group = [draft];
    const isEarlierCase = (other: Draft | undefined) =>
      other !== undefined &&
      other.own.length > 0 &&
      fingerprint(leftSide(other) ?? other) === fingerprint(leftSide(draft) ?? {});
    while ((draft.continues || draft.fallback) && isEarlierCase(groups.at(-1)?.at(-1)))
      group.unshift(...(groups.pop() ?? []));
    if (draft.continues && (group.length === 1 || (draft.own.length === 0 && !draft.fallback))) {
      cursor.abort('expected an equation, or a value with "if" or "otherwise"', draft.offset);
    }
    // After initial values alone, "otherwise" adds nothing: they take precedence anyway.
    if (draft.fallback && group.length === 1 && !groups.flat().every(isInitialValue)) {
      cursor.abort('cannot tell which cases this "otherwise" leaves out', draft.offset);
    }
    groups.push(group);
  }
  return groups.flatMap((group) =>
    group.length > 1 && group.every(isEquation)
      ? joinCases(group)
      : inTurn(group).map((draft) => withDomain(cursor, draft)),
  );
}

const isEquation = ({ statement }: Draft) =>
  statement.kind === "proposition" && equationSides(statement.claim)?.length === 2;

/** Cases that are not all equations stay apart; each applies where no earlier one does. */
const inTurn = (group: readonly Draft[]): Draft[] =>
  group.map((draft, i) => {
    const before = group.slice(0, i).flatMap(({ own }) => allOf(own) ?? []);
    return { ...draft, own: [...before.map(not), ...draft.own] };
  });

function isInitialValue(draft: Draft): boolean {
  const left = leftSide(draft);
  return (
    left?.kind === "call" &&
    draft.own.length === 0 &&
    left.args.every((arg) => arg.kind === "integer" || arg.kind === "variable")
  );
}

function withDomain(cursor: Cursor, { statement, own, outer, offset }: Draft): Statement {
  const domain = allOf([...outer, ...own]);
  if (statement.kind === "proposition")
    return proposition(statement.claim, allOf([domain, statement.domain]));
  return domain ? cursor.abort("a generating function takes no condition", offset) : statement;
}

function joinCases(group: readonly Draft[]): Statement {
  const branches = group.map(({ statement, own }): Cases["branches"][number] => {
    const [, value] = equationSides((statement as Proposition).claim) as [Expr, Expr];
    const when = allOf(own);
    return { value, ...(when && { when }) };
  });
  const whens = branches.flatMap(({ when }) => when ?? []);
  const covered: Condition | undefined =
    whens.length === branches.length ? { kind: "or", operands: whens } : undefined;
  const outer = new Map(
    group.flatMap((draft) => draft.outer).map((condition) => [fingerprint(condition), condition]),
  );
  const claim = relate(leftSide(group[0] as Draft) as Expr, "=", { kind: "cases", branches });
  return proposition(claim, allOf([...outer.values(), covered]));
}

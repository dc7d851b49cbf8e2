import type { Condition, Expr, Statement } from "../../tree/ast.ts";
import { allOf, conjuncts, equationSides, proposition } from "../../tree/build.ts";
import { calls, fingerprint, freeVariables, type Node } from "../../tree/walk.ts";
import type { Cursor } from "../cursor/cursor.ts";
import { type Draft, leftSide } from "./drafts.ts";
import { isInterval, isLowerBound, isRange } from "./guards.ts";
import type { Phrase } from "./phrases.ts";

const shareVariable = (a: Node, b: Node) => [...freeVariables(a)].some((name) => freeVariables(b).has(name));

/** Gives each statement of a sentence the conditions that govern it, phrase by phrase. */
export class Sentence {
  readonly drafts: Draft[] = [];
  /** The conditions that govern what comes next; the last may be undone by "otherwise". */
  private leading: Condition[] = [];
  /** The drafts that the run of conditions being read governs; nothing if that run is a leading one. */
  private governed: Draft[] | undefined;
  private mode: "main" | "where" | "with" = "main";
  private otherwise = false;
  /** No statement has come since the last leading condition. */
  private isFresh = false;

  constructor(
    private readonly cursor: Cursor,
    private readonly phrases: readonly Phrase[],
  ) {
    phrases.forEach((phrase, i) => {
      if (phrase.kind === "where" || phrase.kind === "with") this.mode = phrase.kind;
      else if (phrase.kind === "statement") this.add(phrase.statement, phrase.offset);
      else if (phrase.kind === "value") this.addValue(phrase.value, phrase.offset);
      else if (phrase.kind === "otherwise") this.addOtherwise(phrase, i);
      else if (phrase.kind === "guard") this.addGuard(phrase, i);
    });
    const last = phrases.at(-1);
    if (last && (this.otherwise || last.kind === "where" || last.kind === "with")) {
      cursor.abort("expected a statement after this", last.offset);
    }
  }

  private add(statement: Statement, offset: number, local = this.isLocal(statement)): Draft {
    const applicable = local
      ? []
      : this.leading.filter((guard) => this.otherwise || shareVariable(guard, statement) || this.isFresh);
    const own = applicable.slice(-1);
    const draft = {
      statement,
      offset,
      local,
      own,
      outer: applicable.slice(0, -1),
      fallback: this.otherwise,
      trailed: false,
    };
    this.drafts.push(this.otherwise && !this.isFresh ? { ...draft, own: [] } : draft);
    this.otherwise = false;
    this.isFresh = false;
    return this.drafts.at(-1) as Draft;
  }

  private addValue(value: Expr, offset: number): void {
    const last = this.drafts.at(-1);
    const left = (last && leftSide(last)) ?? this.cursor.abort('expected a relation such as "="', offset);
    const claim: Condition = { kind: "chain", operands: [left, value], relations: ["="] };
    this.add(proposition(claim), offset, last?.local).continues = true;
  }

  private addOtherwise({ separator }: Phrase, i: number): void {
    const last = this.drafts.at(-1);
    const follows = ["statement", "value"].includes(this.phrases[i - 1]?.kind ?? "");
    const next = this.phrases[i + 1];
    const leads =
      next !== undefined && next.separator === "" && next.kind !== "where" && next.kind !== "with";
    const hangs =
      last && follows && (next === undefined || (!leads && (separator === "" || last.own.length === 0)));
    if (hangs) Object.assign(last, { fallback: true, own: [] });
    else this.otherwise = true;
  }

  /** After "where", an equation names something for this formula alone, unless it is about the same sequence. */
  private isLocal(statement: Statement): boolean {
    const [left, right] = (statement.kind === "proposition" && equationSides(statement.claim)) || [];
    if (this.mode === "main" || !left) return false;
    if (left.kind !== "call") return left.kind === "variable";
    const named = (draft: Draft) => {
      const other = leftSide(draft);
      return other?.kind === "call" && other.name === left.name;
    };
    const isGeneral = this.mode === "where" && left.args.every((arg) => arg.kind === "variable");
    const isOwn = !/^(a|T|A\d+)$/.test(left.name);
    const earlier = this.drafts.find(named);
    if (!earlier) return !this.cursor.names.isBound(left.name) || (isGeneral && isOwn);
    // In `f(2n) = f(n)^2, where f(n) = 2^n` the second equation settles f; `where f(n) = 0 for n < 0` does not.
    const isClosedForm =
      right && freeVariables(right).size > 0 && calls(right).every(({ name }) => name !== left.name);
    return earlier.local || (isGeneral && isOwn && isClosedForm === true);
  }

  private addGuard(phrase: Phrase & { kind: "guard" }, i: number): void {
    const continuesRun = !phrase.announced && this.phrases[i - 1]?.kind === "guard";
    const rest = conjuncts(phrase.condition).filter(
      (part) => phrase.announced || !this.addsName(part, phrase.offset),
    );
    const condition = allOf(rest);
    if (!condition) return;
    const afterName = continuesRun && this.drafts.at(-1)?.offset === this.phrases[i - 1]?.offset;
    if (!continuesRun || afterName) {
      this.governed = this.leads(phrase, i) ? undefined : this.targets(condition, i);
    }
    if (this.governed) {
      for (const draft of this.governed) {
        const isOuter = draft.fallback && phrase.separator !== "";
        if (!draft.trailed && !isOuter) draft.outer.push(...draft.own.splice(0));
        (isOuter ? draft.outer : draft.own).push(condition);
        draft.trailed = true;
      }
    } else {
      // `For n > 1, if n is odd, S; if n is even, T`: the range outlives the first case.
      if (!this.isFresh) this.leading = isRange(condition) ? [] : this.leading.slice(0, -1).filter(isRange);
      const previous = continuesRun ? this.leading.pop() : undefined;
      this.leading.push(allOf([previous, condition]) as Condition);
      this.isFresh = true;
    }
  }

  /** `m = 2*n` names a quantity, unless m is an index of what is claimed. */
  private addsName(condition: Condition, offset: number): boolean {
    const [left] = equationSides(condition) ?? [];
    if (left?.kind !== "variable" || this.drafts.length === 0) return false;
    const isIndex = this.drafts.some(
      (draft) =>
        !draft.local &&
        freeVariables(leftSide(draft) ?? left).has(left.name) &&
        draft.statement.kind === "proposition",
    );
    if (isIndex && this.mode === "main") return false;
    this.add(proposition(condition), offset, true);
    return true;
  }

  private leads({ separator, condition }: Phrase & { kind: "guard" }, i: number): boolean {
    const last = this.drafts.at(-1);
    const next = this.phrases.slice(i).find(({ kind }) => kind !== "guard");
    if (next?.kind !== "statement" && (next?.kind !== "value" || next.separator !== "then")) {
      return last
        ? false
        : this.cursor.abort("expected a statement that this condition applies to", this.phrases[i]?.offset);
    }
    if (!last || this.otherwise || next.separator === ":" || next.separator === "then") return true;
    if (
      separator === "" ||
      next.separator === ";" ||
      !shareVariable(condition, next.kind === "statement" ? next.statement : condition)
    )
      return false;
    return separator === ";" || last.own.length > 0 || !shareVariable(condition, last.statement);
  }

  private targets(condition: Condition, i: number): Draft[] {
    const last = this.drafts.at(-1) as Draft;
    const main = this.drafts.filter((draft) => !draft.local);
    const open = main.filter(
      (draft) => shareVariable(condition, draft.statement) && (!draft.trailed || draft === main.at(-1)),
    );
    const hasMoreCases = ["value", "otherwise"].includes(this.phrases[i + 1]?.kind ?? "");
    if (last.local) {
      if (last.continues || hasMoreCases) return [last];
      if (leftSide(last)?.kind === "call") return isRange(condition) ? [...open, last] : [last];
      return open.length > 0 ? open : main;
    }
    // In `T(n,0) = 1, T(n,k) = ... for 0 < k < n`, and of two equations for one term, only the last is governed.
    const isParallel = (draft: Draft) =>
      [...freeVariables(condition)].every(
        (name) => freeVariables(draft.statement).has(name) || !freeVariables(last.statement).has(name),
      ) &&
      (isLowerBound(condition) ||
        fingerprint(leftSide(draft) ?? draft) !== fingerprint(leftSide(last) ?? last));
    // `..., where T(n, k) = 0 if k > n` is an aside.
    const isAside =
      this.mode !== "main" && !conjuncts(condition).every((part) => isLowerBound(part) || isInterval(part));
    const isRule = this.phrases.some(({ kind }) => kind === "rules");
    const isAlone = last.continues || last.fallback || hasMoreCases || isAside || isRule;
    const earlier = isAlone
      ? []
      : open.filter((draft) => draft !== last && draft.own.length === 0 && isParallel(draft));
    return earlier.length > 0 && !shareVariable(condition, last.statement) ? earlier : [...earlier, last];
  }
}

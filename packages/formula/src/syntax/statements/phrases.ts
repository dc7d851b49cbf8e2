import type { Condition, Expr, Multiplicative, Statement } from "../../tree/ast.ts";
import { anyOf, call, equationSides, integer, not, relate } from "../../tree/build.ts";
import { freeVariables } from "../../tree/walk.ts";
import type { Cursor } from "../cursor/cursor.ts";
import { atIfCall } from "../grammar/cases.ts";
import { parseGuard } from "../grammar/condition.ts";
import { acceptQuantifier, parseLetters } from "../grammar/descriptions.ts";
import { parseExpression } from "../grammar/expression.ts";
import { CLOSERS, CONDITION_WORDS } from "../tokens/words.ts";
import { definesTerm, isImaginaryUnit, isRestriction, parseClaims } from "./claims.ts";
import { hasOnlyStandardCalls, hasSum, isPlainGuard, looksLikeClaim } from "./guards.ts";
import { parseGeneratingFunction } from "./headings.ts";

/** Cuts a formula into its phrases, in order. `assemble.ts` works out which condition governs which statement. */

export type Phrase = { readonly separator: string; readonly offset: number } & Content;

type Content =
  | { readonly kind: "statement"; readonly statement: Statement }
  /** The Y of `a(n) = X if n is odd, Y if n is even`. */
  | { readonly kind: "value"; readonly value: Expr }
  | { readonly kind: "guard"; readonly condition: Condition; readonly announced: boolean }
  | { readonly kind: "otherwise" | "where" | "with" }
  | ({ readonly kind: "rules" } & Pick<Multiplicative, "combine" | "completely">);

/** Strongest first. */
const SEPARATORS = [".", ";", ":", "then", ",", "and"];
const GUARD_WORDS = ["for", "if", "when", "whenever", "provided"];
const MORE = "an operator or the end of the formula";

const guard = (condition: Condition, announced: boolean): Content => ({
  kind: "guard",
  condition,
  announced,
});

class Phrases {
  private readonly phrases: Phrase[] = [];
  /** What closes the remark that is being read, as in `(with a(0) = 1)`. */
  private closer: string | undefined;

  constructor(private readonly cursor: Cursor) {}

  parse(): Phrase[] {
    const { cursor, phrases } = this;
    for (;;) {
      const separator = this.separator();
      const { type, offset } = cursor.peek();
      if (type === "end" && this.closer) cursor.expect(this.closer);
      if (type === "end" && phrases.length > 0) return phrases;
      for (const content of this.contents(separator)) phrases.push({ ...content, separator, offset });
    }
  }

  private separator(): string {
    const { cursor } = this;
    const seen: string[] = [];
    for (;;) {
      if (cursor.at(...SEPARATORS)) seen.push(cursor.next().text.toLowerCase());
      else if (this.closer && cursor.accept(this.closer)) this.closer = undefined;
      else if (this.atRemark()) this.closer = CLOSERS.get(cursor.next().text);
      else if (this.atOrCase() && cursor.next()) seen.push(",");
      else if (!cursor.attempt(() => this.skipUnrestricted()))
        return SEPARATORS.find((candidate) => seen.includes(candidate)) ?? "";
    }
  }

  /** Brackets after a statement that hold a condition or a clause, and nothing follows them but another phrase. */
  private atRemark(): boolean {
    const { cursor } = this;
    if (this.closer || this.phrases.length === 0 || !cursor.at("(", "[")) return false;
    const { type, text } = cursor.peek(cursor.closing(0) + 1);
    const isLast = type === "end" || [...SEPARATORS, ...GUARD_WORDS, "where", "with"].includes(text);
    const opensClause = [...GUARD_WORDS, "where", "with"].includes(cursor.peek(1).text);
    const isValue = this.phrases.at(-1)?.kind === "otherwise" || cursor.encloses(new Set(["then"]));
    return isLast && !isValue && (opensClause || (cursor.at("(") && cursor.encloses(CONDITION_WORDS)));
  }

  /** The "or" of `X if n is odd or Y if n is even`. */
  private atOrCase(): boolean {
    return (
      this.cursor.at("or") &&
      !GUARD_WORDS.includes(this.cursor.peek(1).text) &&
      this.phrases.at(-1)?.kind === "guard" &&
      this.cursor.hasAhead("if")
    );
  }

  /** `for all n` restricts nothing. */
  private skipUnrestricted(): true | undefined {
    const { cursor } = this;
    if (!cursor.accept("for") || !acceptQuantifier(cursor) || parseLetters(cursor).length === 0)
      return undefined;
    return cursor.peek().type === "end" || cursor.at(".", ";", ":", ",", "where", "with") || undefined;
  }

  private contents(separator: string): Content[] {
    const { cursor } = this;
    const previous = this.phrases.at(-1);
    if (cursor.accept("else", "otherwise")) return [{ kind: "otherwise" }];
    if (previous && cursor.accept("where")) return [{ kind: "where" }];
    if (previous && cursor.accept("with")) return [{ kind: "with" }];
    if (cursor.at(...GUARD_WORDS) && !atIfCall(cursor)) return [this.announced()];
    if (cursor.accept("unless", "except")) {
      cursor.accept(...GUARD_WORDS, "at");
      return [guard(not(parseGuard(cursor)), true)];
    }
    if (cursor.peek().type === "heading") return [this.headed()];
    const isJoined = separator === "" && cursor.peek(-1).text !== "(";
    if ((previous?.kind === "statement" || previous?.kind === "value") && isJoined) cursor.expected(MORE);
    const condition = cursor.attempt(() => this.unannounced(separator));
    if (condition) return [condition];
    const claims = previous ? cursor.attempt(() => parseClaims(cursor)) : parseClaims(cursor);
    if (claims) return claims.map((statement) => ({ kind: "statement", statement }));
    const value = parseExpression(cursor);
    if (previous?.kind !== "otherwise" && previous?.kind !== "guard")
      cursor.expected('a relation such as "="');
    return [{ kind: "value", value }];
  }

  private get isAfterStatement(): boolean {
    const last = this.phrases.findLast(({ kind }) => kind !== "guard");
    return last?.kind === "statement" || last?.kind === "value";
  }

  private announced(): Content {
    const { cursor } = this;
    const isRange = cursor.next().text.toLowerCase() === "for";
    cursor.accept("that");
    const belongs = (part: Condition) => {
      if (cursor.bracketed.has(part)) return true;
      if (definesTerm(cursor, part)) return false;
      if (!this.isAfterStatement || isPlainGuard(part)) return true;
      if (cursor.at("for")) return !isRange;
      return !(isRange && looksLikeClaim(part)) || (!hasSum(part) && cursor.prefers("furtherCondition"));
    };
    const first = parseGuard(cursor, false, belongs);
    // `for n < 2 and for n > 5` claims it in both places.
    const second = cursor.attempt(() => {
      if (!this.isAfterStatement || !cursor.accept("and") || !cursor.accept("for", "if")) return undefined;
      const other = parseGuard(cursor);
      const isLast = cursor.peek(cursor.at(".") ? 1 : 0).type === "end";
      return isLast && freeVariables(anyOf([first, other])).size === 1 ? other : undefined;
    });
    return guard(second ? anyOf([first, second]) : first, true);
  }

  /** A condition with no "for" or "if" before it. */
  private unannounced(separator: string): Content | undefined {
    const { cursor, phrases } = this;
    const previous = phrases.at(-1);
    // At the start of a sentence, only a colon makes a condition of `n > 0: ...`.
    const opens = !previous || separator === ".";
    if (opens && !cursor.hasAhead(":")) return undefined;
    const found = parseGuard(cursor, false, isPlainGuard);
    if (cursor.at("implies", "iff")) return undefined;
    if (opens) return cursor.at(":") ? guard(found, false) : undefined;
    const isConclusion = !this.isAfterStatement && previous.kind === "guard" && cursor.peek().type === "end";
    if (isConclusion && !phrases.some(({ kind }) => kind === "statement")) return undefined;
    if (isPlainGuard(found)) return guard(found, false);
    const [left, right] = equationSides(found) ?? [];
    const isAside =
      this.closer !== undefined || phrases.some(({ kind }) => kind === "where" || kind === "with");
    if (isAside && left && right && isImaginaryUnit(left, right))
      return guard(relate(left.left, "=", call("sqrt", integer(-1n))), false);
    if (isAside && isRestriction(found)) return guard(found, true);
    // `... for n > 0, omega(n) = 2`, and `For n > 0, omega(n) = 2, ...`
    const mayContinue = previous.kind === "guard" && separator === "," && !cursor.at(...GUARD_WORDS);
    const isDoubtful = mayContinue && this.isAfterStatement && hasOnlyStandardCalls(found) && !hasSum(found);
    return isDoubtful && cursor.prefers("furtherCondition") ? guard(found, false) : undefined;
  }

  private headed(): Content {
    const { cursor } = this;
    const heading = cursor.next().text;
    if (heading === "ordinary" || heading === "exponential" || heading === "dirichlet")
      return { kind: "statement", statement: parseGeneratingFunction(cursor, heading) };
    cursor.accept(",");
    cursor.accept("with");
    const combine = heading.endsWith("additive") ? "sum" : "product";
    return { kind: "rules", combine, completely: heading.startsWith("completely") };
  }
}

export const parsePhrases = (cursor: Cursor): Phrase[] => new Phrases(cursor).parse();

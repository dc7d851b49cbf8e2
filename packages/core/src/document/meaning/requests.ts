/** Matches the comments that are for the next formula with their formulas. */
import { InputError } from "@seqcheck/exact";
import { type Clause, firstLine, lastLine, type Sentence } from "../prose/index.ts";
import type { Aside, Mark, Token } from "../source/index.ts";
import type { Request } from "./comments.ts";
import type { Finding } from "./finding.ts";

export type Input = Sentence | Mark | Aside;
export type Asked = Request & { readonly token: Token };

const isInFile = ({ source }: Token, { sides }: Clause) => sides[0]?.file === source.name;
export const precedes = ({ token }: Asked, clause: Clause): boolean =>
  !isInFile(token, clause) || token.line < firstLine(clause);

/** A comment at the end of a line is about the formula on that line, even if a full stop comes between. */
export function commentsFirst(inputs: readonly Input[]): Input[] {
  const ordered: Input[] = [];
  for (const input of inputs) {
    const previous = ordered.at(-1);
    const isOnLine =
      input.kind === "comment" &&
      previous?.kind === "sentence" &&
      previous.clauses.some(
        (clause) => isInFile(input.token, clause) && lastLine(clause) >= input.token.line,
      );
    ordered.splice(ordered.length - Number(isOnLine), 0, input);
  }
  return ordered;
}

export class Requests {
  private waiting: Asked[] = [];

  add(request: Request, token: Token): void {
    this.waiting.push({ ...request, token });
  }

  /** Those for a clause. One before a display is for all its clauses, which are `siblings`, unless it expects a slip. */
  take(clause: Clause, siblings: readonly Clause[] = [clause]): Asked[] {
    const own = this.waiting.filter(
      ({ token }) => !isInFile(token, clause) || token.line <= lastLine(clause),
    );
    const goesOn = (request: Asked) =>
      siblings.at(-1) !== clause &&
      request.expected !== "refuted" &&
      precedes(request, siblings[0] ?? clause);
    this.waiting = this.waiting.filter((request) => !own.includes(request) || goesOn(request));
    return own;
  }

  takeAll(): Asked[] {
    return this.waiting.splice(0);
  }

  end(): void {
    const token = this.waiting[0]?.token;
    if (token)
      throw new InputError("no formula follows this comment", { file: token.source.name, line: token.line });
  }
}

/** A comment inside a chain is for the steps on its line, or else on the next. */
function targetsOf(request: Asked, findings: readonly Finding[], clause?: Clause): readonly Finding[] {
  const { token, expected } = request;
  const claims = findings.filter(
    (finding) => !("reason" in finding && finding.reason.startsWith("definition")),
  );
  const all = expected && claims.length > 0 ? claims : findings;
  if (!clause || precedes(request, clause)) return expected === "refuted" ? all.slice(0, 1) : all;
  const next = findings.find(({ line, lastLine = line }) => lastLine >= token.line)?.line;
  const own = all.filter(({ line }) => line === next);
  return expected === "refuted" ? own.slice(-1) : own;
}

/** An expected verdict removes every doubt, and a range those about the range. */
export function granted(
  findings: readonly Finding[],
  requests: readonly Asked[],
  clause?: Clause,
): Finding[] {
  return findings.map((finding): Finding => {
    const own = requests.filter((request) => targetsOf(request, findings, clause).includes(finding));
    if (own.length === 0) return finding;
    const { text, file, line, label } = finding;
    if (own.some(({ isSkipped }) => isSkipped))
      return { text, file, line, label, clause, reason: "skipped: as a comment asks" };
    const expected = own.findLast((request) => request.expected)?.expected;
    if (!("step" in finding)) return { ...finding, expected };
    const doubts = expected ? [] : finding.step.doubts.filter(({ isOfRange }) => !isOfRange);
    return { ...finding, expected, step: { ...finding.step, doubts } };
  });
}

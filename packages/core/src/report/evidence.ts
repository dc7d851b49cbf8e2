/** What is said under each result, in every format for people. */
import type { Counterexample, Result } from "../check/result.ts";
import type { ReportedResult } from "./report.ts";

const LONGEST_NUMBER = 60;

function counterexampleOf({ at, left, right, link }: Counterexample, verbose: boolean): string {
  const shown = (text: string) =>
    text.replace(/\d+/g, (digits) =>
      verbose || digits.length <= LONGEST_NUMBER
        ? digits
        : `${digits.slice(0, 20)}...${digits.slice(-20)} (${digits.length} digits)`,
    );
  const point = Object.entries(at).map(([name, value]) => `${name} = ${shown(value)}`);
  const where = [point.length > 0 && `at ${point.join(", ")}`, link && `in relation ${link} of the chain`];
  return `${["fails", ...where].filter(Boolean).join(" ")}: left side ${shown(left)}, right side ${shown(right)}`;
}

function standing({ verdict, expected, passed, change, was, origin }: ReportedResult): string | undefined {
  if (change === "worse") return was ? `worse than the baseline, which has: ${was}` : "not in the baseline";
  if (change === "known") return "a known failure: it is in the baseline";
  if (change === "better") return `better than the baseline, which has: ${was}`;
  if (expected === "refuted" && passed) return "an erratum: expected to be refuted";
  if (passed || verdict === "refuted") return undefined;
  if (expected !== undefined) return `expected: ${expected}`;
  return verdict === "eventually" || origin === "entry" || origin === "document"
    ? "fails in a strict run"
    : undefined;
}

/** A conjecture that is proved, or shown to follow from lines that are not conjectures. That is news. */
export const isSettled = ({ conjecture, certificate, followsFrom, verdict }: Result): boolean =>
  conjecture === true && verdict !== "refuted" && (certificate !== undefined || followsFrom !== undefined);

const bare = (text: string) => text.replace(/[\s*{}]|\.\s*$/g, "");

/** Whether `readAs` says more than the formula does, but for spacing and signs of multiplication. */
export const addsToFormula = ({ readAs, formula }: Pick<Result, "readAs" | "formula">): boolean =>
  readAs !== undefined && !bare(formula).includes(bare(readAs));

export interface Evidence {
  readonly kind:
    | "settled"
    | "from"
    | "counterexample"
    | "reason"
    | "readAs"
    | "repair"
    | "hint"
    | "method"
    | "certificate"
    | "proof"
    | "restsOn"
    | "tested"
    | "relation"
    | "note"
    | "standing";
  readonly text: string;
}

export interface EvidenceOptions {
  /** Give the certificate, and the reading of a result that passes. */
  readonly full?: boolean;
  /** Give long numbers whole. */
  readonly verbose?: boolean;
}

/** The evidence for a verdict, a sentence each, the weightiest first. */
export function evidenceOf(
  result: ReportedResult,
  { full = true, verbose = false }: EvidenceOptions = {},
): Evidence[] {
  const { counterexample, from, method, certificate, range, tested, equivalentTo, followsFrom, passed } =
    result;
  const say = (kind: Evidence["kind"], text: string | false | undefined, label = ""): Evidence[] =>
    text ? [{ kind, text: label + text }] : [];
  const indices = `${tested.toLocaleString("en-US")} ${tested === 1 ? "index" : "indices"}`;
  const test = tested > 0 && `tested at ${indices}${range ? `: ${range}` : ""}`;
  const proof = method && `method: ${method}`;
  const premises = followsFrom?.join(", ");
  return [
    ...say(
      "settled",
      isSettled(result) &&
        (premises ? `this conjecture is settled, given ${premises}` : "this conjecture is settled"),
    ),
    ...say("from", from, "holds from index "),
    ...say("counterexample", counterexample && counterexampleOf(counterexample, verbose)),
    ...say("reason", result.reason),
    ...say("readAs", (full || !passed) && addsToFormula(result) && result.readAs, "read as: "),
    ...say("repair", result.repair, "repair: "),
    ...say("hint", result.hint, "hint: "),
    ...say("relation", !isSettled(result) && premises, "follows from "),
    ...((full || isSettled(result)) && certificate
      ? [
          ...say("method", proof),
          ...say("certificate", certificate.explanation),
          ...say("proof", (verbose || isSettled(result)) && certificate.proof),
          ...certificate.restsOn.flatMap((basis) => say("restsOn", basis, "rests on: ")),
          ...say("tested", test),
        ]
      : say("tested", [proof, test].filter(Boolean).join("; "))),
    ...say("relation", equivalentTo?.join(", "), "proved equivalent to "),
    ...say("note", result.note, "note: "),
    ...say("standing", standing(result)),
  ];
}

export const detailsOf = (result: ReportedResult, options?: EvidenceOptions): string[] =>
  evidenceOf(result, options).map(({ text }) => text);

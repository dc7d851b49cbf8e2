/** What a verdict rests on, in the words of the command's reports, with the mathematics picked out to be typeset. */
import { difference, type Evidence, evidenceOf, type Result } from "@seqcheck/core";
import type { Scope } from "@seqcheck/formula";
import { stepsOf } from "./certificate.ts";
import { formulaPiece, type Phrase, withMathematics } from "./phrase.ts";
import { asSentence } from "./wording.ts";

export interface Sentence {
  readonly kind: Evidence["kind"] | "step";
  readonly phrase: Phrase;
  /** A list of results may keep it folded away. */
  readonly isDetail: boolean;
}

/** Where a kind of sentence has a formula, as the one group of a pattern. */
const FORMULAS: Partial<Record<Evidence["kind"], RegExp>> = {
  // A value that is exact: not one that was shortened, or only bounded.
  counterexample: /(?<=(?:left|right) side )([^\s,.]+(?: [-+] [^\s,.]+)*)(?=, right side|\.$)/,
  // A line of an entry is quoted as it was written.
  restsOn: /(?<=^Rests on: (?!A\d+:)|; and )(.+?)(?=, proved by |, which is |; and |\.$)/,
  readAs: /(?<=^Read as: | is defined by )(.+?)(?=; |\.$)/,
};

/** A page is no run that passes or fails, and typesets a proof's steps in place of its plain text. */
const LEFT_OUT: readonly Evidence["kind"][] = ["standing", "proof"];
const DETAILS: readonly Evidence["kind"][] = ["method", "certificate", "restsOn", "tested"];

/** The original above its repair, each with its own side of the difference marked. */
function repairOf({ formula, repairOf = formula, repair = repairOf }: Result): Phrase[] {
  const stretches = difference(repairOf, repair);
  const side = (label: string, change: "removed" | "added"): Phrase => [
    { label },
    ...stretches.flatMap(({ kind, text: code }) =>
      kind === "same" ? { code } : kind === change ? { code, change } : [],
    ),
  ];
  const removes = stretches.some(({ kind }) => kind === "removed");
  return [...(removes ? [side("Written", "removed")] : []), side("Repair", "added")];
}

function phraseOf({ kind, text }: Evidence, scope?: Scope): Phrase {
  const [sentence, pattern] = [asSentence(text), FORMULAS[kind]];
  return (pattern ? sentence.split(pattern) : [sentence]).flatMap((part, i) =>
    i % 2 === 0 ? withMathematics(part) : formulaPiece(part, scope),
  );
}

/** The weightiest first. `scope` says what names mean. */
export function sentencesOf(result: Result, scope?: Scope): Sentence[] {
  const isTrue = result.verdict === "proved" || result.verdict === "holds";
  return evidenceOf({ ...result, passed: true })
    .filter(({ kind }) => !LEFT_OUT.includes(kind))
    .flatMap((evidence): Sentence[] => {
      const { kind } = evidence;
      const isDetail = DETAILS.includes(kind) || (isTrue && kind === "readAs");
      const phrases = kind === "repair" ? repairOf(result) : [phraseOf(evidence, scope)];
      const steps = kind === "certificate" && result.certificate ? stepsOf(result.certificate) : [];
      return [
        ...phrases.map((phrase) => ({ kind, phrase, isDetail })),
        ...steps.map((phrase): Sentence => ({ kind: "step", phrase, isDetail })),
      ];
    });
}

import {
  checkFormula,
  decodeFile,
  definedScope,
  InputError,
  readBfile,
  readTerms,
  type Terms,
} from "@seqcheck/core";
import { formulaPiece } from "../../../lib/phrase.ts";
import { sequenceUrl } from "../../../lib/url.ts";
import type { Findings, Question } from "../messages.ts";
import { loadScope } from "../scope.ts";
import { inField, integerIn } from "./fields.ts";
import { findingOf } from "./findings.ts";

async function subjectOf({ against, terms = "", offset, file }: Question): Promise<Terms | undefined> {
  if (against === undefined) return undefined;
  if (against === ":terms") {
    const first = integerIn("First index", offset);
    return inField("Terms", () => readTerms(terms, first));
  }
  if (against === ":file") {
    if (!file) throw new InputError("Choose a b-file: an address cannot hold one.");
    const text = await decodeFile(new Uint8Array(await file.arrayBuffer()), file.name);
    return readBfile(text, { file: file.name });
  }
  const reply = await fetch(sequenceUrl(against, "bfile.txt"));
  if (!reply.ok) throw new InputError(`The terms of ${against} could not be loaded.`);
  return readBfile(await reply.text());
}

const siteScope = loadScope();

export async function answer(question: Question, onProgress: (done: number) => void): Promise<Findings> {
  const { formula, definitions } = question;
  const to = integerIn("Up to index", question.to);
  const [subject, scope] = [await subjectOf(question), await siteScope];
  const results = checkFormula(formula, { subject, scope, definitions, to, onProgress });
  const names = definedScope(definitions, scope);
  const findings = results.map((result) => ({
    ...findingOf(result, names),
    statement: results.length > 1 ? [formulaPiece(result.formula, names, true)] : undefined,
  }));
  return { kind: "findings", findings };
}

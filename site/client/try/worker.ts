import {
  checkFormula,
  decodeFile,
  InputError,
  readBfile,
  readTerms,
  type Terms,
  type Verdict,
} from "@seqcheck/core";
import { evaluateInteger } from "@seqcheck/formula";
import { sequenceUrl } from "../../lib/url.ts";
import { evidenceOf } from "../../lib/wording.ts";
import { serve } from "../job.ts";
import { loadScope } from "./scope.ts";

/** The form's fields, as typed. */
export interface Question {
  readonly formula?: string;
  /** `:terms`, `:file`, or the id of one of the site's sequences. */
  readonly against?: string;
  readonly terms?: string;
  readonly offset?: string;
  readonly to?: string;
  readonly file?: File;
  readonly definitions: readonly string[];
}

export interface Finding {
  readonly formula: string;
  readonly verdict: Verdict;
  readonly details: readonly string[];
}

function inField<T>(field: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${field}: ${error.message}`, error.place) : error;
  }
}

const integerIn = (field: string, text?: string) =>
  text?.trim() ? inField(field, () => evaluateInteger(text)) : undefined;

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

const scope = loadScope();

serve(async (question: Question, onProgress): Promise<Finding[]> => {
  const { formula = "", definitions } = question;
  const to = integerIn("Test up to", question.to);
  const subject = await subjectOf(question);
  const results = checkFormula(formula, { subject, scope: await scope, definitions, to, onProgress });
  return results.map((result) => ({
    formula: result.formula,
    verdict: result.verdict,
    details: evidenceOf(result, true),
  }));
});

/** Verdicts: a card for a typed formula, and a list for an entry or a document. */
import type { Sentence } from "../../../lib/evidence.ts";
import { MEANINGS } from "../../../lib/wording.ts";
import { element, verdictBadge } from "../../dom.ts";
import type { Finding, Findings } from "../messages.ts";
import { copyButton, statementOf, typeset } from "./parts.ts";

const evidenceOf = (sentences: readonly Sentence[]) =>
  element(
    "div",
    { class: "evidence scrolls" },
    ...sentences.map(({ kind, phrase }) => typeset("p", { "data-kind": kind }, phrase)),
  );

const buttonsOf = ({ copies }: Finding) =>
  Object.entries(copies).flatMap(([name, text]) => (text ? copyButton(name, text) : []));

function card(finding: Finding): HTMLElement {
  const { verdict, statement, sentences } = finding;
  return element(
    "article",
    { "data-verdict": verdict },
    element(
      "p",
      { class: "row" },
      verdictBadge(verdict),
      element("span", { class: "small" }, MEANINGS[verdict]),
    ),
    statement ? statementOf(statement) : "",
    evidenceOf(sentences),
    ...buttonsOf(finding),
  );
}

function row(finding: Finding): HTMLElement {
  const { verdict, place = "", statement = [], sentences } = finding;
  const details = sentences.filter(({ isDetail }) => isDetail);
  const summary = details.some(({ kind }) => kind === "certificate") ? "The proof" : "How it was checked";
  return element(
    "li",
    { "data-verdict": verdict },
    element("div", {}, verdictBadge(verdict), element("div", { class: "small" }, place)),
    element(
      "div",
      {},
      statementOf(statement),
      evidenceOf(sentences.filter(({ isDetail }) => !isDetail)),
      details.length > 0
        ? element("details", { class: "small" }, element("summary", {}, summary), evidenceOf(details))
        : "",
      ...buttonsOf(finding),
    ),
  );
}

export const findingsOf = ({ summary, findings }: Findings): HTMLElement[] =>
  summary
    ? [element("p", { class: "summary" }, summary), element("ul", { class: "bare" }, ...findings.map(row))]
    : findings.map(card);

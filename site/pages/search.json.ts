/** Everything that can be found, for the search page to index in the browser. */
import type { Block } from "@seqcheck/core";
import type { Findable } from "../client/search/findable.ts";
import { collection, errata, resultOf, sequences, subtitleOf, titleOf } from "../lib/collection.ts";
import { mainPages, SECTIONS_TITLE } from "../lib/navigation.ts";
import { plain, textOf } from "../lib/notation.ts";
import { firstTerms } from "../lib/terms.ts";
import { claimUrl, sectionUrl, sequenceUrl, url } from "../lib/url.ts";

/** In characters: over a thousand terms of a sequence that grows slowly. */
const TERMS_WIDTH = 6000;

const inWords = (texts: readonly (string | undefined)[]) => texts.map((text) => plain(text ?? "")).join(" ");

const proseOf = (block: Block) =>
  block.kind === "prose" ? block.text : block.kind === "figure" ? block.caption : undefined;

const findables: Findable[] = [
  ...sequences.map((sequence) => ({
    kind: "Sequence",
    url: sequenceUrl(sequence.id),
    names: [sequence.id, sequence.binding.name, sequence.oeis?.id ?? []].flat(),
    title: `${sequence.id}: ${sequence.name}`,
    text: inWords([...sequence.comments, ...sequence.examples, ...sequence.crossrefs, ...sequence.keywords]),
    terms: { offset: `${sequence.offset}`, values: firstTerms(sequence, TERMS_WIDTH).map(String) },
  })),
  ...collection.sections.map(({ id, title, summary, blocks }) => ({
    kind: SECTIONS_TITLE,
    url: sectionUrl(id),
    names: [id],
    title,
    text: inWords([summary, ...blocks.map(proseOf)]),
  })),
  ...collection.claims.map((claim) => ({
    kind: errata.includes(claim) ? "Erratum" : "Claim",
    url: claimUrl(claim.id),
    names: [claim.id],
    title: titleOf(claim),
    text: `${textOf(claim)}. ${inWords([claim.note, claim.erratum?.explanation])} ${subtitleOf(claim) ?? ""}`,
    verdict: resultOf(claim.id).verdict,
  })),
  ...mainPages.map(({ path, title, summary }) => ({
    kind: "Page",
    url: url(path),
    names: [],
    title,
    text: summary,
  })),
];

export const GET = () => Response.json(findables);

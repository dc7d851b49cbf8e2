import { extras } from "#extras";
import { collection, errata, isDocument, sequences } from "./collection.ts";

const when = <T>(items: readonly unknown[], page: T): T[] => (items.length > 0 ? [page] : []);

export const SECTIONS_TITLE = isDocument ? "Sections" : "Theorems";

/** The main pages. One that would be empty is left out. */
export const mainPages = [
  ...when(sequences, {
    path: "sequences/",
    title: "Sequences",
    summary: "Terms, formulas, plots and b-files.",
  }),
  ...when(collection.sections, {
    path: "theorems/",
    title: SECTIONS_TITLE,
    summary: "Statements and derivations, each line with its verdict.",
  }),
  ...when(errata, {
    path: "errata/",
    title: "Errata",
    summary: "Each false statement as printed, with its counterexample.",
  }),
  {
    path: "report/",
    title: "Report",
    summary: "The consistency report: every claim, how far it was tested and how it was proved.",
  },
  ...extras.pages,
  {
    path: "try/",
    title: "Try a formula",
    summary:
      "Check a formula, an entry or a piece of LaTeX, guess from terms, or make a b-file, in your browser.",
  },
];

import type { Verdict } from "@seqcheck/core";

export const MEANINGS: Readonly<Record<Verdict, string>> = {
  proved: "True at every index of its domain, by a decision procedure.",
  holds: "True at every index tested: evidence, not a proof.",
  eventually: "False at a few first indices, then true at every one tested.",
  refuted: "False, with the least counterexample found.",
  undecided: "Not checked, for the reason given.",
};

export const count = (n: number, one: string, many = `${one}s`): string =>
  `${n.toLocaleString("en-US")} ${n === 1 ? one : many}`;

export const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const asSentence = (text: string): string => capitalized(text).replace(/\.?$/, ".");

/** As in `12 proved` and `3 hold`. */
export const tallyOf = (verdict: Verdict, total: number): string =>
  `${total} ${verdict === "holds" && total !== 1 ? "hold" : verdict}`;

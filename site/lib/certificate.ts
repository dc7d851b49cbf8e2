/** The equations of a certificate, in the order in which a reader would verify them. */
import type { Result } from "@seqcheck/core";
import { formulaPiece, type Phrase } from "./phrase.ts";

type Certificate = NonNullable<Result["certificate"]>;

/** Its names are its own, so no scope gives them a meaning. */
const shown = (formula: string) => formulaPiece(formula, undefined, true);

export function stepsOf({ lemmas = [], inductions = [] }: Certificate): Phrase[] {
  return [
    ...lemmas.flatMap(({ subject, equation, certificate }) => [
      ["Let ", shown(subject), "."],
      ["Then ", shown(equation), certificate ? "," : "."],
      ...(certificate ? [["with the certificate ", shown(certificate), "."]] : []),
    ]),
    ...inductions.flatMap(({ subject, recurrence, initialValues }) => {
      const values = initialValues.flatMap((value, i) => [i > 0 ? ", " : "It starts with ", shown(value)]);
      return [
        ["The difference of the sides is ", shown(subject), "."],
        ["It satisfies ", shown(recurrence), "."],
        ...(values.length > 0 ? [[...values, "."]] : []),
      ];
    }),
  ];
}

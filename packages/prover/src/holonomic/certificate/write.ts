/** A finished proof as a certificate. */
import { build, type Definition, descendants, type Expr, type Node, toText } from "@seqcheck/formula";
import type { Certificate, Induction, Lemma, Move } from "../../common/outcome.ts";
import * as L from "../algebra/linear.ts";
import { type Linear, N } from "../algebra/linear.ts";
import type { Relation, Sequence, Source } from "../terms/types.ts";
import type { Letters } from "./expressions.ts";
import { isNamed, type Names, sourceText, Writer } from "./lemmas.ts";

const { binary, call, integer, plus, proposition, relate, variable } = build;

/** The proof that a difference is 0 for all n >= start. */
export interface Argument {
  readonly difference: Source;
  readonly letters: Letters;
  readonly relation: Relation;
  /** The values of n at which it was seen to be 0. */
  readonly initial: readonly bigint[];
  readonly uses: readonly Sequence[];
}

export interface Proof {
  readonly plan: readonly Move[];
  readonly inductions: readonly Argument[];
}

const MAX_LISTED = 4;

const PARAMETERS =
  "Each case below covers a part of the domain, after a linear change of variables. " +
  "The variables other than the index are natural numbers, and the equations hold for indeterminates in their place.";

/** Names that are none of those in these trees. */
export function namesBeside(trees: readonly Node[]): Names {
  const taken = new Set(
    trees
      .flatMap(descendants)
      .flatMap((node) => ("name" in node ? [node.name] : "variable" in node ? [node.variable] : [])),
  );
  const fresh = (letters: string) => {
    let name = [...letters].find((letter) => !taken.has(letter));
    for (let i = 1; !name || taken.has(name); i++) name = `${letters[0]}${i}`;
    taken.add(name);
    return name;
  };
  const given = new Map<string, string>();
  const [difference, summand, certificate, series] = ["dfg", "FH", "GR", "yY"].map(fresh) as [
    string,
    string,
    string,
    string,
  ];
  const of = (text: string, isSum: boolean) => {
    if (!given.has(text)) given.set(text, fresh(isSum ? "SUVW" : "uvw"));
    return given.get(text) as string;
  };
  return { difference, summand, certificate, series, of };
}

/** The sequences, each after those that it uses. */
function inOrder(sequences: readonly Sequence[], ordered = new Set<Sequence>()): Set<Sequence> {
  for (const sequence of sequences) if (!ordered.has(sequence)) inOrder(sequence.uses, ordered).add(sequence);
  return ordered;
}

function lemmaText(
  { kind, subject, equation, certificate }: Lemma,
  sequence: Sequence,
  isFirst: boolean,
): string {
  if (kind === "telescoping") return `Let ${subject} and ${certificate}. Then ${equation}.`;
  if (kind === "differential equation") return `The series ${subject} satisfies ${equation}.`;
  if (!isFirst) return `Likewise ${equation}.`;
  if (isNamed(sequence)) return `By definition, ${equation}.`;
  const how = {
    sum: "Summing over k, with the terms outside those ranges written out, gives",
    series: "Comparing coefficients gives",
    closure: "It satisfies",
    product: "By definition,",
    definition: "",
  }[sequence.reason.kind];
  return `Let ${subject}. ${how} ${equation}.`;
}

function inductionText({ subject, recurrence, initialValues }: Induction): string {
  const shown =
    initialValues.length > MAX_LISTED ? [initialValues[0], "...", initialValues.at(-1)] : initialValues;
  const start = shown.length > 0 ? ` Direct computation gives ${shown.join(", ")}.` : "";
  return `Let ${subject}. It follows that ${recurrence}, and the leading coefficient does not vanish there.${start} So it is 0 throughout, by induction.`;
}

function definitionText({ name, clauses }: Definition): string {
  const equations = clauses.map(({ patterns, when, body }) => {
    const args = patterns.map(({ variable: letter, scale, shift }): Expr => {
      if (letter === undefined) return integer(shift);
      return plus(scale === 1n ? variable(letter) : binary("*", integer(scale), variable(letter)), shift);
    });
    return toText(proposition(relate(call(name, ...args), "=", body), when));
  });
  return `Given ${equations.join(", ")}.`;
}

function explain(all: readonly Argument[], lemmas: readonly Lemma[]): string {
  const order = Math.max(...all.map(({ relation }) => relation.coefficients.length - 1));
  const means = [
    lemmas.some(({ kind }) => kind === "telescoping") && "creative telescoping",
    lemmas.some(({ kind }) => kind === "differential equation") && "the differential equation of a series",
  ].filter(Boolean);
  const values = all.reduce((sum, { initial }) => sum + initial.length, 0);
  const where = all.length > 1 ? `In each of ${all.length} cases the` : "The";
  const what =
    order === 0
      ? "reduces to 0 from some index on"
      : `satisfies a linear recurrence with polynomial coefficients, of order ${all.length > 1 ? "at most " : ""}${order}`;
  const how = means.length > 0 ? `, by ${means.join(" and ")}` : "";
  const rest =
    values === 0
      ? ""
      : ` It is 0 at the ${values === 1 ? "one index" : `${values} indices`} before that takes hold, and so at all.`;
  return `${where} difference of the two sides ${what}${how}.${rest}`;
}

export function writeCertificate(
  { plan, inductions: all }: Proof,
  names: Names,
  given: readonly Definition[],
): Omit<Certificate, "restsOn"> {
  const lemmas = new Map<string, Lemma>();
  const lines = given.map(definitionText);
  if (plan.length > 0) lines.push(PARAMETERS);
  const inductions = all.map(({ difference, letters, relation, initial, uses }): Induction => {
    const writer = new Writer(letters, names);
    for (const sequence of inOrder(uses)) {
      writer.lemmas(sequence).forEach((lemma, i, own) => {
        const key = JSON.stringify(lemma);
        if (!lemmas.has(key))
          lines.push(
            lemmaText(lemma, sequence, own[i - 1]?.kind !== "recurrence").replace(
              "over k,",
              `over ${letters.at(-1)},`,
            ),
          );
        lemmas.set(key, lemma);
      });
    }
    const d = (index: Linear) => call(names.difference, writer.linear(index));
    const induction = {
      subject: `${toText(d(L.variable(N)))} = ${sourceText(difference, letters)}`,
      recurrence: writer.relation(relation, 1n, d),
      initialValues: initial.map((n) => `${toText(d(L.constant(n)))} = 0`),
    };
    lines.push(inductionText(induction));
    return induction;
  });
  const list = [...lemmas.values()];
  return {
    method: "P-recursive",
    explanation: explain(all, list),
    lemmas: list,
    inductions,
    ...(plan.length > 0 && { plan }),
    proof: lines.join("\n"),
  };
}

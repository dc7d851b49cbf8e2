import { type Sequence, sequences, term } from "@seqcheck/core";
import type { Command } from "commander";
import { formatOption, print, printJson } from "../output.ts";

const FIRST_TERMS = 16;

const firstTerms = ({ name, offset }: Sequence): bigint[] =>
  Array.from({ length: FIRST_TERMS }, (_, i) => term(name, offset + BigInt(i)));

function describe(sequence: Sequence): string {
  const { name, aliases, title, offset, oeis, methods } = sequence;
  const facts = [`offset ${offset}`];
  if (oeis) facts.push(oeis.shift === 0 ? oeis.id : `${oeis.id}(n+${oeis.shift})`);
  if (aliases.length > 0) facts.push(`also written ${aliases.join(", ")}`);
  if (methods.length > 1) facts.push(`methods: ${methods.map((method) => method.name).join(", ")}`);
  return `${name.padEnd(5)}${title}\n     ${firstTerms(sequence).join(", ")}, ...\n     ${facts.join("; ")}\n`;
}

const toJson = (sequence: Sequence) => ({
  name: sequence.name,
  aliases: sequence.aliases,
  title: sequence.title,
  offset: Number(sequence.offset),
  oeis: sequence.oeis?.id,
  shift: sequence.oeis?.shift,
  terms: firstTerms(sequence).map(String),
  methods: sequence.methods.map(({ name, description, limit }) => ({ name, description, limit })),
});

export function define(command: Command): void {
  command
    .description("list the built-in sequences")
    .addOption(formatOption("text", "json"))
    .action(({ format }: { format: string }) =>
      format === "json"
        ? printJson({ version: 1, sequences: sequences.map(toJson) })
        : print(sequences.map(describe).join("")),
    );
}

/** A statement as it was understood: `readAs`. */
import {
  type Binding,
  build,
  calls,
  freeVariables,
  isData,
  type Scope,
  type Statement,
  standardFunction,
  toText,
} from "@seqcheck/formula";
import type { Scan } from "./scan.ts";
import { assumedBounds } from "./verdict.ts";

const { allOf, proposition } = build;

/** A longer definition is only named. */
const LONGEST_DEFINITION = 160;

function clausesOf(binding: Extract<Binding, { kind: "definition" }>): string {
  const equations = binding.clauses.map(({ patterns, body, when }) => {
    const args = patterns.map(({ variable: name, scale, shift }) => {
      if (name === undefined) return build.integer(shift);
      const n = build.variable(name);
      return build.plus(scale === 1n ? n : build.binary("*", build.integer(scale), n), shift);
    });
    return toText(proposition(build.relate(build.call(binding.name, ...args), "=", body), when));
  });
  return equations.join(", ");
}

export function meaningOf(binding: Binding): string | undefined {
  if (binding.about) return binding.about;
  if (isData(binding)) {
    const start = binding.first === undefined ? "" : ` from index ${binding.first}`;
    return `given by ${binding.size} term${binding.size === 1 ? "" : "s"}${start}`;
  }
  if (binding.kind !== "definition") return undefined;
  const text = clausesOf(binding);
  return text.length <= LONGEST_DEFINITION ? `defined by ${text}` : "as defined";
}

/** What a name means, unless it is a standard function under its own name. */
function gloss(name: string, arity: number, scope: Scope): string | undefined {
  const binding = scope.lookup(name, arity);
  if (binding) return meaningOf(binding);
  const standard = standardFunction(name, arity);
  if (standard?.name === "log" && name !== "ln")
    return scope.logBase ? `to base ${scope.logBase}` : "natural";
  return standard && name.length < 3 && standard.name !== name ? standard.name : undefined;
}

function glossary(statement: Statement, scope: Scope): string[] {
  const named = calls(statement).map(({ name, args }) => [name, args.length] as const);
  const meanings = [...(statement.kind === "proposition" ? [] : [["a", 1] as const]), ...named].flatMap(
    ([name, arity]) => {
      const meaning = gloss(name, arity, scope);
      return meaning ? `${name} is ${meaning}` : [];
    },
  );
  return [...new Set(meanings)];
}

/** The statement with its whole domain, then what each name in it means, with semicolons between. */
export function readingOf(statement: Statement, scope: Scope, scan?: Scan): string {
  const whole =
    scan && statement.kind === "proposition"
      ? (scan.task.reals?.original ??
        proposition(scan.task.proposition.claim, allOf([assumedBounds(scan, false), scan.region.domain])))
      : statement;
  const isEuler = freeVariables(statement).has("e") && !scan?.region.axes.some(({ name }) => name === "e");
  const constants = isEuler && statement.kind !== "multiplicative" ? ["e is exp(1)"] : [];
  return [toText(whole), scan?.task.remark ?? [], glossary(statement, scope), constants].flat().join("; ");
}

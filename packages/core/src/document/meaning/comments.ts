/** What an author can tell seqcheck in a comment. */
import { attempt, InputError } from "@seqcheck/exact";
import {
  build,
  define,
  inline,
  type Proposition,
  parseCondition,
  parseFormula,
  resolveLocals,
  unknownsOf,
} from "@seqcheck/formula";
import { builtinBinding } from "../../collection/index.ts";
import type { Token } from "../source/index.ts";
import type { Given } from "../verdict/index.ts";
import type { Context } from "./context.ts";
import type { Located } from "./finding.ts";
import { type Glossary, keyOf, spell } from "./glossary.ts";

/** What a comment asks for the next formula. */
export interface Request {
  readonly given?: Given;
  readonly expected?: Located["expected"];
  readonly isSkipped?: true;
}

export interface Listener {
  readonly glossary: Glossary;
  readonly context: Context;
  isOff: boolean;
}

export interface Instruction {
  readonly pattern: RegExp;
  readonly example: string;
  /** Gets what the pattern captured. It changes the reader's state, or makes a request. */
  obey(argument: string, listener: Listener): Request | undefined;
}

const isSetting = (part: Proposition["claim"]) => {
  const [head, body] = build.equationSides(part) ?? [];
  return head?.kind === "variable" && body !== undefined && !unknownsOf(body).includes(head.name);
};

function givenIn(text: string, { parsing: scope }: Glossary): Given {
  const parts = build.conjuncts(parseCondition(text, { scope }));
  return {
    ranges: parts.filter((part) => !isSetting(part)),
    settings: parts.filter(isSetting).map((part) => build.proposition(part)),
  };
}

function defineNames(text: string, { glossary, context }: Listener): undefined {
  const { statements: written, where } = parseFormula(text, { scope: glossary.parsing });
  const equations = resolveLocals({ statements: written, where }, glossary.parsing).statements.map(
    (statement) => {
      const [head] = (statement.kind === "proposition" && build.equationSides(statement.claim)) || [];
      if (statement.kind === "proposition" && (head?.kind === "call" || head?.kind === "variable"))
        return { statement, head };
      throw new InputError("expected an equation such as f(n) = ... or c = ...");
    },
  );
  const heads = equations.flatMap(({ head }) => (head.kind === "call" ? head : []));
  const isOwn = (name: string) => heads.some((head) => head.name === name);
  const unknown = equations
    .map(({ statement }) => glossary.unknownIn(statement, ({ name }) => isOwn(name)))
    .find(Boolean);
  if (unknown) throw new InputError(`unknown function: ${spell(unknown)}`);
  for (const { statement, head } of equations)
    if (head.kind === "variable") context.fix(head.name, statement);
  if (heads.length === 0) return;
  const { scope: outer, notation } = glossary.namesIn(equations.map(({ statement }) => statement));
  const others = notation.filter(
    ({ claim }) =>
      !heads.some((head) => keyOf(head) === keyOf(build.equationSides(claim)?.[0] as typeof head)),
  );
  const clauses = equations.flatMap(({ statement, head }) =>
    head.kind === "call" ? inline(statement, [...others, ...context.fixed]) : [],
  );
  const [only] = clauses;
  const isNotation =
    only &&
    clauses.length === 1 &&
    !only.domain &&
    heads[0]?.args.every(({ kind }) => kind === "variable") &&
    unknownsOf(only).length > heads[0].args.length;
  const scope = isNotation ? undefined : define(clauses, outer);
  for (const { name, args } of heads) {
    glossary.pin(name, args.length, {
      source: "comment",
      binding: scope?.lookup(name, args.length),
      notation: scope ? undefined : only,
    });
  }
}

function useBuiltins(text: string, { glossary }: Listener): undefined {
  for (const [, signature = "", name = ""] of text.matchAll(/\\?(([^\s,(\\]+)(?:\([^()]*\))?)/g)) {
    const binding = builtinBinding(name, signature);
    glossary.pin(name, binding.arity, { source: "comment", binding });
  }
}

export const INSTRUCTIONS: readonly Instruction[] = [
  { pattern: /^(?:define|let)\s+(.+)/s, example: "define f(0) = 1, f(n) = n*f(n-1)", obey: defineNames },
  { pattern: /^use\s+(.+)/s, example: "use r, t(i,j)", obey: useBuiltins },
  {
    pattern: /^forget\s+(.+)/s,
    example: "forget f",
    obey(text, { glossary, context }): undefined {
      for (const name of text.match(/[^\s,\\]+/g) ?? []) {
        glossary.forget(name);
        context.fix(name, undefined);
      }
    },
  },
  {
    pattern: /^log\s+base\s+(e|[2-9]|[1-9]\d+)$/,
    example: "log base 2",
    obey(base, { glossary }): undefined {
      glossary.logBase = base === "e" ? undefined : BigInt(base);
    },
  },
  {
    pattern: /^assume\s+(.+)/s,
    example: "assume n >= 1",
    obey: (text, { glossary, context }) => void context.assume(givenIn(text, glossary)),
  },
  {
    pattern: /^for\s+(.+)/s,
    example: "for 0 <= k <= n",
    obey: (text, { glossary }) => ({ given: givenIn(text, glossary) }),
  },
  {
    pattern: /^expect\s+(proved|holds|refuted)$/,
    example: "expect holds",
    obey: (verdict) => ({ expected: verdict as Located["expected"] }),
  },
  { pattern: /^(skip)\b/, example: "skip", obey: () => ({ isSkipped: true }) },
  {
    pattern: /^(off|on)$/,
    example: "off",
    obey(word, listener): undefined {
      listener.isOff = word === "off";
    },
  },
];

/** A comment that cannot be obeyed is an `InputError`: to pass over it would check something other than was asked. */
export function obey(text: string, { source, line }: Token, listener: Listener): Request | undefined {
  const refuse = (message: string): never => {
    throw new InputError(`in the comment "${text.slice(0, 60)}": ${message}`, { file: source.name, line });
  };
  for (const { pattern, obey } of INSTRUCTIONS) {
    const argument = pattern.exec(text)?.[1];
    if (argument !== undefined)
      return attempt(
        () => obey(argument, listener),
        ({ message }) => refuse(message),
      );
  }
  return refuse(`expected one like these: ${INSTRUCTIONS.map(({ example }) => example).join("; ")}`);
}

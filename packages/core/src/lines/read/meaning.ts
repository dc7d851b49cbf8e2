/** One meaning of a name. It is *stated* if the line gives it in words or the entry has settled it; any other is a *guess*. */
import { attempt } from "@seqcheck/exact";
import {
  type Binding,
  build,
  type Call,
  type Proposition,
  parseFormula,
  type Statement,
} from "@seqcheck/formula";

export interface Meaning {
  /** The name and its number of arguments: `F/1`. */
  readonly key: string;
  /** For the reader. */
  readonly text: string;
  readonly where: readonly Proposition[];
  readonly bindings?: readonly Binding[];
  readonly isStated?: boolean;
  /** It is in the words of the entry, and may have unknown names of its own. */
  readonly isBorrowed?: boolean;
}

export const PARAMETERS = ["", "(u)", "(u, v)", "(u, v, w)"];

export const parts = (key: string) =>
  [key.slice(0, key.indexOf("/")), Number(key.slice(key.indexOf("/") + 1))] as const;
export const keyOf = ({ name, args }: Call) => `${name}/${args.length}`;

/** `F(u)` for `F/1`. */
function headFor(key: string): string {
  const [name, arity] = parts(key);
  return name + (PARAMETERS[arity] ?? "");
}

/** Whether a text applies the name to arguments. */
export const mentions = (text: string, key: string): boolean =>
  new RegExp(`(?<![A-Za-z_])${parts(key)[0]}[(_]`).test(text);

/** The same few equations are wanted in entry after entry. */
const equations = new Map<string, readonly Proposition[]>();
const MAX_KEPT = 2_000;

/** The meaning that `body`, a formula in u, v and w, gives to a name. */
export function meaning(key: string, body: string, isStated = false): Meaning {
  const text = `${headFor(key)} = ${body}`;
  if (text === `${body} = ${body}`) return { key, text: `the usual ${parts(key)[0]}`, where: [], isStated };
  const where =
    equations.get(text) ?? attempt(() => parseFormula(text).statements.filter(isProposition)) ?? [];
  if (equations.size < MAX_KEPT) equations.set(text, where);
  return { key, text, where, isStated };
}

export const isProposition = (statement: Statement): statement is Proposition =>
  statement.kind === "proposition";

/** The name as another for the entry's own sequence or table. */
export const ownMeaning = (key: string): Meaning => meaning(key, key.endsWith("/1") ? "a(u)" : "T(u, v)");

/** Whether an entry's name, such as "Lucas numbers L(n)", may be saying what it calls its sequence. */
export const isIntroduced = (name: string, key: string): boolean =>
  mentions(name, key) && !mentions(name, "a/1");

/** The name that an equation has on its left. */
export function headOf(statement: Statement): string | undefined {
  const [head] = (isProposition(statement) && build.equationSides(statement.claim)) || [];
  return head?.kind === "call" ? keyOf(head) : head?.kind === "variable" ? `${head.name}/0` : undefined;
}

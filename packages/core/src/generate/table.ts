/** Triangles and arrays: what `T(n, k) = ...` or a generating function in two variables defines. */
import { type Assumption, InputError, least } from "@seqcheck/exact";
import {
  build,
  type Call,
  type Clause,
  calls,
  type Definition,
  define,
  type Expr,
  extendScope,
  type GeneratingFunction,
  type Native,
  type Proposition,
  type Statement,
  unknownsOf,
} from "@seqcheck/formula";
import type { Resolved } from "./binding.ts";

const { binary, call, equationSides, integer, proposition, relate, variable } = build;

/** A table's equations, and what they show of where it starts. */
export interface Table {
  readonly definition: Definition;
  /** The clauses that the formula states. The table has a cell wherever one applies, if they bound its rows. */
  readonly stated: readonly Clause[];
  /** The least row and the least column in which a value is given. */
  readonly firstRow?: bigint;
  readonly firstColumn?: bigint;
  readonly note?: string;
}

const [n, k] = [variable("n"), variable("k")];

/** Of two variables, the one that comes first here counts the rows. */
const ROW_VARIABLES = ["x", "z", "t"];

function ofSeries(
  { sides: [body], type }: GeneratingFunction,
  names: readonly string[],
): [Proposition, string] {
  const x = ROW_VARIABLES.find((name) => names.includes(name)) ?? (names[0] as string);
  const y = names.find((name) => name !== x) as string;
  const row: Expr = { kind: "coefficient", variable: x, index: n, body: body as Expr };
  const cell: Expr = { kind: "coefficient", variable: y, index: k, body: row };
  const isExponential = type === "exponential";
  const value = isExponential ? binary("*", call("factorial", n), cell) : cell;
  const note = `T(n, k) is read as the coefficient of ${x}^n*${y}^k${isExponential ? "/n!" : ""}`;
  return [proposition(relate(call("T", n, k), "=", value)), note];
}

const headOf = (statement: Statement): Call | undefined => {
  const head = statement.kind === "proposition" ? equationSides(statement.claim)?.[0] : undefined;
  return head?.kind === "call" ? head : undefined;
};

/** No formula can spell this name. */
const OUTSIDE = "outside the table";

function zeroOutside(name: string): Native {
  const assumption: Assumption = { note: `${name} is taken as 0 outside the table`, isRisky: false };
  const apply: Native["apply"] = (_, budget) => {
    budget.assume([assumption]);
    return 0n;
  };
  return { kind: "native", name: OUTSIDE, arity: 0, apply };
}

/** By custom a recurrence reads 0 beyond the edges. A first row given for every k shows that there is no right edge. */
function withEdges({ definition, stated, firstRow, firstColumn }: Table, isTriangle: boolean): Definition {
  const { name } = definition;
  const recurs = ({ body }: Clause) =>
    calls(body).some((term) => term.name === name && term.args.length === 2);
  if (!stated.some(recurs)) return definition;
  const [top, left] = [firstRow ?? firstColumn ?? 0n, firstColumn ?? 0n];
  const hasFullRow = stated.some(({ patterns: [row, column] }) => !row?.variable && column?.variable);
  const beyond = [
    relate(n, "<", integer(top)),
    relate(k, "<", integer(left)),
    ...(isTriangle && !hasFullRow ? [relate(k, ">", build.plus(n, left > top ? left - top : 0n))] : []),
  ];
  const patterns = ["n", "k"].map((letter) => ({ variable: letter, scale: 1n, shift: 0n }));
  const edge: Clause = { patterns, when: { kind: "or", operands: beyond }, body: call(OUTSIDE) };
  const isGeneral = (clause: Clause) => recurs(clause) && !clause.when;
  const clauses = [...stated.filter((clause) => !isGeneral(clause)), edge, ...stated.filter(isGeneral)];
  const own: Definition[] = [];
  const scope = extendScope(extendScope(definition.scope, [zeroOutside(name)]), own);
  own.push({ ...definition, clauses, scope });
  return own[0] as Definition;
}

/** Nothing if the statements define a sequence of one index. */
export function readTable({ statements, scope }: Resolved, isTriangle: boolean): Table | undefined {
  const [first] = statements;
  const names = first?.kind === "generating-function" && !first.equation ? unknownsOf(first) : [];
  const series = names.length === 2 && first?.kind === "generating-function" && first.type !== "dirichlet";
  const [equation, note] = series ? ofSeries(first, names) : [];
  const equations = equation ? [equation, ...statements.slice(1)] : statements;
  const heads = equations.map(headOf);
  const head = heads.find((one) => one?.args.length === 2);
  if (!head || heads.some((one) => one?.name === "a" && one.args.length === 1)) return undefined;
  if (!equations.every((one) => one.kind === "proposition"))
    throw new InputError(`expected only equations for ${head.name}(n, k)`);
  const definition = define(equations, scope).lookup(head.name, 2) as Definition;
  const stated = definition.clauses;
  const leastGiven = (position: number) => {
    const given = stated.flatMap(({ patterns }) => {
      const pattern = patterns[position];
      // A row or a column before 0 is a border, and no part of the table.
      return pattern && !pattern.variable && pattern.shift >= 0n ? pattern.shift : [];
    });
    return given.length > 0 ? least(given) : undefined;
  };
  const table = { definition, stated, firstRow: leastGiven(0), firstColumn: leastGiven(1), note };
  return { ...table, definition: withEdges(table, isTriangle) };
}

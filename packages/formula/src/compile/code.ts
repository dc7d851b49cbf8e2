import { Budget } from "@seqcheck/exact";
import type { Scope } from "../tree/scope.ts";
import { giveUp, type Width } from "./widths.ts";

/** A literal or a name in generated code, so that it may be repeated at no cost. */
export type Atom = string;

/** Where an expression is being translated. */
export interface Context {
  readonly code: Code;
  readonly scope: Scope;
  /** The formula's variables, by the names that the user gave them. */
  readonly variables: ReadonlyMap<string, Atom>;
}

const LONG_LINES = 2000;

export type Generated = (n: number | bigint, budget: Budget) => number | bigint;

/**
 * The text of a function of `n` and `budget`, written a statement at a time. None of a user's text is in
 * it: names are made up here, numbers are printed from a `bigint`, and functions are passed in as values.
 */
export class Code {
  readonly zero: Atom;
  readonly one: Atom;
  private readonly outer: string[] = [];
  private readonly body: string[] = [];
  private readonly imports: unknown[] = [];
  private names = 0;

  constructor(readonly width: Width) {
    this.zero = this.literal(0n);
    this.one = this.literal(1n);
  }

  literal(n: bigint): Atom {
    const { largest, suffix } = this.width;
    if (largest !== undefined && (n > largest || n < -largest)) return this.giveUp();
    return n < 0n ? `(${n}${suffix})` : `${n}${suffix}`;
  }

  /** What would write an expression twice must stop here, or nested ones would double the text at each level. */
  get isLong(): boolean {
    return this.body.length > LONG_LINES;
  }

  line(statement: string): void {
    this.body.push(statement);
  }

  block(head: string, write: () => void): void {
    this.line(`${head} {`);
    write();
    this.line("}");
  }

  name(): Atom {
    return `v${this.names++}`;
  }

  /** A new variable with this value. */
  let(value: string): Atom {
    const name = this.name();
    this.line(`let ${name} = ${value};`);
    return name;
  }

  /** A variable that keeps its value from one call to the next. It starts undefined. */
  static(): Atom {
    const name = this.name();
    this.outer.push(`let ${name};`);
    return name;
  }

  import(value: unknown): Atom {
    const name = this.name();
    this.outer.push(`const ${name} = imports[${this.imports.push(value) - 1}];`);
    return name;
  }

  /** Gives up wherever this is not true. */
  require(test: string): void {
    this.line(`if (!(${test})) giveUp();`);
  }

  /** Stands for a value that compiled code cannot compute. It matters only if it is reached. */
  giveUp(): Atom {
    return this.let("giveUp()");
  }

  /** Nothing where code may not be generated, as under a page's Content-Security-Policy. */
  finish(result: Atom): Generated | undefined {
    const meter = { budget: new Budget(0) };
    const operations = this.width.operations(meter);
    const text = [
      '"use strict";',
      `const { giveUp, ${Object.keys(operations)} } = operations;`,
      ...this.outer,
      "return (n, budget) => {",
      "meter.budget = budget;",
      ...this.body,
      `return ${result};`,
      "};",
    ].join("\n");
    try {
      return new Function("operations", "imports", "meter", text)(
        { giveUp, ...operations },
        this.imports,
        meter,
      );
    } catch (error) {
      if (error instanceof EvalError) return undefined;
      throw error;
    }
  }
}

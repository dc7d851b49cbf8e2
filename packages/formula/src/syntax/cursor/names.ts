import { standardFunctionNamed } from "../../functions/registry.ts";
import type { Scope } from "../../tree/scope.ts";
import { BIG_OPERATORS } from "../tokens/words.ts";

/** An A-number is a sequence whatever the scope holds, and to look one up may mean fetching it. */
const isEntry = (name: string) => name.length > 6 && /^A\d+$/.test(name);

/** What the scope and the standard functions say of a name. */
export class Names {
  private readonly functions = new Map<string, boolean>();

  constructor(private readonly scope: Scope) {}

  /** Does the scope have the name, with that many arguments if a number is given? */
  isBound(name: string, arity?: number): boolean {
    const { scope } = this;
    if (arity !== undefined) return scope.lookup(name, arity) !== undefined;
    return [1, 2, 3, 4].some((count) => scope.lookup(name, count));
  }

  isFunction(name: string): boolean {
    const isFunction =
      this.functions.get(name) ??
      (isEntry(name) || standardFunctionNamed(name).length > 0 || this.isBound(name));
    this.functions.set(name, isFunction);
    return isFunction;
  }

  isConstant(name: string): boolean {
    return !isEntry(name) && this.isBound(name, 0);
  }

  /** A sum, a product or an integral. */
  isOperator(name: string): boolean {
    return BIG_OPERATORS.has(name.toLowerCase()) || /^integral$/i.test(name);
  }

  /** May it be written `log n`? */
  takesOperand(name: string): boolean {
    return standardFunctionNamed(name).some(({ bracketless }) => bracketless) && !this.isBound(name);
  }
}

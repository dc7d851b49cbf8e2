/** As defaults.ts, for making terms. It is a module of its own so that a b-file need not load the checker. */
import * as generate from "./generate/index.ts";
import { builtinScope as builtins } from "./red-black/index.ts";

export const formulaTerms: typeof generate.formulaTerms = (text, from, to, options) =>
  generate.formulaTerms(text, from, to, { builtins, ...options });

export const formulaBfile: typeof generate.formulaBfile = (text, options) =>
  generate.formulaBfile(text, { builtins, ...options });

export const formulaTerm: typeof generate.formulaTerm = (text, at, options) =>
  generate.formulaTerm(text, at, { builtins, ...options });

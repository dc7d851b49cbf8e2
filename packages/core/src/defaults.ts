/** The generic operations as the package offers them: with the paper's sequences built in. */
import * as check from "./check/index.ts";
import * as collection from "./collection/index.ts";
import * as lines from "./lines/index.ts";
import * as lint from "./lint/index.ts";
import { builtinScope as builtins } from "./red-black/index.ts";

export const checkFormula: typeof check.checkFormula = (text, options) =>
  check.checkFormula(text, { builtins, ...options });

export const checkEntry: typeof lines.checkEntry = (entry, options) =>
  lines.checkEntry(entry, { builtins, ...options });

export const lintEntries: typeof lint.lintEntries = (text, options) =>
  lint.lintEntries(text, { builtins, ...options });

export const checkCollection: typeof collection.checkCollection = (claims, options) =>
  collection.checkCollection(claims, { builtins, ...options });

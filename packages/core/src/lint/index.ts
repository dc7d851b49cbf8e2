/**
 * An entry or a draft, held to the OEIS's rules (oeis.org/eishelp2.html and its style sheet). A *rule* is a record that
 * lists the faults of one kind; a *submission* is what it looks at. Read rules.ts first.
 */
export { citationsIn, type EntryLint, type LintEntryOptions, lintEntries } from "./lint.ts";
export { ENTRY_RULES } from "./rules.ts";

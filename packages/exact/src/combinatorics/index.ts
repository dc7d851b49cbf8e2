/**
 * The classical numbers of combinatorics. Those that come from a recurrence are kept in tables, which last as long
 * as the program. A call is charged for reading its table, and refused if building the table from nothing would be
 * too much for its budget; so neither depends on what was asked before. Read kept.ts first.
 */
export * from "./factorials.ts";
export * from "./sequences.ts";
export * from "./triangles.ts";

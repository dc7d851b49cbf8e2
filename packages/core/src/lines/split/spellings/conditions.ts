import type { Spelling } from "./spelling.ts";

/** Ranges and conditions in words. */
export const CONDITIONS: readonly Spelling[] = [
  {
    name: "a residue",
    pattern: /\b([a-z]) is (\d+ \(?mod)/g,
    replacement: "$1 == $2",
    example: ["a(n) = 0 if n is 1 mod 4", "a(n) = 0 if n == 1 mod 4"],
  },
  {
    name: "if and only if",
    pattern: /\b(?:if and only if)\b/g,
    replacement: "iff",
    example: ["a(n) = 0 if and only if n = 1", "a(n) = 0 iff n = 1"],
  },
  {
    name: "is congruent to",
    pattern: /\bis congruent to\b/g,
    replacement: "==",
    example: ["a(n) is congruent to 1 mod 4", "a(n) == 1 mod 4"],
  },
  {
    name: "valid for",
    pattern: /\b(?:valid|true|holds) for\b/g,
    replacement: "for",
    example: ["a(n) = n, valid for n > 0", "a(n) = n, for n > 0"],
  },
  {
    name: "initial values",
    pattern:
      /\b(?:with )?(?:the )?(?:initial (?:values?|conditions?|terms?)|starting (?:with|values?)):?(?= a\()/g,
    replacement: "with",
    example: ["a(n) = a(n-1) with initial value a(0) = 1", "a(n) = a(n-1) with a(0) = 1"],
  },
  {
    name: "a term of another sequence",
    pattern: /(?<=\b(?:iff?|for|when|and|or) )([kmn]) (?:is )?(not )?(?:in|a term of) (A\d{6})\b(?!\()/g,
    replacement: (_, number, not, id) => `in${id}(${number}) = ${not ? 0 : 1}`,
    example: ["a(n) = 0 iff n is in A000040", "a(n) = 0 iff inA000040(n) = 1"],
  },
  {
    name: "a recurrence that is announced",
    pattern: /, (?:we have|there is) (?:a|the) (?:following )?(?:recurrence|recursion|formula|identity):? /g,
    replacement: ", ",
    example: ["For n > 0, we have the recurrence a(n) = a(n-1)", "For n > 0, a(n) = a(n-1)"],
  },
  {
    name: "thereafter",
    pattern: /\bthereafter\b,?/gi,
    replacement: "",
    example: ["a(0) = 1; thereafter a(n) = n", "a(0) = 1; a(n) = n"],
  },
  {
    name: "a positive integer",
    pattern: /\b([a-z]) (?:is )?(?:an? )?(?:positive integer)\b/g,
    replacement: "$1 > 0",
    example: ["a(n) = n for n a positive integer", "a(n) = n for n > 0"],
  },
  {
    name: "a nonnegative integer",
    pattern: /\b([a-z]) (?:is )?(?:an? )?(?:non-?negative integer)\b/g,
    replacement: "$1 >= 0",
    example: ["a(n) = n for n a nonnegative integer", "a(n) = n for n >= 0"],
  },
];

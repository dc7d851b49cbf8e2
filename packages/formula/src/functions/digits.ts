import { type Budget, NoValue, sizeOf, spendOnProduct } from "@seqcheck/exact";
import { ofIntegers, type StandardFunction } from "./function.ts";

/** The digits of n >= 0, the highest first; none for 0. */
function digitsOf(n: bigint, base: bigint, budget: Budget): number[] {
  if (base < 2n || base > 2n ** 32n) throw new NoValue("unsupported", `digits in base ${base}`);
  spendOnProduct(budget, sizeOf(n));
  const digits: number[] = [];
  if (base > 36n) {
    for (let rest = n; rest > 0n; rest /= base) {
      budget.spendBits(4 * sizeOf(rest));
      digits.push(Number(rest % base));
    }
    return digits.reverse();
  }
  for (const digit of n === 0n ? "" : n.toString(Number(base))) digits.push(Number.parseInt(digit, 36));
  budget.spend(digits.length / 4);
  return digits;
}

const digitSum = (n: bigint, base: bigint, budget: Budget): bigint =>
  BigInt(digitsOf(n, base, budget).reduce((sum, digit) => sum + digit, 0));

/** A function of decimal digits, and the same with the base as a second argument. */
const inAnyBase = (
  name: string,
  aliases: string[],
  about: string,
  apply: (n: bigint, base: bigint, budget: Budget) => bigint,
): StandardFunction[] => [
  ofIntegers({ name, aliases, parameters: ["n"], least: 0n, about: `${about}; n >= 0` }, (budget, n) =>
    apply(n, 10n, budget),
  ),
  ofIntegers(
    { name, aliases, parameters: ["n", "b"], least: 0n, about: "The same in base b" },
    (budget, n, base) => apply(n, base, budget),
  ),
];

const bitwise = (name: string, word: string, apply: (m: bigint, n: bigint) => bigint) =>
  ofIntegers(
    { name, parameters: ["m", "n"], about: `\`m ${word} n\`, in two's complement` },
    (budget, m, n) => {
      budget.spendBits(Math.max(sizeOf(m), sizeOf(n)));
      return apply(m, n);
    },
  );

export const DIGITS: readonly StandardFunction[] = [
  ofIntegers(
    {
      name: "hammingweight",
      aliases: ["wt", "popcount"],
      parameters: ["n"],
      least: 0n,
      about: "The number of ones in binary; n >= 0",
    },
    (budget, n) => digitSum(n, 2n, budget),
  ),
  ...inAnyBase("sumdigits", ["digitsum"], "The sum of the decimal digits", digitSum),
  ...inAnyBase("IntegerLength", [], "The number of decimal digits, of which 0 has none", (n, base, budget) =>
    BigInt(digitsOf(n, base, budget).length),
  ),
  ...inAnyBase("IntegerReverse", [], "n with its decimal digits reversed", (n, base, budget) => {
    const digits = digitsOf(n, base, budget);
    budget.spend((digits.length * sizeOf(n)) / 1024);
    return digits.reduceRight((value, digit) => value * base + BigInt(digit), 0n);
  }),
  bitwise("bitxor", "XOR", (m, n) => m ^ n),
  bitwise("bitand", "AND", (m, n) => m & n),
  bitwise("bitor", "OR", (m, n) => m | n),
];

import { type Budget, NoValue, sizeOf, spendOnProduct } from "@seqcheck/exact";
import { ofIntegers, type StandardFunction } from "./function.ts";

function digitSum(n: bigint, base: bigint, budget: Budget): bigint {
  if (base < 2n || base > 36n) throw new NoValue("unsupported", `digits in base ${base}`);
  spendOnProduct(budget, sizeOf(n));
  const digits = n.toString(Number(base));
  budget.spend(digits.length / 4);
  let sum = 0;
  for (const digit of digits) sum += Number.parseInt(digit, 36);
  return BigInt(sum);
}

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
  ofIntegers(
    {
      name: "sumdigits",
      aliases: ["digitsum"],
      parameters: ["n"],
      least: 0n,
      about: "The sum of the decimal digits; n >= 0",
    },
    (budget, n) => digitSum(n, 10n, budget),
  ),
  ofIntegers(
    {
      name: "sumdigits",
      aliases: ["digitsum"],
      parameters: ["n", "b"],
      least: 0n,
      about: "The same in a base from 2 to 36",
    },
    (budget, n, base) => digitSum(n, base, budget),
  ),
  bitwise("bitxor", "XOR", (m, n) => m ^ n),
  bitwise("bitand", "AND", (m, n) => m & n),
  bitwise("bitor", "OR", (m, n) => m | n),
];

/** Parsers of options' values, in the form that commander takes. */
import { InvalidArgumentError } from "commander";

export const repeated = (value: string, earlier: readonly string[] = []): string[] => [...earlier, value];

export const wholeNumber =
  (most: number) =>
  (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Expected a whole number from 1 to ${most}.`);
  };

export function seconds(text: string): number {
  if (/^\d*\.?\d+$/.test(text) && Number(text) <= 3600) return Number(text);
  throw new InvalidArgumentError("Expected a number of seconds, up to 3600.");
}

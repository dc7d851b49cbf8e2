/** Of a list that is not empty. */
export const least = (values: readonly bigint[]): bigint =>
  values.reduce((best, value) => (value - best < 0n ? value : best));

export const greatest = (values: readonly bigint[]): bigint => -least(values.map((value) => -value));

/** Prints a figure, and how it stands to its target if it has one. A miss fails nothing. */
export function report(name: string, value: number, unit: string, target?: number): void {
  const standing =
    target === undefined ? "" : `  target ${target} ${unit}: ${value <= target ? "met" : "MISSED"}`;
  console.log(`${name.padEnd(64)}${value.toFixed(1).padStart(8)} ${unit}${standing}`);
}

function quantile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];
}

export function median(values: number[]): number {
  return quantile(values, 0.5);
}

/** Prints the median and the 95th percentile of some times. */
export function reportTimes(name: string, times: number[], target: number): void {
  if (times.length === 0) throw new Error(`Nothing was measured for ${name}.`);
  report(`${name}, median of ${times.length}`, median(times), "ms", target);
  report(`${name}, 95th percentile`, quantile(times, 0.95), "ms", target);
}

/** Prints a figure, and how it stands to its target if it has one. A miss fails nothing. */
export function report(name: string, value: number, unit: string, target?: number): void {
  const standing =
    target === undefined ? "" : `  target ${target} ${unit}: ${value <= target ? "met" : "MISSED"}`;
  console.log(`${name.padEnd(64)}${value.toFixed(1).padStart(8)} ${unit}${standing}`);
}

/** Prints the median and the 95th percentile of some times. */
export function reportTimes(name: string, times: number[], target: number): void {
  if (times.length === 0) throw new Error(`Nothing was measured for ${name}.`);
  const sorted = times.toSorted((a, b) => a - b);
  const quantile = (share: number): number => sorted[Math.ceil(share * sorted.length) - 1];
  report(`${name}, median of ${times.length}`, quantile(0.5), "ms", target);
  report(`${name}, 95th percentile`, quantile(0.95), "ms", target);
}

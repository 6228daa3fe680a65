/** A figure beside the bound that it must reach. */
export function verdict(label: string, value: number, bound: { atLeast: number } | { atMost: number }): void {
  const isMet = "atLeast" in bound ? value >= bound.atLeast : value <= bound.atMost;
  const target = "atLeast" in bound ? `≥ ${bound.atLeast}` : `≤ ${bound.atMost}`;
  console.log(`  ${label}: ${value.toFixed(2)} (target ${target}: ${isMet ? "met" : "MISSED"})`);
  if (!isMet) process.exitCode = 1;
}

export function figures(title: string, names: readonly string[], values: readonly number[], digits = 0): void {
  console.log(`${title}\n  ${names.map((name, index) => `${name} ${values[index]?.toFixed(digits)}`).join(" | ")}`);
}

export interface Figure {
  name: string;
  value: number;
  target: number;
  met: boolean;
}

const rounded = (value: number) => Number(value.toPrecision(3));

export const atMost = (name: string, value: number, target: number): Figure => ({
  name,
  value: rounded(value),
  target,
  met: value <= target,
});
export const atLeast = (name: string, value: number, target: number): Figure => ({
  name,
  value: rounded(value),
  target,
  met: value >= target,
});

export function median(values: number[]) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** What lies behind the figures goes to standard error. */
export function detail(label: string, values: Record<string, number>) {
  console.error(
    label.padEnd(36),
    Object.entries(values)
      .map(([name, value]) => `${name} ${rounded(value)}`)
      .join('  '),
  );
}

/** Of the median times. Each side takes turns with the other. */
export async function ratio(
  label: string,
  ours: () => Promise<number> | number,
  theirs: typeof ours,
  rounds = 7,
) {
  const times = { oursMs: [], againstMs: [] };
  for (let round = 0; round < rounds; round += 1) {
    times.oursMs.push(await ours());
    times.againstMs.push(await theirs());
  }
  const [oursMs, againstMs] = [median(times.oursMs), median(times.againstMs)];
  detail(label, { oursMs, againstMs });
  return oursMs / againstMs;
}

/** Numbers as reasons, tables and pages print them. */

/** Three significant digits, with an exponent outside 0.01 to 1000. */
export function short(value: number): string {
  if (!Number.isFinite(value) || value === 0) return String(value);
  const size = Math.abs(value);
  return size >= 0.01 && size < 1000 ? String(Number(value.toPrecision(3))) : scientific(value);
}

export function scientific(value: number): string {
  return Number.isFinite(value) && value !== 0 ? value.toExponential(2).replace("e+", "e") : String(value);
}

/** Enough digits to compare with a published figure. */
export function precise(value: number): string {
  const rounded = Number(value.toPrecision(8));
  return rounded !== 0 && Math.abs(rounded) < 1e-3 ? rounded.toExponential() : String(rounded);
}

export function duration(seconds: number): string {
  if (seconds < 1) return `${Number((seconds * 1000).toPrecision(2))} ms`;
  if (seconds < 100) return `${seconds.toFixed(1)} s`;
  if (seconds < 6000) return `${(seconds / 60).toFixed(1)} min`;
  return seconds < 3e5 ? `${(seconds / 3600).toFixed(1)} h` : `${short(seconds / 86400)} days`;
}

export function bytes(count: number): string {
  if (count < 1e9) return `${short(count / 1e6)} MB`;
  return count < 1e12 ? `${short(count / 1e9)} GB` : `${short(count / 1e12)} TB`;
}

export function plural(count: number, one: string, many: string = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}

export function rounded(value: number, digits: number): number {
  return Number(value.toPrecision(digits));
}

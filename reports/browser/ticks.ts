/** Tick positions and labels. Chart.js's own logarithmic ticks are long decimals that collide. */

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const MOST_TICKS = 7;

export function tickLabel(value: number): string {
  const size = Math.abs(value);
  if (size === 0 || (size >= 0.01 && size < 1e4))
    return String(Number(value.toPrecision(6))).replace("-", "−");
  const [mantissa, exponent] = value.toExponential(3).split("e");
  const power = exponent
    .replace("+", "")
    .replace("-", "⁻")
    .replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)]);
  return `${Number(mantissa) === 1 ? "" : `${String(Number(mantissa)).replace("-", "−")}×`}10${power}`;
}

/** Decades; with 2 and 5 between them, or every digit, on a short axis. */
export function logTicks(min: number, max: number): number[] {
  const first = Math.floor(Math.log10(min));
  const decades = Math.ceil(Math.log10(max)) - first;
  const stride = Math.max(1, Math.ceil(decades / MOST_TICKS));
  const within = (multiples: number[]): number[] =>
    Array.from({ length: Math.floor(decades / stride) + 1 }, (_, k) =>
      multiples.map((m) => Number(`${m}e${first + k * stride}`)),
    )
      .flat()
      .filter((tick) => tick >= min && tick <= max);
  return [[1], [1, 2, 5]].map(within).find((ticks) => ticks.length >= 3) ?? within([1, 1.5, 2, 3, 4, 5, 7]);
}

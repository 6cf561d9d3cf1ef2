/** A cell's fields at its nodes, in the problem's units. */
import type { Samples } from "../../../problems/solution.ts";
import type { Cell } from "./cell.ts";

export function cellFields({
  channel,
  h,
  speedUnit,
  potential,
}: Cell): Record<"phi" | "q" | "E" | "u", Samples> {
  const { nx, ny, plane } = channel;
  const positions = new Float64Array(2 * nx * ny).map(
    (_, m) => h * (0.5 + (m % 2 === 0 ? (m >> 1) % nx : Math.floor((m >> 1) / nx))),
  );
  const samples = (array: Float64Array, unit: number): Samples => {
    const components = array.length / plane;
    const values = new Float64Array(components * nx * ny).map((_, m) => {
      const k = Math.floor(m / components);
      return unit * array[(m % components) * plane + channel.at(k % nx, Math.floor(k / nx))];
    });
    return { dimension: 2, positions, components, values, shape: [nx, ny] };
  };
  return {
    phi: { dimension: 2, positions, values: potential, shape: [nx, ny] },
    q: samples(channel.charge, 1),
    E: samples(channel.drift, speedUnit),
    u: samples(channel.velocity, speedUnit),
  };
}

import { z } from "zod";

export const options = z.object({
  width: z
    .number()
    .min(1)
    .max(16)
    .default(1.6)
    .describe("ℓ, in cells, where the layer stands for a sharp interface"),
  widthExponent: z
    .number()
    .min(0.25)
    .max(1)
    .default(1)
    .describe("makes ℓ ∝ h to this power; `width` then holds at 16 cells per radius"),
  blend: z
    .enum(["sharp", "linear"])
    .default("sharp")
    .describe("the fluids' properties change across half the width of the layer, or linearly in φ"),
  mobility: z
    .number()
    .min(0.01)
    .max(100)
    .default(1)
    .describe("multiplies the mobility that the solver chooses"),
  inertia: z
    .number()
    .min(0.01)
    .max(1)
    .default(1)
    .describe("multiplies the Re that the solver chooses for a drop with Re = 0"),
  tolerance: z
    .number()
    .min(1e-13)
    .max(0.01)
    .default(1e-6)
    .describe("relative error left in the potential's relaxation"),
  farField: z
    .enum(["computed", "given"])
    .default("computed")
    .describe(
      "wall potential of an unbounded drop that settles: from the solver's own field, or the problem's",
    ),
});

export type Options = z.output<typeof options>;

/** The resolution at which `width` holds, whatever its exponent. */
const CELLS_PER_RADIUS = 16;

/** ℓ in cells, for an interface whose radius or other length spans `cells`. */
export function widthInCells({ width, widthExponent }: Options, cells: number): number {
  return width * Math.max(1, cells / CELLS_PER_RADIUS) ** (1 - widthExponent);
}

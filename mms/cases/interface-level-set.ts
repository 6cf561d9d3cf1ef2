/** The planar examples of Xu, Shi, Hu and Huang (2020), whose level sets are no distances. Their β⁺ is 1/R. */
import { z } from "zod";
import type { Case } from "../../problems/case.ts";
import { ellipse } from "../../problems/geometry.ts";
import { contrast, defineInterfaceCase, type InterfaceSolution } from "./interface-poisson.ts";

function example(R: number): Omit<InterfaceSolution, "curve" | "levelSet"> {
  return {
    geometry: "planar",
    box: [
      [-2, 2],
      [-2, 2],
    ],
    phi: { inside: "sin(x)*sin(y)", outside: "cos(x)*cos(y)" },
    coefficient: { inside: 1, outside: 1 / R },
    neumannAxis: 1,
  };
}

export const mmsInterfaceOval: Case = defineInterfaceCase({
  id: "mms-interface-oval",
  title: "Jumps in value and flux across a wide ellipse, with mixed walls",
  citation: "Xu, Shi, Hu and Huang 2020, Example 1",
  parameters: z.object({ R: contrast(0.1) }),
  solution: ({ R }) => ({
    ...example(R),
    curve: ellipse("planar", [1.5, 1]),
    levelSet: "sqrt((x/1.5)^2 + y^2) - 1",
  }),
});

const petals = (theta: number): number => 1 + 0.2 * Math.sin(5 * theta);

export const mmsInterfaceFlower: Case = defineInterfaceCase({
  id: "mms-interface-flower",
  title: "Jumps in value and flux across a flower of five petals",
  citation: "Xu, Shi, Hu and Huang 2020, Example 2",
  parameters: z.object({ R: contrast(0.1) }),
  solution: ({ R }) => ({
    ...example(R),
    curve: {
      at: (s) => [petals(s) * Math.cos(s), petals(s) * Math.sin(s)],
      levelSet: (x, y) => Math.hypot(x, y) - petals(Math.atan2(y, x)),
    },
    levelSet: "hypot(x, y) - 1 - 0.2*sin(5*atan2(y, x))",
  }),
});

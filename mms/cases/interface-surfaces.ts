/** The three surfaces on which Hsu, Hu and Lai (2019, §3.2) test the immersed interface method. */
import { z } from "zod";
import type { Case } from "../../problems/case.ts";
import { contrast } from "./interface-poisson.ts";
import { defineSolidCase } from "./interface-solid.ts";

/** The peanut is r = 2(0.0414 + 0.4006 sin²b − 0.2246 sin⁴b) cos b, z = 0.8 sin b. Its neck has a radius of 0.083. */
const LEVEL_SETS = {
  sphere: "x^2 + y^2 + z^2 - 0.25",
  ellipsoid: "(x/0.7)^2 + (y/0.5)^2 + (z/0.3)^2 - 1",
  peanut: "x^2 + y^2 - 4*(0.0414 + 0.4006*(z/0.8)^2 - 0.2246*(z/0.8)^4)^2*(1 - (z/0.8)^2)",
};

export const mmsInterfaceSurfaces: Case = defineSolidCase({
  id: "mms-interface-surfaces",
  title: "Jumps in value and flux across a sphere, an ellipsoid or a peanut",
  citation: "Hsu, Hu and Lai 2019, section 3.2",
  parameters: z.object({
    surface: z.enum(["sphere", "ellipsoid", "peanut"]).default("sphere").describe("the interface"),
    Q: contrast(0.1),
  }),
  solution: ({ surface, Q }) => ({
    halfWidth: 1,
    levelSet: LEVEL_SETS[surface],
    phi: { inside: "exp(x + y + z)", outside: "sin(x)*sin(y)*sin(z)" },
    coefficient: { inside: Q, outside: 1 },
  }),
});

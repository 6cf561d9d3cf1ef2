/** Wire-and-tube thrusters in open air, in SI units (Dexter 2015, §4.2 and §4.3). They have no exact solution. */
import { z } from "zod";
import { defineCase, type Measurement } from "../../problems/case.ts";
import { constantField } from "../../problems/fields.ts";
import type { CoronaProblem, Cylinder } from "../../problems/kinds/corona.ts";
import type { EmitterLaw } from "../../problems/kinds/space-charge.ts";
import type { Solution } from "../../problems/solution.ts";
import { nonNegative, positive } from "../parameters.ts";
import { air, airOf, CORONA, fieldLaw } from "./air.ts";

const common = z.object({
  wire: positive("Diameter of the emitter, in m").default(0.202e-3),
  tube: positive("Diameter of the last collector, in m").default(6.35e-3),
  gap: positive("From the emitter's surface to the next electrode's, in m").default(0.01),
  length: positive("Length of the electrodes, in m").default(0.4),
  enclosure: z
    .number()
    .min(2)
    .max(1000)
    .default(20)
    .describe("Radius of the insulating enclosure, over the thruster's own length"),
  ...air,
});
type Common = z.output<typeof common>;

interface Stage {
  readonly gap: number;
  readonly diameter: number;
  readonly potential: number;
}

/** The electrodes lie in a row along y, the emitter at the origin. */
function thruster(given: Common, voltage: number, law: EmitterLaw, stages: readonly Stage[]): CoronaProblem {
  const electrodes: Cylinder[] = [
    {
      centre: [0, 0],
      radius: given.wire / 2,
      surface: { type: "emitter", potential: constantField(voltage), law },
    },
  ];
  let end = given.wire / 2;
  for (const { gap, diameter, potential } of stages) {
    electrodes.push({
      centre: [0, end + gap + diameter / 2],
      radius: diameter / 2,
      surface: { type: "collector", potential: constantField(potential) },
    });
    end += gap + diameter;
  }
  const enclosure: Cylinder = {
    centre: [0, end / 2],
    radius: given.enclosure * end,
    surface: { type: "insulator" },
  };
  return { kind: "corona", electrodes, enclosure, length: given.length, ...airOf(given) };
}

/** Without diffusion, ∇·j = 0 makes the thrust the current times its mean travel, over μ. */
function thrustIdentity({ values }: Solution): Measurement {
  return { values: { thrustIdentity: values.thrust === 0 ? 1 : values.travelThrust / values.thrust } };
}

const description = {
  ...CORONA,
  equations: [...CORONA.equations, String.raw`T = \ell\int\rho E_y\,dA`],
  headline: { quantity: "thrust", norm: "max" },
  reference: () => ({ coordinates: ["x", "y"] }),
  measure: thrustIdentity,
} as const;

export const singleStageThruster = defineCase({
  ...description,
  id: "single-stage-thruster",
  title: "A wire and a tube: the single-stage thruster",
  parameters: common.extend({
    V: positive("Voltage of the emitter").default(13e3),
    emitter: z
      .enum(["current", "field"])
      .default("current")
      .describe("A given current, spread evenly; or a law in the emitter's field"),
    current: nonNegative("The given current, in A").default(0.46e-3),
    E_on: positive("Onset field, in V/m").default(121.1e5),
    E_ref: nonNegative("Field over which the density grows by e; 0 for Kaptsov's law").default(1e5),
    rho_ref: positive("Density at the onset field").default(1e-5),
  }),
  problem(given) {
    const law: EmitterLaw =
      given.emitter === "field"
        ? fieldLaw(given)
        : { type: "current", current: given.current / given.length };
    return thruster(given, given.V, law, [{ gap: given.gap, diameter: given.tube, potential: 0 }]);
  },
});

export const dualStageThruster = defineCase({
  ...description,
  id: "dual-stage-thruster",
  title: "A wire, a rod and a tube: the dual-stage thruster",
  parameters: common.extend({
    rod: positive("Diameter of the middle electrode, in m").default(5.189e-3),
    secondGap: positive("From the middle electrode's surface to the tube's, in m").default(0.03),
    V1: positive("Voltage across the first gap").default(5e3),
    V2: nonNegative("Voltage across the second gap").default(20e3),
    current: nonNegative("Emitted current, in A").default(0.015e-3),
  }),
  problem: (given) =>
    thruster(given, given.V1 + given.V2, { type: "current", current: given.current / given.length }, [
      { gap: given.gap, diameter: given.rod, potential: given.V2 },
      { gap: given.secondGap, diameter: given.tube, potential: 0 },
    ]),
});

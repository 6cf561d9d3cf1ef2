/**
 * The numerical experiment of Nganguia et al. (2015, §4): a sphere released between two electrodes, inside an
 * insulating can, with a flow that feels no walls. It has no exact answer.
 *
 * Time is the paper's, in μa/γ; in the problem's units it is Ca times as long. The paper's R is the inverse
 * of the one here. The defaults are those of its convergence run, for which it gives no Ca.
 */
import { z } from "zod";
import { type Case, defineCase } from "../../problems/case.ts";
import type { Point } from "../../problems/geometry.ts";
import type { DropProblem } from "../../problems/kinds/drop.ts";
import { dropSpace } from "./exact-fields.ts";
import { frameAt } from "./frame.ts";
import { dropOutcomes } from "./measure.ts";
import { boxParameters, capillaryNumber, dropProblem, electricParameters, placeDrop } from "./setting.ts";
import { FAMILY, FREE_EQUATIONS } from "./wording.ts";

const parameters = z.object({
  R: electricParameters.R.default(25),
  Q: electricParameters.Q.default(50),
  Ca: capillaryNumber(0.2),
  time: z.number().min(0.01).max(1000).default(0.2).describe("length of the run, in μa/γ"),
  steady: z.boolean().default(false).describe("runs until the drop settles, whatever `time` is"),
  halfWidth: boxParameters.halfWidth,
});

/** An eighth of a radius apart, out to two radii, so that some lie beside the interface and the axis. */
function latticeProbes(): Point[] {
  const ticks = Array.from({ length: 32 }, (_, k) => (k - 15.5) / 8);
  return ticks.flatMap((height) => ticks.filter((r) => r > 0).map((r) => [r, height]));
}

function problemOf(given: z.output<typeof parameters>): DropProblem {
  const drop = placeDrop({ ...given, geometry: "axisymmetric", lambda: 1, offset: 0, walls: "plain" });
  return {
    ...dropProblem(
      drop,
      given.steady ? { type: "steady" } : { type: "transient", endTime: given.time * given.Ca },
    ),
    unbounded: { potential: false, flow: true },
    probes: latticeProbes(),
  };
}

export function electrodeCase(): Case {
  return defineCase({
    id: "electrode-drop-axisymmetric",
    title: "A drop between electrodes, in unbounded Stokes flow",
    family: FAMILY,
    citation: "Nganguia, Young, Layton, Hu and Lai 2015",
    equations: FREE_EQUATIONS,
    headline: { quantity: "D", norm: "max" },
    parameters,
    problem: problemOf,
    reference: () => dropSpace("axisymmetric"),
    measure: (solution, { Ca }) => ({
      outcomes: dropOutcomes(solution, frameAt("axisymmetric", [0, 0]), { Ca, lambda: 1 }),
    }),
  });
}

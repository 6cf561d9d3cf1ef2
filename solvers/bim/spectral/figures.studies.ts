/** The figures of Firouznia, Bryngelson and Saintillan (2023) that show a steady drop. */
import * as drops from "../../../references/drops/cases.ts";
import { steadyDrop3d } from "../../../references/drops-3d/cases.ts";
import type { Check } from "../../../runner/checks.ts";
import type { StudyDefinition } from "../../../runner/study.ts";
import { near, space } from "../../common.studies.ts";
import { atMason, FULL, PAPER, PATCH, S2, S4, S5, spectral } from "./common.studies.ts";

const AXISYMMETRIC = "bim-axisymmetric on 64 elements";

const longAgainstFiner = { successive: true, norm: "l2", relative: true, atLeast: 4 } as const;

function convergence(label: string, options: StudyDefinition["options"], checks: Check[]): StudyDefinition {
  return {
    ...FULL,
    tier: "long",
    case: drops.steadyDropAxisymmetric,
    label,
    parameters: atMason(S2, 2.44),
    options,
    ladder: space(6, 8, 12, 16, 24),
    checks,
    note: "The paper's figure 4a, whose orders lie between 4.11 and 5.44. Each level is set against the next.",
  };
}

/** The largest area of a node over the smallest. The drop's own spheroid has 2.14, its aspect ratio. */
const EVEN_NODES = near("nodeSpread", 2.14, "a stretched sphere", 0.2);

export const figureStudies: StudyDefinition[] = [
  {
    ...FULL,
    case: steadyDrop3d,
    label: "steepening",
    parameters: S4,
    ladder: {
      refine: "parameter",
      name: "electricRe",
      values: [0.715, 1.43, 1e3].map((mason) => atMason(S4, mason).electricRe),
      n: 12,
    },
    checks: [
      { kind: "trend", quantity: "steepness", direction: "falls" },
      { kind: "trend", quantity: "D", direction: "falls" },
      near("steepness", 1, "a dipole", 0.1),
    ],
    note: "The paper's figure 9, at half its Mason number, at that number, and with next to no convection. Convection steepens the charge at the equator and weakens the deformation.",
  },
  {
    ...FULL,
    case: steadyDrop3d,
    label: "steep",
    parameters: atMason(S4, 1.43),
    ladder: space(8, 12, 16),
    checks: [near("D", -0.02791094, AXISYMMETRIC, 4e-6)],
  },
  {
    ...FULL,
    case: drops.steadyDropAxisymmetric,
    label: "elongated",
    parameters: atMason(S5, 5.75),
    ladder: space(16),
    checks: [near("D", 0.3634857, AXISYMMETRIC, 2e-6), EVEN_NODES],
    note: "The paper's figure 3b.",
  },
  {
    ...FULL,
    case: drops.steadyDropAxisymmetric,
    label: "elongated-without-reparametrisation",
    parameters: atMason(S5, 5.75),
    options: { reparametrisation: "off" },
    ladder: space(12),
    checks: [near("D", 0.3634857, AXISYMMETRIC, 1e-4), EVEN_NODES],
    control: { fault: "the nodes move along the normal only", failsWith: ["off-value"] },
    note: "The paper's figure 3a: the poles lose their nodes, and D falls short of its true 0.3635.",
  },
  convergence("convergence", {}, spectral({ q_rays: 1e-5, u_rays: 4e-6, shape: 5e-10 }, longAgainstFiner)),
  convergence(
    "convergence-patch",
    PATCH,
    spectral({ q_rays: 1e-4, u_rays: 3e-4, shape: 1e-6 }, { ...longAgainstFiner, fit: "all" }),
  ),
  {
    ...FULL,
    tier: "long",
    case: drops.steadyDropAxisymmetric,
    label: "critical-step",
    parameters: atMason(S2, 2.44),
    options: { criticalStep: "measured" },
    ladder: space(6, 8, 12, 16),
    checks: [
      {
        kind: "value",
        quantity: "criticalStep",
        take: "exponent",
        tolerance: 0.3,
        figure: { value: 1, source: `${PAPER}, figure 4b` },
      },
    ],
  },
];

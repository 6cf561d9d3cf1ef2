/** The drop with its interface held: its field, and its flow at the instant of release. */
import type { PlaneGeometry } from "../../../problems/geometry.ts";
import {
  taylorCylinder,
  taylorCylinderField,
  taylorSphere,
  taylorSphereField,
} from "../../../references/drops/cases.ts";
import type { Check } from "../../../runner/checks.ts";
import type { StudyDefinition } from "../../../runner/study.ts";
import { space } from "../../common.studies.ts";
import { orders, SOLVERS, THIRD_ORDER } from "./common.studies.ts";

export function heldDropStudies(geometry: PlaneGeometry): StudyDefinition[] {
  const isPlanar = geometry === "planar";
  const [field, flow] = isPlanar ? [taylorCylinderField, taylorCylinder] : [taylorSphereField, taylorSphere];
  const quick = { solver: SOLVERS[geometry], tier: "quick", ladder: space(8, 16, 32, 64) } as const;
  const longer = { ...quick, ladder: isPlanar ? space(16, 32, 64, 128) : quick.ladder };
  const amplitudes = ["U", "V"].map(
    (quantity): Check => ({ kind: "value", quantity, relative: true, tolerance: 2.2e-6 }),
  );
  return [
    {
      ...quick,
      case: field,
      compare: "quick",
      checks: orders(geometry, {
        phi: [5.9e-8, 3e-9],
        E_in: [9.1e-8, 6.2e-9],
        E_out: [9.1e-8, 6.2e-9],
        q: [7.6e-10, 1.3e-9],
        traction: [7.9e-8, 8.9e-9],
      }),
    },
    {
      ...longer,
      case: field,
      label: "prolate",
      parameters: { aspect: 2 },
      checks: orders(geometry, { phi: [3.7e-8, 1.8e-7], E_in: [7.7e-7, 9.2e-7], traction: [5.5e-7, 1.5e-6] }),
    },
    {
      ...longer,
      case: field,
      label: "oblate",
      parameters: { aspect: 0.5, R: 0.1, offset: 0.2 },
      checks: orders(geometry, { phi: [7.8e-8, 2.4e-8], E_in: [1.7e-6, 1.3e-6], traction: [1.1e-5, 5.8e-6] }),
    },
    {
      ...longer,
      tier: "full",
      case: field,
      label: "conducting",
      parameters: { aspect: 2, R: 1e9, offset: 0.2 },
      checks: orders(geometry, { phi: [1e-7, 9.6e-7], E_out: [2.2e-6, 4e-6], traction: [5.9e-6, 2.1e-5] }),
    },
    {
      ...quick,
      case: flow,
      compare: "quick",
      checks: [...orders(geometry, { u: [1.7e-7, 1.5e-8], u_surface: [2.1e-7, 2.1e-8] }), ...amplitudes],
    },
    {
      ...quick,
      tier: "full",
      case: flow,
      label: "bubble",
      parameters: { lambda: 1e-6 },
      checks: orders(geometry, { u: [4.8e-7, 3.8e-8], u_surface: [6e-7, 5.3e-8] }),
    },
    {
      ...quick,
      tier: "full",
      case: flow,
      label: "viscous",
      parameters: { lambda: 1e4, offset: 0.2 },
      checks: orders(geometry, { u: [3.2e-6, 2.5e-7], u_surface: [3.3e-6, 2.7e-7] }, { relative: true }),
    },
    {
      ...longer,
      tier: "full",
      case: flow,
      label: "off-surface",
      parameters: { lambda: 5, offset: 0.2 },
      options: { grid: "measured" },
      checks: orders(
        geometry,
        {
          phi_grid: [8.3e-9, 9e-9],
          E_grid: [6.7e-7, 7.3e-7],
          u_grid: [6.6e-9, 1.3e-8],
          p_grid: [1.1e-6, 1.6e-6],
        },
        THIRD_ORDER,
      ),
      note: "Over a grid that the interface cuts anyhow, so that some points lie much nearer to it than an element is long.",
    },
  ];
}

/**
 * A fixed interface on the potential lattice, as a diffuse layer: ∇·(β∇φ) − cφ = f + w δ.
 *
 * c and f are linear in the share H. The flux jump w is spread as w ∂G/∂n, where G = (1 − H)β_n/β_out rises
 * from 0 to 1 across the layer. With that G the slope of φ is the same blend of its two one-sided values as
 * without w, so the layer adds no jump of order ℓ to φ.
 */
import type { InterfacePoissonProblem } from "../../../problems/kinds/interface-poisson.ts";
import type { Solution } from "../../../problems/solution.ts";
import { outlineOf } from "../../numerics/drop-measures.ts";
import { FourierCurve } from "../../numerics/fourier-curve.ts";
import { hasJump } from "../../numerics/smeared-interface.ts";
import { haloOf } from "../edges.ts";
import { Lattice } from "../lattice.ts";
import { Conductor, type MixingRule, sideOf, whyNotThisContrast } from "./conductor.ts";
import { Layer } from "./layer.ts";
import type { Options } from "./options.ts";
import { PARITY, WholeBox } from "./whole-box.ts";

/** A side's source is read only where its share exceeds this, since far from its side it may be singular. */
const LEAST_SHARE = 1e-9;
/** Near a centre of curvature, 1 + κd is held above this. */
const LEAST_STRETCH = 0.25;

export function whyNotThisInterface({
  geometry,
  box,
  curve,
  valueJump,
  coefficient,
}: InterfacePoissonProblem): string | undefined {
  if (geometry !== "planar") return "it has no axisymmetric lattice";
  if (hasJump(curve, valueJump)) return "its diffuse layer cannot make φ jump";
  if (box[0][1] - box[0][0] !== box[1][1] - box[1][0]) return "its lattice needs a square box";
  return whyNotThisContrast(coefficient.inside / coefficient.outside, "coefficients");
}

export function solveInterfacePoisson(
  problem: InterfacePoissonProblem,
  n: number,
  options: Options,
  rule: MixingRule,
): Solution {
  const { box, coefficient, screening, source, fluxJump, walls } = problem;
  const lattice = Lattice.across(box, n);
  const curve = FourierCurve.sampling(problem.curve);
  const layer = new Layer(options, Math.sqrt(curve.area / Math.PI) / lattice.h);
  const sharpness = options.blend === "sharp" ? 2 : 1;
  const conductor = new Conductor(
    lattice,
    coefficient,
    rule,
    (sigma) =>
      ({ axis, end }) =>
        sideOf(walls[axis][end], sigma),
  );
  const { h } = conductor;
  const perSweep = (conductor.scale * lattice.h ** 2) / 6;
  const contrast = rule === "tensor" ? coefficient.outside / coefficient.inside : 1;

  const share = lattice.planes(1);
  lattice.forEachNode((at, x, y) => {
    const foot = curve.closestPoint(x, y);
    const distance = (x - foot.x) * foot.nx + (y - foot.y) * foot.ny;
    const H = layer.shareAt((sharpness * distance) / lattice.h);
    const G = (1 - H) / (1 - H + H * contrast);
    // Dividing by the stretch of lines parallel to the curve keeps each part's total charge.
    const stretch = Math.max(1 + foot.curvature * distance, LEAST_STRETCH);
    let f =
      (fluxJump(foot.x, foot.y, 0, 0) * sharpness * Math.SQRT2 * G * (1 - G)) /
      (layer.width * lattice.h * stretch);
    if (source !== undefined && H > LEAST_SHARE) f += H * source.inside(x, y, 0, 0);
    if (source !== undefined && 1 - H > LEAST_SHARE) f += (1 - H) * source.outside(x, y, 0, 0);
    share[at] = H;
    h.source[at] = -perSweep * f;
    h.retention[at] = 1 / (1 + perSweep * (H * screening.inside + (1 - H) * screening.outside));
  });
  haloOf(
    lattice,
    box.map(() => ["wall", "wall"]),
  ).apply(share);
  conductor.takeShare(share);
  h.settle(options.tolerance);

  const whole = new WholeBox(lattice, box, false);
  const phi = whole.unfold(h.potential, PARITY.scalar);
  const [phiX, phiY] = whole.unfold(h.field, PARITY.field, -1 / lattice.h);
  return {
    fields: {
      phi: whole.atPoints(phi, problem.probes),
      phi_grid: whole.onGrid(phi),
      phi_x: whole.onGrid([phiX]),
      phi_y: whole.onGrid([phiY]),
      phi_surface: whole.atPoints(
        phi,
        curve.markers.map(({ x, y }) => [x, y]),
      ),
    },
    values: {},
    diagnostics: { width: layer.width * lattice.h, sweeps: h.sweeps, nodes: lattice.nodes.length },
    outlines: [outlineOf(curve)],
  };
}

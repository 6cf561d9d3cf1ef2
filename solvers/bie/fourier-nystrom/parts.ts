/** The method's parts, each alone: its logarithmic rules, its ring kernels and its layers. */
import { constantField } from "../../../problems/fields.ts";
import type { LayerPotentialsProblem } from "../../../problems/kinds/layer-potentials.ts";
import type { LogQuadratureProblem } from "../../../problems/kinds/log-quadrature.ts";
import type { RingKernelsProblem } from "../../../problems/kinds/ring-kernels.ts";
import type { Samples, Solution } from "../../../problems/solution.ts";
import { gaussRule } from "../../numerics/quadrature.ts";
import { Azimuth, resolve } from "./azimuth.ts";
import { Body } from "./body.ts";
import { helmholtzKernel } from "./helmholtz-kernel.ts";
import { laplaceKernel } from "./laplace-kernel.ts";
import { Layer } from "./layer.ts";
import { NODES, ruleBesidePanel, ruleOnPanel } from "./log-rules.ts";
import { type Options, truncationOf } from "./options.ts";
import { Panels } from "./panels.ts";

export function integrateLogarithm(
  problem: LogQuadratureProblem,
  n: number,
  { quadrature }: Options,
): Solution {
  const shares = Array.from({ length: n }, (_, panel) => problem.growth ** panel);
  const whole = shares.reduce((sum, share) => sum + share);
  const widths = shares.map((share) => share / whole);
  const starts = widths.map((_, panel) => widths.slice(0, panel).reduce((sum, width) => sum + width, 0));
  const positions = Float64Array.from({ length: n * NODES }, (_, i) => {
    const own = Math.floor(i / NODES);
    return starts[own] + widths[own] * gaussRule(NODES).nodes[i % NODES];
  });
  const values = positions.map((t, i) => {
    let sum = 0;
    widths.forEach((width, panel) => {
      const isOwn = panel === Math.floor(i / NODES);
      const rule = isOwn
        ? ruleOnPanel(i % NODES, quadrature)
        : ruleBesidePanel((t - starts[panel]) / width, quadrature);
      for (const { offset, weight } of rule) sum += weight * width * problem.integrand(offset * width);
    });
    return sum;
  });
  return { fields: { integral: { dimension: 1, positions, values } }, values: {} };
}

export function evaluateKernels(
  { radius, normal, separation: [dr, dz] }: RingKernelsProblem,
  n: number,
): Solution {
  const source = { r: radius, z: 0, normalR: normal[0], normalZ: normal[1] };
  const [s, d] = [{ single: 1 }, { double: 1 }].map((layers): Samples => {
    const modes = new Float64Array(n + 1);
    laplaceKernel(n, layers).evaluate({ ...source, r: radius + dr, z: dz }, source, dr, dz, modes);
    return {
      dimension: 1,
      positions: modes.map((_, m) => m),
      values: modes.map((k) => k / Math.sqrt(2 * Math.PI)),
    };
  });
  return { fields: { s, d }, values: {} };
}

export function applyLayers(problem: LayerPotentialsProblem, n: number, options: Options): Solution {
  const { wavenumber: k, density } = problem;
  const panels = new Panels(problem.body.meridian, n);
  const body = new Body(panels, problem.body);
  const parts = k > 0 ? [density, constantField(0)] : [density];
  const { azimuth, values, highest } = resolve(body.along(parts), panels.weights, truncationOf(options, n));
  const modes = azimuth.analyse(values, highest);
  const size = panels.nodes.length;
  const grid = Azimuth.holding(highest, size);
  const sample = body.sampler(grid);
  const layerOf = (single: number, double: number): Samples => {
    const kernel =
      k > 0
        ? helmholtzKernel(highest, k, panels.widest, { single: [single, 0], double })
        : laplaceKernel(highest, { single, double });
    const result = new Layer(panels, kernel, options.quadrature).onSurface(modes);
    const byPart = parts.map((_, part) =>
      grid.synthesise(result.map((term) => term.subarray(part * size, (part + 1) * size))),
    );
    return sample(Array.from(byPart[0], (_, at) => byPart.map((part) => part[at])));
  };
  return {
    fields: { single: layerOf(1, 0), double: layerOf(0, 1) },
    values: {},
    diagnostics: { highestMode: highest },
  };
}

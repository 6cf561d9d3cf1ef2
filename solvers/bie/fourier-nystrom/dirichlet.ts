/**
 * Dirichlet's problem for one body, as an equation of the second kind for a layer density σ (Young, chapter 5):
 *
 *   interior                  φ = Dσ                          (−½ + D)σ = f                 (5.42)
 *   exterior                  φ = −Dσ + ∮σ dS/4π|x − x₀|      with −½, and x₀ on the axis   (5.43)
 *   around a ring, or many    φ = (D + S)σ                    (½ + D + S)σ = f              (5.47)
 *   outgoing waves            φ = (Dₖ − iνSₖ)σ                (½ + Dₖ − iνSₖ)σ = f          (5.60)
 */
import type { RevolutionDirichletProblem } from "../../../problems/kinds/revolution-dirichlet.ts";
import type { Solution } from "../../../problems/solution.ts";
import type { Vector } from "../../../problems/space.ts";
import { pointSamples } from "../../numerics/samples.ts";
import { maxAbs } from "../../numerics/vectors.ts";
import { resolve } from "./azimuth.ts";
import { Body } from "./body.ts";
import { helmholtzKernel } from "./helmholtz-kernel.ts";
import { laplaceKernel, type ModalKernel, withRankOne } from "./laplace-kernel.ts";
import { Layer } from "./layer.ts";
import { type Options, truncationOf } from "./options.ts";
import { Panels } from "./panels.ts";
import { picturesOf } from "./pictures.ts";
import { ModalSystem, timed } from "./system.ts";

/** The least CPU time that can be told from none, in seconds. */
const CLOCK_TICK = 1e-6;

export function unsupportedDirichlet(problem: RevolutionDirichletProblem): string | undefined {
  const { bodies, region, wavenumber } = problem;
  if (wavenumber > 0 && (region === "interior" || bodies.length > 1))
    return "it solves Helmholtz's equation around one body only";
  return region === "interior" && bodies.length > 1 ? "an interior must be that of one body" : undefined;
}

function equationOf(
  { region, wavenumber: k }: RevolutionDirichletProblem,
  panels: Panels,
  highest: number,
): { readonly kernel: ModalKernel; readonly identity: number } {
  if (k > 0) {
    // The thesis has ν = k, which leaves the equation singular as k → 0.
    const nu = Math.max(k, 1 / panels.reach);
    return {
      kernel: helmholtzKernel(highest, k, panels.widest, { single: [0, -nu], double: 1 }),
      identity: 0.5,
    };
  }
  if (region === "interior") return { kernel: laplaceKernel(highest, { double: 1 }), identity: -0.5 };
  if (panels.isRing) return { kernel: laplaceKernel(highest, { single: 1, double: 1 }), identity: 0.5 };
  const betweenPoles = (panels.at(0).z + panels.at(Math.PI).z) / 2;
  const kernel = withRankOne(
    laplaceKernel(highest, { double: -1 }),
    ({ r, z }) => 1 / (4 * Math.PI * Math.sqrt(r * r + (z - betweenPoles) ** 2)),
  );
  return { kernel, identity: -0.5 };
}

export function solveOneBody(problem: RevolutionDirichletProblem, n: number, options: Options): Solution {
  const [given] = problem.bodies;
  const panels = new Panels(given.meridian, n);
  const body = new Body(panels, given);
  const { azimuth, values, highest } = resolve(
    body.along(problem.data),
    panels.weights,
    truncationOf(options, n),
  );
  const { kernel, identity } = equationOf(problem, panels, highest);
  const layer = new Layer(panels, kernel, options.quadrature);
  const system = new ModalSystem(layer, identity);

  // All that new data would cost: two transforms, and the factors applied.
  const [data, forwardSeconds] = timed(() => azimuth.analyse(values, highest));
  const density = system.solve(data);
  const [onGrid, backSeconds] = timed(() => azimuth.synthesise(density));
  const [{ costs }, fftSeconds] = [system, forwardSeconds + backSeconds];

  const potential = (point: Vector): number[] => layer.offSurface(density, ...body.cylindrical(point));
  const isInRegion = (point: Vector): boolean => body.contains(point) === (problem.region === "interior");
  return {
    fields: { phi: pointSamples(problem.probes, problem.probes.map(potential)) },
    values: {},
    diagnostics: {
      unknowns: panels.nodes.length * data.length,
      highestMode: highest,
      largestDensity: maxAbs(onGrid),
      ...costs,
      fftSeconds,
      factorOverApplyWork: costs.factorWork / costs.applyWork,
      setUpOverSolveSeconds:
        (costs.assemblySeconds + costs.factorSeconds) / Math.max(costs.applySeconds + fftSeconds, CLOCK_TICK),
    },
    ...picturesOf([body], [density], (point) => (isInRegion(point) ? potential(point)[0] : 0)),
  };
}

/**
 * A problem of kind `phase-field` as a mixture. With one density ρ, no solutes and no field the two models are one:
 *
 *   α = ε,   g = ρKμ,   K = σ̃/(ρε),   1/Pe = ρKM,   B = 1,   η/Re = viscosity/ρ,   its p = ρp − φg.
 */
import { constantField } from "../../../problems/fields.ts";
import type { MixtureProblem, MixtureSide } from "../../../problems/kinds/mixture.ts";
import type { PhaseFieldProblem } from "../../../problems/kinds/phase-field.ts";
import type { Solution } from "../../../problems/solution.ts";

export function whyNoMixture(problem: PhaseFieldProblem): string | undefined {
  const { box, density, blocks, solutes, phaseWalls = [] } = problem;
  if (box.length !== 2) return "it is planar";
  if (solutes.length > 0 || blocks.field) return "it has no solutes and no electric field";
  if (density[0] !== density[1]) return "at unequal densities Boyer's model is another set of equations";
  if (problem.isDegenerate) return "it takes this kind at constant mobility only";
  if (phaseWalls.some((wall) => !("angle" in wall) || wall.angle !== 90))
    return "its interfaces meet every wall at a right angle";
  if (problem.core !== undefined || problem.hollow !== undefined) return "it has equal cells in a rectangle";
  if (!blocks.phase || !blocks.flow || problem.settles)
    return "it follows the phase and the flow together in time";
  return problem.sources === undefined ? undefined : "it takes sources in a problem of kind mixture only";
}

/** g/μ. */
function potentialUnit({ tension, thickness }: PhaseFieldProblem): number {
  return (3 * tension) / (2 * Math.SQRT2 * thickness);
}

export function asMixture(problem: PhaseFieldProblem): MixtureProblem {
  const { box, thickness, viscosity, initialPhase, initialVelocity, endTime } = problem;
  const [rho] = problem.density;
  const side = (k: number): MixtureSide => problem.velocityWalls?.[k] ?? [constantField(0), constantField(0)];
  return {
    kind: "mixture",
    box,
    sides: [0, 1].map((axis) =>
      axis === problem.uniformAxis ? "uniform" : [side(2 * axis), side(2 * axis + 1)],
    ),
    contrast: 0,
    thickness,
    capillarity: potentialUnit(problem) / rho,
    viscosity: [viscosity[0] / rho, viscosity[1] / rho],
    mobility: problem.mobility * potentialUnit(problem),
    isDegenerate: false,
    gravity: [0, 0],
    initialPhase,
    initialVelocity,
    endTime,
  };
}

export function asPhaseField(problem: PhaseFieldProblem, solution: Solution): Solution {
  const { phi, mu, u, p } = solution.fields;
  const unit = potentialUnit(problem);
  const g = mu.values.map((value) => unit * value);
  const pressure = p.values.map((value, cell) => problem.density[0] * value - phi.values[cell] * g[cell]);
  return { ...solution, fields: { phi, g: { ...mu, values: g }, u, p: { ...p, values: pressure } } };
}

/** The potential alone: in a liquid that is held still, in a dielectric, and among ions with a nonlinear charge. */
import type { ElectrolyteProblem } from "../../../problems/kinds/electrolyte.ts";
import type { ElectrostaticsProblem } from "../../../problems/kinds/electrostatics.ts";
import type { WallCondition } from "../../../problems/geometry.ts";
import type { PotentialSide, ScreenedPotentialProblem } from "../../../problems/kinds/screened-potential.ts";
import type { Samples, Solution } from "../../../problems/solution.ts";
import { distributionOf, LARGEST_CHANGE } from "../../fv/electrolyte/equilibrium.ts";
import { iterationsOrStop, newton } from "../../numerics/newton.ts";
import { maxAbs, mean } from "../../numerics/vectors.ts";
import { DoubleLayer } from "./double-layer.ts";
import { Fluid } from "./fluid.ts";
import { Cells } from "./grid.ts";
import { linksOf } from "./links.ts";
import type { Scheme } from "./options.ts";
import { smoothstep } from "./peng-robinson.ts";
import { Potential, TIGHT } from "./potential.ts";
import { densityOf } from "./surface.ts";

/** Cells over which χ crosses a sharp surface. */
const SURFACE_CELLS = 3;
/** Any substance serves to carry a given χ. */
const CARRIER = {
  attraction: 0.05,
  covolume: 0.1,
  temperature: 0.06,
  capillarity: 0.01,
  viscosity: 0.1,
  bulkViscosity: 0.1,
};
/** Newton's method needs only a few digits of each correction. */
const CORRECTION_TOLERANCE = 1e-5;

/** −g∇χ as the fluid's lattice makes it: what the field adds to the force on a density whose share of liquid is χ. */
function latticeForce(cells: Cells, chi: Float64Array, g: Float64Array): Float64Array[] {
  const fluid = new Fluid(CARRIER, cells, { x: "periodic", floor: "mirror", ceiling: "mirror" });
  const rho = densityOf(
    fluid,
    chi.map((share) => 0.5 - Math.sin(Math.asin(1 - 2 * share) / 3)),
  );
  fluid.start(rho);
  const without = fluid.force();
  fluid.setElectricPressure(g, "interface");
  fluid.start(rho);
  return fluid.force().map((force, axis) => force.map((f, p) => f - without[axis][p]));
}

export function solveScreened(problem: ScreenedPotentialProblem, n: number, scheme: Scheme): Solution {
  const { liquid = { distance: () => -Infinity } } = problem;
  const cells = new Cells(problem.box, 1 / n);
  const isSmooth = "share" in liquid;
  const chi = isSmooth
    ? cells.sample(liquid.share)
    : cells.sample(liquid.distance, n / SURFACE_CELLS).map((d) => smoothstep(0.5 - d));
  const layer = new DoubleLayer(cells, problem, problem.sides, scheme, problem.electrode);
  layer.solve(chi, TIGHT);
  const fields: Record<string, Samples> = { phi: cells.samples(layer.potential.phi) };
  if (isSmooth) fields.force = cells.samples(...latticeForce(cells, chi, layer.pressure(1)));
  return {
    fields,
    values: {},
    diagnostics: { unknowns: cells.size, iterations: layer.potential.iterations },
  };
}

export function whyNotThisDielectric({ box, body, boundaries }: ElectrostaticsProblem): string | undefined {
  if (box.length !== 2) return "it is two-dimensional";
  if (body !== undefined) return "it takes no body in a dielectric";
  const types = boundaries.flat().map(({ type }) => type);
  if (types.includes("electrodes") || types.includes("odd"))
    return "each side must be periodic or even, or have a potential or a slope all along";
  return types.includes("potential") ? undefined : "it needs a side of given potential";
}

export function solveDielectric(problem: ElectrostaticsProblem, n: number, scheme: Scheme): Solution {
  const { box, permittivity, charge } = problem;
  const cells = new Cells(box, (box[0][1] - box[0][0]) / n);
  const sideOf = (side: ElectrostaticsProblem["boundaries"][number][number]): PotentialSide => {
    if (side.type === "potential") return { type: "potential", data: side.data };
    if (side.type === "slope")
      return { type: "flux", data: (x, y) => permittivity(x, y, 0, 0) * side.data(x, y, 0, 0) };
    return { type: side.type === "periodic" ? "periodic" : "mirror" };
  };
  const sides = problem.boundaries.map(([lower, upper]) => [sideOf(lower), sideOf(upper)] as const);
  const potential = new Potential(cells, linksOf(cells, sides, scheme.stencil));
  potential.permittivity.set(cells.sample(permittivity));
  if (charge) potential.charge.set(cells.sample(charge));
  potential.solve(scheme.iteration, TIGHT);
  return {
    fields: { V: cells.samples(potential.phi) },
    values: {},
    diagnostics: { iterations: potential.iterations },
  };
}

export function whyNotTheseIons(
  { geometry, closure, flow, box }: ElectrolyteProblem,
  { iteration }: Pick<Scheme, "iteration">,
): string | undefined {
  if (geometry !== "planar") return "it is planar";
  if (closure.type === "nernst-planck") return "its ions are at equilibrium";
  if (flow !== undefined) return "it has no flow along the layer";
  if (box.length === 2 && box[0][1] - box[0][0] !== box[1][1] - box[1][0])
    return "its cells are square, so the box must be";
  return iteration === "jacobi" && closure.type !== "debye-huckel"
    ? "Jacobi's iteration is for the linear equation"
    : undefined;
}

/** ∇²ψ = −ρ(ψ)/2 + f, by Newton's method unless ρ is linear (Xu et al. 2023, Eqs. 23 and 27). */
export function solveIons(problem: ElectrolyteProblem, n: number, scheme: Scheme): Solution {
  const { box, walls, species, closure, source } = problem;
  if (closure.type === "nernst-planck") throw new RangeError("Transport is refused before it comes here.");
  const h = (box[0][1] - box[0][0]) / n;
  const cells = new Cells([box[0], box[1] ?? [0, h]], h);
  const sideOf = (wall: WallCondition = { type: "axis" }): PotentialSide =>
    wall.type === "axis"
      ? { type: "mirror" }
      : { type: wall.type === "dirichlet" ? "potential" : "flux", data: wall.data };
  const sides = [0, 1].map((axis) => [sideOf(walls[axis]?.[0]), sideOf(walls[axis]?.[1])] as const);
  const potential = new Potential(cells, linksOf(cells, sides, scheme.stencil));
  const { phi: psi, screening, rightSide } = potential;
  const ions = distributionOf(species, closure);
  potential.permittivity.fill(1);
  if (source) potential.charge.set(cells.sample(source, -1));
  screening.fill(-ions.slope(0) / 2);

  if (closure.type === "debye-huckel") potential.solve(scheme.iteration, TIGHT);
  else {
    potential.assemble();
    const residual = (x: Float64Array, out: Float64Array): void => {
      potential.apply(x, out);
      for (let p = 0; p < x.length; p++)
        out[p] -= rightSide[p] + h * h * (screening[p] * x[p] + ions.rho(x[p]) / 2);
    };
    const linearise = (x: Float64Array): ((b: Float64Array) => void) => {
      screening.set(x.map((value) => -ions.slope(value) / 2));
      potential.assemble();
      return (b) => potential.invert(b.slice(), b.fill(0), CORRECTION_TOLERANCE);
    };
    const longestStep = (_x: Float64Array, correction: Float64Array): number =>
      LARGEST_CHANGE / maxAbs(correction);
    iterationsOrStop(newton({ residual, linearise, longestStep }, psi), "the Poisson-Boltzmann equation");
  }

  const samples = (values: Float64Array): Samples =>
    box.length === 2 ? cells.samples(values) : { dimension: 1, positions: cells.xs, values };
  const concentrations = species.map(
    (ion, k) => [`C_${k + 1}`, samples(psi.map((value) => ions.concentration(ion, value)))] as const,
  );
  return {
    fields: { psi: samples(psi), rho: samples(psi.map(ions.rho)), ...Object.fromEntries(concentrations) },
    values: onChargedWall(problem, cells, psi),
    diagnostics: { iterations: potential.iterations },
  };
}

/** The means of ψ and σ, one given and the other from the half cell beside the wall. */
function onChargedWall(
  { box, walls, chargedWall }: ElectrolyteProblem,
  { nx, ys, h }: Cells,
  psi: Float64Array,
): Solution["values"] {
  const end = chargedWall === "lower" ? 0 : 1;
  const wall = walls[0][end];
  const beside = mean(ys.map((_, j) => psi[j * nx + end * (nx - 1)]));
  const given = wall.type === "axis" ? 0 : mean(ys.map((y) => wall.data(box[0][end], y, 0, 0)));
  return wall.type === "dirichlet"
    ? { zeta: given, sigma: (2 * (given - beside)) / h }
    : { zeta: beside + (given * h) / 2, sigma: given };
}

/** Three problem kinds that are parts of the two-fluid equations, and run through the same operators. */
import type { Box } from "../../problems/geometry.ts";
import type { ElectricBoundaries, ElectrostaticsProblem } from "../../problems/kinds/electrostatics.ts";
import type { InterfacePoissonProblem } from "../../problems/kinds/interface-poisson.ts";
import type { NavierStokesProblem } from "../../problems/kinds/navier-stokes.ts";
import type { Electric, TwoFluidProblem } from "../../problems/kinds/two-fluid.ts";
import { electricBoundaryOf, hasJump } from "../numerics/smeared-interface.ts";

const NONE = { inside: 0, outside: 0 };

/** Gauss's law alone. */
function gaussProblem(box: Box, electric: Omit<Electric, "conductivity">): TwoFluidProblem {
  const sidesOf = ([{ type }]: ElectricBoundaries[number]): TwoFluidProblem["sides"][number] =>
    type === "periodic" ? [type, type] : ["wall", "wall"];
  return {
    kind: "two-fluid",
    geometry: "planar",
    box,
    sides: electric.boundaries.map(sidesOf),
    density: NONE,
    viscosity: { inside: 1, outside: 1 },
    tension: 0,
    electric: { ...electric, conductivity: NONE },
    stage: { type: "held", endTime: 0, loaded: false },
    probes: [],
  };
}

export function fromElectrostatics({
  box,
  permittivity,
  charge,
  boundaries,
}: ElectrostaticsProblem): TwoFluidProblem {
  return gaussProblem(box, {
    permittivity,
    boundaries,
    charge: charge && { inside: charge, outside: charge },
  });
}

export function whyNotThisInterface(problem: InterfacePoissonProblem): string | undefined {
  const { screening, radialComponent, curve, valueJump, fluxJump } = problem;
  if (screening.inside > 0 || screening.outside > 0 || radialComponent)
    return "Gauss's law has no term in φ itself";
  return hasJump(curve, valueJump, fluxJump) ? "it takes no given jump in φ or in its flux" : undefined;
}

export function fromInterfacePoisson(problem: InterfacePoissonProblem): TwoFluidProblem {
  const { box, geometry, coefficient, source, walls, curve, probes } = problem;
  const electric: Omit<Electric, "conductivity"> = {
    permittivity: coefficient,
    boundaries: walls.map(([lower, upper]) => [electricBoundaryOf(lower), electricBoundaryOf(upper)]),
    charge: source && {
      inside: (...at) => -source.inside(...at),
      outside: (...at) => -source.outside(...at),
    },
  };
  const sides = walls.map(([{ type }]) => [type === "axis" ? type : "wall", "wall"] as const);
  return { ...gaussProblem(box, electric), geometry, sides, levelSet: curve.levelSet, probes };
}

export function fromNavierStokes(problem: NavierStokesProblem): TwoFluidProblem {
  const { box, density, viscosity, force, velocityWalls, initialVelocity, endTime, probes } = problem;
  return {
    kind: "two-fluid",
    geometry: "planar",
    box,
    sides: box.map(() => ["wall", "wall"]),
    velocityWalls,
    density: { inside: density, outside: density },
    viscosity: typeof viscosity === "number" ? { inside: viscosity, outside: viscosity } : viscosity,
    tension: 0,
    velocity: initialVelocity,
    force,
    stage: { type: "free", endTime },
    probes,
  };
}

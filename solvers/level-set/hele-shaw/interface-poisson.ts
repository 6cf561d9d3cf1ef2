/** A problem of kind `interface-poisson` is the pressure equation, with p = φ, m = β, S = −f, a = −v and w negated. */
import { SolveStopped } from "../../../problems/errors.ts";
import { constantField, type ScalarField } from "../../../problems/fields.ts";
import type { InterfacePoissonProblem } from "../../../problems/kinds/interface-poisson.ts";
import type { Solution } from "../../../problems/solution.ts";
import { outlinesOf } from "../../numerics/level-set/measures.ts";
import { pointSamples } from "../../numerics/samples.ts";
import { HELD_TOLERANCE, pressureSamples } from "./drop.ts";
import { OneSidedFit } from "./fit.ts";
import { Pressure, type Widths } from "./pressure.ts";

function negated(field: ScalarField = constantField(0)): ScalarField {
  return (x, y, z, t) => -field(x, y, z, t);
}

export function solveInterfacePoisson(problem: InterfacePoissonProblem, n: number, widths: Widths): Solution {
  const { box, walls, curve, source, probes } = problem;
  const pressure = new Pressure(
    {
      box,
      walls,
      levelSet: curve.levelSet,
      mobility: problem.coefficient,
      jump: ({ x, y }) => -problem.valueJump(x, y, 0, 0),
      sources: {
        volume: { inside: negated(source?.inside), outside: negated(source?.outside) },
        surface: negated(problem.fluxJump),
      },
    },
    n,
    widths,
  );
  pressure.solve(0, HELD_TOLERANCE);

  const fit = new OneSidedFit(pressure);
  const probed = probes.map(([x, y]) => {
    if (fit.at({ x, y, nx: 0, ny: 0 }, curve.levelSet(x, y, 0, 0) > 0 ? 1 : -1)) return [fit.result[0]];
    throw new SolveStopped(
      "not-converged",
      `Too few cells lie about the probe (${x}, ${y}). Take a larger n.`,
    );
  });
  return {
    fields: {
      ...(probes.length > 0 && { phi: pointSamples(probes, probed) }),
      phi_grid: pressureSamples(pressure),
    },
    values: {},
    diagnostics: { unknowns: pressure.grid.size, iterations: pressure.iterations },
    outlines: outlinesOf(pressure.front),
  };
}

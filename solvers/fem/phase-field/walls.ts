/** The integrals over walls and over the solid, which every phase-field scheme has alike. */
import type { Walls } from "../../../problems/geometry.ts";
import type { Integral } from "../../numerics/elements/form.ts";
import { type Place, Quadrature } from "../../numerics/elements/quadrature.ts";
import type { Field } from "../../numerics/elements/space.ts";
import type { Domain } from "./domain.ts";
import type { Model } from "./model.ts";

/** ⟨sign × data, w⟩ on each Neumann wall. */
export function neumannTerms(
  model: Model,
  field: Field,
  walls: Walls | undefined,
  sides: Domain["walls"],
  sign: number,
): Integral[] {
  return (walls?.flat() ?? []).flatMap((wall, k) =>
    wall.type === "neumann" && sides[k].length > 0
      ? [
          {
            over: new Quadrature(model.domain.mesh, sides[k]),
            integrand: ({ x, y, z }) => (field.test += sign * wall.data(x, y, z, model.time)),
          },
        ]
      : [],
  );
}

/** ⟨(u·n) a, w⟩ where the flow may cross a wall, for each unknown with the amount a that it carries. Advection by parts leaves it. */
export function outflowTerms(
  { problem, domain }: Model,
  u: readonly Field[],
  carried: readonly (readonly [Field, Field])[],
): Integral[] {
  const open = domain.walls.filter((_, k) => Array.isArray(problem.velocityWalls?.[k])).flat();
  if (open.length === 0) return [];
  const integrand = ({ normal }: Place): void => {
    const outflow = u.reduce((sum, { value }, axis) => sum + value * normal[axis], 0);
    for (const [unknown, amount] of carried) unknown.test += outflow * amount.value;
  };
  return [{ over: new Quadrature(domain.mesh, open), integrand }];
}

/** The walls' charge, and (κ∇V, ∇w) in the solid. */
export function outerFieldTerms(model: Model): Integral[] {
  const { problem, domain, now } = model;
  const { mesh } = domain;
  const charges = neumannTerms(model, now.V, problem.potentialWalls, mesh.boundaries, -1);
  const { substrate } = problem;
  if (substrate === undefined) return charges;
  return [
    ...charges,
    {
      over: new Quadrature(mesh, mesh.shape.rule(), domain.solidCells),
      integrand: () => now.V.addFlux(substrate.permittivity, now.V.grad),
    },
  ];
}

/** Each wall that is not neutral, with σ cos θ. */
export function wettedWalls({
  problem,
  domain,
}: Model): { sides: Domain["walls"][number]; wetting: number }[] {
  return (problem.phaseWalls ?? []).flatMap((wall, k) =>
    "angle" in wall && wall.angle !== 90
      ? [{ sides: domain.walls[k], wetting: problem.tension * Math.cos((wall.angle * Math.PI) / 180) }]
      : [],
  );
}

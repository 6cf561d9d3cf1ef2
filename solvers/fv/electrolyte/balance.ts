/**
 * The known side of a conservation law on the mesh. At a free node it is what the source makes in the node's
 * volume, less what the walls' data take out. At a node of a Dirichlet wall it is the wall's value.
 */
import type { ScalarField } from "../../../problems/fields.ts";
import type { Walls } from "../../../problems/geometry.ts";
import type { Mesh } from "./mesh.ts";

export interface Balance {
  /** 1 where the value is given. */
  readonly isFixed: Uint8Array;
  readonly known: Float64Array;
  /** Fills `known` for time t. A `strength` below 1 weakens the data, for continuation. */
  readonly load: (t: number, strength?: number) => void;
}

export function balanceOf(mesh: Mesh, walls: Walls, source?: ScalarField): Balance {
  const { x, y, volumes } = mesh;
  const sides = walls.flatMap((pair, axis) =>
    pair.flatMap((wall, end) =>
      wall.type === "axis" ? [] : [{ ...wall, patches: mesh.patches(axis, end) }],
    ),
  );
  const [dirichlet, neumann] = ["dirichlet", "neumann"].map((type) =>
    sides.filter((side) => side.type === type),
  );
  const isFixed = new Uint8Array(mesh.size);
  for (const { patches } of dirichlet) for (const { node } of patches) isFixed[node] = 1;

  const known = new Float64Array(mesh.size);
  const load = (t: number, strength = 1): void => {
    for (let k = 0; k < mesh.size; k++)
      known[k] = source ? strength * volumes[k] * source(x[k], y[k], 0, t) : 0;
    for (const { data, patches } of neumann) {
      for (const { node, area } of patches) {
        const flux = data(x[node], y[node], 0, t);
        // A wall's potential goes as the arsinh of its charge, so this raises both kinds of wall alike.
        known[node] -= area * (strength === 1 ? flux : Math.sinh(strength * Math.asinh(flux)));
      }
    }
    for (const { data, patches } of dirichlet) {
      for (const { node } of patches) known[node] = strength * data(x[node], y[node], 0, t);
    }
  };
  return { isFixed, known, load };
}

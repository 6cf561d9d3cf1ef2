/** Manufactured interface problems in axisymmetry, for the Laplacians of a scalar and of a radial component. */
import { z } from "zod";
import type { Case } from "../../problems/case.ts";
import { ellipse } from "../../problems/geometry.ts";
import { contrast, defineInterfaceCase } from "./interface-poisson.ts";

function spheroidCase(id: string, title: string, radialComponent: boolean): Case {
  // A scalar is even in r, and a radial component odd.
  const factor = radialComponent ? "r*" : "";
  return defineInterfaceCase({
    id,
    title,
    citation: "Manufactured solution",
    parameters: z.object({ R: contrast(0.1) }),
    solution: ({ R }) => ({
      geometry: "axisymmetric",
      box: [
        [0, 2],
        [-2, 2],
      ],
      curve: ellipse("axisymmetric", [0.7, 1.2]),
      levelSet: "(r/0.7)^2 + (z/1.2)^2 - 1",
      phi: { inside: `${factor}exp(z)*cos(r)`, outside: `${factor}cos(r^2)*sin(z)` },
      coefficient: { inside: R, outside: 1 },
      radialComponent,
    }),
  });
}

export const mmsInterfaceSpheroid: Case = spheroidCase(
  "mms-interface-spheroid",
  "Jumps in value and flux across a spheroid",
  false,
);

export const mmsInterfaceSpheroidRadial: Case = spheroidCase(
  "mms-interface-spheroid-radial",
  "Jumps across a spheroid in a radial component, whose Laplacian is ∇² − 1/r²",
  true,
);

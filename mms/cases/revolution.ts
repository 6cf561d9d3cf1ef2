/** Harmonic functions with no symmetry, on either side of a tilted pear. */
import { z } from "zod";
import { type Case, defineCase } from "../../problems/case.ts";
import type {
  BodyOfRevolution,
  RevolutionDirichletProblem,
} from "../../problems/kinds/revolution-dirichlet.ts";
import { inner, scaled, shifted, spiral, type Vector } from "../../problems/space.ts";
import { type Manufactured, manufacture } from "../manufacture.ts";

const parameters = z.object({
  region: z.enum(["interior", "exterior"]).default("interior").describe("the side on which φ is sought"),
});
type Region = z.output<typeof parameters>["region"];

/** Derivatives of harmonic functions are harmonic: here a dipole beyond the pear, and a quadrupole within it. */
const FIELDS = {
  interior: {
    a: "[x - 1.6, y - 1.2, z + 0.9]",
    phi: "exp(0.6*x + 0.8*y)*cos(z) + dot([1, -2, 2], grad(1/norm(a)))",
  },
  exterior: { a: "[x - 0.3, y, z - 0.4]", phi: "1/norm(a) + diff(diff(1/norm(a), x), y)/10" },
};

/** The distance from the centre, at the cosine of the angle from the axis. */
function radiusAt(cos: number): number {
  return 0.85 + 0.15 * cos + 0.3 * cos * cos;
}

const PEAR: BodyOfRevolution = {
  meridian: {
    at: (s) => [radiusAt(Math.cos(s)) * Math.sin(s), radiusAt(Math.cos(s)) * Math.cos(s)],
    isRing: false,
  },
  centre: [0.1, -0.2, 0.3],
  axis: [2 / 3, -1 / 3, 2 / 3],
};

/** Far from the surface and a ten-thousandth from it, on the axis and off it. */
function probesOf(region: Region): Vector[] {
  const rays = [PEAR.axis, scaled(-1, PEAR.axis), ...spiral(16)];
  return (region === "interior" ? [0.5, 0.9999] : [2, 1.0001]).flatMap((scale) =>
    rays.map((ray) => shifted(PEAR.centre, scale * radiusAt(inner(ray, PEAR.axis)), ray)),
  );
}

function model(region: Region): Manufactured {
  return manufacture({
    domain: PEAR.centre.map((middle) => [middle - 1.3, middle + 1.3]),
    fields: FIELDS[region],
  });
}

export const mmsTiltedPear: Case = defineCase({
  id: "mms-tilted-pear",
  title: "A harmonic function with no symmetry, from its values on a tilted pear",
  family: "Manufactured",
  citation: "Manufactured solution",
  equations: [String.raw`\nabla^2\phi = 0, \quad \phi = f \text{ on the surface}`],
  headline: { quantity: "phi", norm: "max" },
  parameters,
  problem: ({ region }): RevolutionDirichletProblem => ({
    kind: "revolution-dirichlet",
    bodies: [PEAR],
    region,
    wavenumber: 0,
    data: [model(region).scalar("phi")],
    probes: probesOf(region),
  }),
  reference: ({ region }) => ({
    coordinates: ["x", "y", "z"],
    fields: { phi: { exact: model(region).scalar("phi"), probes: probesOf(region) } },
  }),
  formulas: ({ region }) => model(region).formulas(),
});

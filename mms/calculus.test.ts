import { describe, expect, test } from "vitest";
import { manufacture } from "./manufacture.ts";

const { sin, cos, PI } = Math;

/** x, y, z and the unit vectors along them, in each system. */
const CARTESIAN_IN = {
  cylindrical: {
    domain: [
      [0, 1],
      [0, 2 * PI],
      [-1, 1],
    ],
    fields: {
      X: "r*cos(theta)",
      Y: "r*sin(theta)",
      Z: "z",
      ex: "[cos(theta), -sin(theta), 0]",
      ey: "[sin(theta), cos(theta), 0]",
      ez: "[0, 0, 1]",
    },
    points: [
      [0.6, 2.2, -0.3],
      [0, 1, 0.4],
      [1e-9, 4, 0.4],
    ],
  },
  spherical: {
    domain: [
      [0, 1],
      [0, PI],
      [0, 2 * PI],
    ],
    fields: {
      X: "r*sin(theta)*cos(phi)",
      Y: "r*sin(theta)*sin(phi)",
      Z: "r*cos(theta)",
      ex: "[sin(theta)*cos(phi), cos(theta)*cos(phi), -sin(phi)]",
      ey: "[sin(theta)*sin(phi), cos(theta)*sin(phi), cos(phi)]",
      ez: "[cos(theta), -sin(theta), 0]",
    },
    points: [
      [0.6, 2.2, 4],
      [0.6, 0, 1],
      [0.6, PI, 1],
      [0, 1, 2],
      [0, 0, 0],
      [0, PI, 1],
    ],
  },
  axisymmetric: {
    domain: [
      [0, 1],
      [-1, 1],
    ],
    fields: { X: "r", Y: "0", Z: "z", ex: "[1, 0, 0]", ey: "[0, 0, 1]", ez: "[0, 1, 0]" },
    points: [
      [0.6, -0.3, 0],
      [0, 0.4, 0],
      [0, 0, 0],
    ],
  },
};
const GENERAL = { f: "exp(X - Y/2)*cos(Z + X)", u: "sin(Y + Z)*ex + X*Z^2*ey + exp(X*Y)*ez" };
const SWIRLING = {
  f: "cos(X^2 + Y^2)*exp(Z)",
  u: "f*(X*ex + Y*ey) + (2 + sin(Z) + f)*(X*ey - Y*ex) + f^2*ez",
};
const cube = [
  [-1, 1],
  [-1, 1],
  [-1, 1],
];

describe.each(Object.entries(CARTESIAN_IN))(
  "%s operators equal Cartesian ones, on the axis too",
  (coordinates, system) => {
    const fields = coordinates === "axisymmetric" ? SWIRLING : GENERAL;
    test.each([
      "grad(laplacian(f) + div(u))",
      "curl(u) + cross(u, grad(f))",
      "laplacian(u) + advect(u, u)",
      "div(maxwell(2 + f, f) + f*outer(u, grad(f)))",
      "div(sqrt(1 + ddot(grad(u), grad(u)))*transpose(grad(u)))",
    ])("%s", (expression) => {
      const curved = manufacture({
        coordinates,
        domain: system.domain,
        fields: { ...system.fields, ...fields },
      });
      const flatFields = { X: "x", Y: "y", Z: "z", ex: "[1,0,0]", ey: "[0,1,0]", ez: "[0,0,1]", ...fields };
      const flat = manufacture({ domain: cube, fields: flatFields });
      const along = `dot(${expression}, ex + 2*ey - 3*ez)`;
      const [actual, expected] = [curved.scalar(along), flat.scalar(along)];
      for (const point of system.points) {
        const position = ["X", "Y", "Z"].map((name) => curved.scalar(name)(...point, 0));
        expect(actual(...point, 0), `at ${point.join()}`).toBeCloseTo(expected(...position, 0), 10);
      }
    });
  },
);

describe("fewer coordinates", () => {
  const radial = (coordinates, expression) =>
    manufacture({ coordinates, domain: [[0, 2]], fields: {} }).scalar(expression);

  test("radial Laplacians, at the centre too", () => {
    expect(radial("polar", "laplacian(laplacian(r^4))")(0, 0, 0, 0)).toBeCloseTo(64, 12);
    expect(radial("spherical", "laplacian(laplacian(r^4))")(0.5, 0, 0, 0)).toBeCloseTo(120, 11);
    expect(radial("spherical", "laplacian(sin(r)/r)")(0, 0, 0, 0)).toBeCloseTo(-1, 13);
    expect(radial("spherical", "dot(div(maxwell(1, r^2)), [1])")(0.5, 0, 0, 0)).toBeCloseTo(6, 13);
  });

  test("a field that is singular on the axis is given no limit", () => {
    for (const field of ["r", "1/r", "sqrt(r)", "1e-30*r + r^2"]) {
      expect(Number.isFinite(radial("polar", `laplacian(${field})`)(0, 0, 0, 0)), field).toBe(false);
    }
  });

  test("in the plane, curl takes a stream function to a velocity, and that to its vorticity", () => {
    const mms = manufacture({ domain: cube.slice(1), fields: { u: "curl(sin(x)*sin(2*y))" } });
    expect(mms.vector("u").map((f) => f(1, 1, 0, 0))).toEqual([2 * sin(1) * cos(2), -cos(1) * sin(2)]);
    expect(mms.scalar("curl(u)")(1, 1, 0, 0)).toBeCloseTo(5 * sin(1) * sin(2), 14);
  });

  test("swirl gives a centripetal term, and a meridian flow has two components", () => {
    const mms = manufacture({
      coordinates: "axisymmetric",
      domain: [
        [0, 1],
        [0, 1],
      ],
      fields: { u: "[0, 0, 3*r]" },
    });
    expect(mms.vector("advect(u, u)").map((f) => f(0.5, 0, 0, 0))).toEqual([-4.5, 0, 0]);
    expect(mms.vector("laplacian([r^3, z])").map((f) => f(0.5, 0, 0, 0))).toEqual([4, 0]);
  });
});

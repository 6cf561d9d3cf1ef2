import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { BadReferenceError } from "../problems/errors.ts";
import { stepChecker } from "./check.ts";
import { CAHN_HILLIARD } from "./equations.ts";
import { expressions, SQUARE } from "./expressions.support.ts";
import { mul, number, ZERO } from "./graph.ts";
import { manufacture } from "./manufacture.ts";
import { Model } from "./model.ts";

const RING = [
  [0, 1],
  [0, 3],
  [0, 2],
];

describe("the check catches", () => {
  test.each([
    ["cartesian", SQUARE, "[sin(x*y), exp(x - y)]"],
    ["cartesian", [[0, 1e-9]], "[1e-19*tanh(x/1e-9)]"],
    ["axisymmetric", RING.slice(1), "[r*z, cos(r + z), r^2*z]"],
    ["polar", RING.slice(0, 2), "[r*theta, cos(r + theta)]"],
    ["cylindrical", RING, "[r*z*theta, cos(r + theta + z), r*sin(z - theta)]"],
    ["spherical", RING, "[r*phi*theta, cos(r + theta + phi), r*sin(phi - theta)]"],
  ])("an error of one part in 100,000 in any entry of a %s gradient", (coordinates, domain, u) => {
    const model = new Model({ coordinates, domain, fields: { u } });
    const { entries } = model.derive("grad(u)");
    const [step] = model.calculus.history();
    const check = stepChecker(coordinates, model.probes);
    expect.hasAssertions();
    entries.forEach((entry, k) => {
      if (entry === ZERO) return;
      const result = { ...step.result, entries: entries.with(k, mul(number(1.00001), entry)) };
      expect(() => check({ ...step, result }), `entry ${k}`).toThrow(BadReferenceError);
    });
  });

  test("a missing hoop term", () => {
    const model = new Model({ coordinates: "axisymmetric", domain: RING.slice(1), fields: {} });
    model.calculus.frame.turning.length = 0;
    expect(() => model.derive("div([r*z, z])")).toThrow("failed its numerical check");
  });

  test("fields that are real nowhere in the domain", () => {
    const mms = manufacture({ domain: SQUARE, fields: { u: "log(x - 2)" } });
    expect(() => mms.scalar("diff(u, x)")).toThrow(BadReferenceError);
  });
});

describe("the check raises no false alarm", () => {
  test.each([1e-1, 1e-3, 1e-5, 1e-7])("in a fourth-order source, inside a layer of width %d", (eps) => {
    const mms = manufacture({
      domain: SQUARE,
      checkAt: [0, 0.3, -1, 3, 10, 18].map((widths) => [
        0.6 * (0.5 + widths * eps),
        0.8 * (0.5 + widths * eps),
      ]),
      constants: { ...CAHN_HILLIARD.defaults, eps },
      fields: { c: "tanh((hypot(x, y) - 0.5)/eps)" },
    });
    expect(Number.isFinite(mms.scalar(CAHN_HILLIARD.sources.phase)(0.3, 0.4, 0, 0))).toBe(true);
  });

  test.each([
    "div(curl(sin(3*x)*exp(x*y)))",
    "1e12 + x*y",
    "sin(5000*x)",
    "exp(-1e6*x^2)",
    "abs(x - y)^5",
    "sqrt(x - 0.7)",
    "atan2(y, x)",
  ])("for %s", (u) => {
    expect(() =>
      manufacture({ domain: SQUARE, fields: { u } }).scalar("laplacian(laplacian(u))"),
    ).not.toThrow();
  });

  test("for random fields, at any scale, in any coordinates", () => {
    const systems = fc.constantFrom(["axisymmetric", "z/L"], ["polar", "theta"], ["spherical", "cos(theta)"]);
    fc.assert(
      fc.property(
        expressions(3),
        systems,
        fc.integer({ min: -9, max: 6 }),
        ({ text }, [coordinates, y], decades) => {
          const L = 10 ** decades;
          const domain = [
            [0, L],
            [0, coordinates === "axisymmetric" ? L : Math.PI],
          ];
          const mms = manufacture({
            coordinates,
            domain,
            constants: { L },
            fields: { x: "r/L + t", y, u: text },
          });
          expect(() => mms.scalar("dt(u) + div(laplacian(grad(u)))")).not.toThrow();
        },
      ),
      { numRuns: 60 },
    );
  });
});

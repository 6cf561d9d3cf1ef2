import katex from "katex";
import { describe, expect, test } from "vitest";
import { manufacture, tex } from "./manufacture.ts";

const { sin, cos, exp, PI } = Math;
const square = [
  [-1, 1],
  [-1, 2],
];

describe("volume, wall and initial data", () => {
  const mms = manufacture({
    domain: square,
    time: [0.5, 1],
    constants: { k: 3 },
    fields: { u: "sin(k*x)*exp(y - t)" },
  });

  test("a source is the equation applied to the fields", () => {
    expect(mms.scalar("dt(u) - laplacian(u)")(0.3, 0.7, 0, 0.2)).toBeCloseTo(7 * sin(0.9) * exp(0.5), 13);
  });

  test("wall data use the outward normal, and tell nothing of the interior", () => {
    expect(mms.wallFlux("grad(u)", 0, "lower")(0.4, 1, 0, 0)).toBeCloseTo(-3 * cos(3) * exp(1), 13);
    expect(mms.wallFlux("grad(u)", 1, "upper")(0.4, 1, 0, 0)).toBeCloseTo(sin(1.2) * exp(2), 13);
    expect(mms.wallValue("u", 1, "lower")(0.4, 1, 0, 0)).toBeCloseTo(sin(1.2) * exp(-1), 13);
  });

  test("initial data tell nothing of later times", () => {
    expect(mms.initial("u")(0.4, 1, 0, 9)).toBeCloseTo(sin(1.2) * exp(0.5), 13);
  });

  test("a vector is refused where a scalar is needed", () => {
    expect(() => mms.scalar("grad(u)")).toThrow("is a vector, where a scalar is needed");
  });
});

describe("interfaces", () => {
  const a = 0.8;
  const [s, c] = [sin(0.6), cos(0.6)];

  test.each([
    ["planar", square, "x^2 + y^2", "y", 1, [a * s, a * c, 0]],
    [
      "axisymmetric",
      [
        [0, 1],
        [-1, 1],
      ],
      "r^2 + z^2",
      "z",
      2,
      [a * s, a * c, 0],
    ],
    [
      "axisymmetric",
      [
        [0, 1],
        [-1, 1],
      ],
      "r^2 + z^2",
      "z",
      2,
      [0, a, 0],
    ],
    [
      "axisymmetric",
      [
        [0, 1],
        [-1, 1],
      ],
      "r^2 + z^2",
      "z",
      2,
      [a * sin(PI), -a, 0],
    ],
    ["cartesian", [...square, [-1, 1]], "x^2 + y^2 + z^2", "y", 2, [0.6 * a * s, a * c, 0.8 * a * s]],
  ])("a round interface in %s coordinates", (coordinates, domain, radiusSquared, height, curved, point) => {
    const mms = manufacture({
      coordinates,
      domain,
      constants: { a, beta: { inside: 2, outside: 5 } },
      // On the interface the jump is twice the height, however it is continued off it.
      fields: { phi: { inside: height, outside: `3*${height}*(${radiusSquared})/a^2` } },
      levelSet: `exp(${radiusSquared}) - exp(a^2)`,
    });
    const at = (expression) => mms.scalar(expression)(...point, 0);
    const h = point[1];
    expect(at("kappa")).toBeCloseTo(curved / a, 12);
    expect(at("sdiv(n)")).toBeCloseTo(curved / a, 12);
    expect(at("jump(phi)")).toBeCloseTo(2 * h, 12);
    expect(at("jump(beta*dn(phi))")).toBeCloseTo(((5 * 9 - 2) * h) / a, 11);
    expect(at("slaplacian(jump(phi))")).toBeCloseTo((-2 * curved * h) / a ** 2, 11);
    expect(at("dot(sgrad(jump(phi)), sgrad(jump(phi)))")).toBeCloseTo(4 * (1 - (h / a) ** 2), 11);
    expect(at("dot(n, dot(inside(maxwell(beta, phi)), n))")).toBeCloseTo(2 * ((h / a) ** 2 - 0.5), 12);
  });

  test("a field with two sides needs one to be chosen", () => {
    const mms = manufacture({ domain: square, fields: { u: { inside: "x^2", outside: "3*y^2" }, v: "2*u" } });
    const { inside, outside } = mms.sided("laplacian(v)");
    expect([inside(0, 0, 0, 0), outside(0, 0, 0, 0)]).toEqual([4, 12]);
    expect(mms.sidedVector("grad(u)").outside[1](0, 1, 0, 0)).toBe(6);
    expect(() => mms.scalar("v")).toThrow("differs across the interface");
  });
});

describe("TeX", () => {
  test("reads as vector calculus", () => {
    expect(tex("div(eps*grad(phi)) + rho_e")).toBe(
      String.raw`\nabla \cdot \left(\varepsilon \, \nabla \phi\right) + \rho_{e}`,
    );
    expect(tex("a - (b - c)*(-2)^2")).toBe(String.raw`a - \left(b - c\right) \, {\left(-2\right)}^{2}`);
  });

  test("KaTeX takes every formula", () => {
    const fields = {
      c_plus_1: "1e-9*diff(x, x, 2)^2 + abs(x)*sech(y)/sqrt(2)",
      _u2: { inside: "[x, -y]", outside: "advect(u, transpose(grad(u))) + jump(dn(inside(p)^2))" },
    };
    const formulas = manufacture({ domain: square, fields, levelSet: "x - 1" }).formulas();
    expect(formulas).toHaveLength(4);
    for (const line of formulas) expect(() => katex.renderToString(line, { strict: true })).not.toThrow();
  });
});

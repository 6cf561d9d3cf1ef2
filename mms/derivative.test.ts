import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ELEMENTARY } from "./elementary.ts";
import { coordinate, expressions, SQUARE } from "./expressions.support.ts";
import { manufacture } from "./manufacture.ts";

const { sin, cos, exp, sqrt, abs, PI } = Math;
const compiled = (text, u = "0") => manufacture({ domain: SQUARE, fields: { u } }).scalar(text);

describe("random expressions", () => {
  test("compile to their own value", () => {
    fc.assert(
      fc.property(expressions(), coordinate, coordinate, ({ text, value }, x, y) => {
        expect(compiled(text)(x, y, 0, 0)).toBeCloseTo(value(x, y), 11);
      }),
    );
  });

  test("have the Laplacian that differences of plain JavaScript give", () => {
    const h = 1e-3;
    const second = (f) => (16 * (f(h) + f(-h)) - f(2 * h) - f(-2 * h) - 30 * f(0)) / (12 * h * h);
    fc.assert(
      fc.property(expressions(), coordinate, coordinate, ({ text, value }, x, y) => {
        const expected = second((d) => value(x + d, y)) + second((d) => value(x, y + d));
        expect(compiled("laplacian(u)", text)(x, y, 0, 0)).toBeCloseTo(expected, 5);
      }),
    );
  });

  test("that are even in r have a limit on the axis that the values nearby approach", () => {
    fc.assert(
      fc.property(expressions(3), coordinate, ({ text }, z) => {
        const fields = { x: "cos(r) + z", y: "z*r^2", u: text };
        const source = manufacture({
          coordinates: "axisymmetric",
          domain: [
            [0, 1],
            [-1, 1],
          ],
          fields,
        }).scalar("laplacian(laplacian(u))");
        const extrapolated = (4 * source(2e-3, z, 0, 0) - source(4e-3, z, 0, 0)) / 3;
        expect(abs(source(0, z, 0, 0) - extrapolated)).toBeLessThan(1e-5 * (1 + abs(extrapolated)));
      }),
      { numRuns: 40 },
    );
  });
});

test.each(Object.keys(ELEMENTARY).filter((name) => name !== "atan2"))("the derivative of %s", (name) => {
  const [x, h] = [name === "acosh" ? 1.7 : 0.7, 1e-5];
  const slope = manufacture({ domain: [[x - 0.1, x + 0.1]], fields: {} }).scalar(`diff(${name}(x), x)`);
  expect(slope(x, 0, 0, 0)).toBeCloseTo((ELEMENTARY[name](x + h) - ELEMENTARY[name](x - h)) / (2 * h), 8);
});

describe("what computer algebra libraries get wrong", () => {
  const [x, y] = [-0.7, 0.4];
  test.each([
    ["diff(sqrt(1+x^2)*sin(x), x)", (x * sin(x)) / sqrt(1 + x * x) + sqrt(1 + x * x) * cos(x)],
    ["diff(atan2(y,x), x)", -y / (x * x + y * y)],
    ["diff(erf(x), x)", (2 / sqrt(PI)) * exp(-x * x)],
    ["diff(1.380649e-23*x, x)", 1.380649e-23],
    ["diff(1.602176634e-19*x^2, x, 2)", 2 * 1.602176634e-19],
    ["1e-9", 1e-9],
    ["(x^2)^(3/2)", abs(x) ** 3],
    ["diff((x^2)^(3/2), x)", 3 * x * abs(x)],
    ["diff(sin(x)*sin(x), x)", 2 * sin(x) * cos(x)],
    ["-x^2", -(x * x)],
    ["2^3^2", 512],
    ["erf(0.5)", 0.5204998778130465],
    ["erf(-3)", -0.9999779095030014],
  ])("%s", (text, expected) => {
    expect(compiled(text)(x, y, 0, 0) / expected).toBeCloseTo(1, 14);
  });

  test("a whole power is differentiated past its degree at zero", () => {
    const mms = manufacture({ domain: SQUARE, constants: { m: 2 }, fields: {} });
    expect(mms.scalar("diff(x^m, x, 4) + diff(x^(6/3), x, 3)")(0, 0, 0, 0)).toBe(0);
  });
});

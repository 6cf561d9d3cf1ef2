import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { InputError } from "../problems/errors.ts";
import { derive, valuesAt } from "./derivation.ts";
import { MAX_CHAIN, MAX_LENGTH, MAX_NESTING } from "./limits.ts";

const values = (request) => valuesAt(derive(request), request.at ?? {});
const expectValues = (request, expected) =>
  expect(values(request)).toEqual(expected.map((value) => expect.closeTo(value, 12)));

function refusal(request) {
  try {
    values({ at: { x: 0.5, y: 0.5 }, ...request });
  } catch (error) {
    expect(error).toBeInstanceOf(InputError);
    return error.message;
  }
  throw new Error("The request was accepted.");
}

describe("names", () => {
  test.each([
    "E",
    "e",
    "i",
    "I",
    "gamma",
    "lambda",
    "phi",
    "pi",
    "z",
    "sin",
    "in",
    "mod",
    "true",
    "constructor",
    "__proto__",
    "λ",
  ])("%s is the user's when they set it", (name) => {
    const constants = Object.fromEntries([[name, 3]]);
    expect(values({ pde: `laplacian(${name}*x^2) + ${name}`, constants, at: { x: 1 } })).toEqual([9]);
  });

  test("e and pi are the usual numbers otherwise, and a product needs no sign", () => {
    expectValues({ pde: "diff(e^(2x), x) + 2 pi x", at: { x: 1 } }, [2 * Math.E ** 2 + 2 * Math.PI]);
  });

  test("a spherical potential called phi can depend on the azimuth", () => {
    const request = {
      pde: "grad(phi)",
      coordinates: "spherical",
      fields: { phi: "r*sin(theta)*cos(phi)" },
      at: { r: 2, theta: 1, phi: 0.5 },
    };
    expectValues(request, [Math.sin(1) * Math.cos(0.5), Math.cos(1) * Math.cos(0.5), -Math.sin(0.5)]);
    expect(derive(request).request.warnings).toHaveLength(1);
  });
});

test.each([
  [{ pde: "grad(x^2)", at: { x: 1 } }, [2]],
  [{ pde: "grad(x^2)", at: { x: 1, y: 0 } }, [2, 0]],
  [{ pde: "grad(x*z)", at: { x: 1, z: 2 } }, [2, 0, 1]],
  [{ pde: "2*[x, y]", at: { x: 1, y: 2, z: 3 } }, [2, 4]],
  [{ pde: "curl([0, 0, x])", at: { x: 1 } }, [0, -1, 0]],
  [{ pde: "grad([x*y, 0])", at: { x: 1, y: 2 } }, [2, 0, 1, 0]],
  [{ pde: "grad([r, 0])", coordinates: "axisymmetric", at: { r: 0, z: 0 } }, [1, 0, 0, 0, 0, 0, 0, 0, 1]],
  [{ pde: "grad(r)", coordinates: "polar", at: { r: 0 } }, [1, 0]],
  [{ pde: "grad(theta)", coordinates: "spherical", at: { r: 2, theta: 1e-13 } }, [0, 0.5, 0]],
  [{ pde: "laplacian(r^2)", coordinates: "spherical", at: { r: 0 } }, [6]],
])("the dimension follows from what is written: %j", (request, expected) => {
  expectValues(request, expected);
});

describe("named equations, against sources worked by hand", () => {
  const at = { x: 1, y: 2, t: 3 };
  test.each([
    [
      "poisson-jump",
      { phi: { inside: "x^2", outside: "y^3" } },
      { beta: { inside: 2, outside: 3 }, c: 1 },
      [3, 28, 7, 36],
    ],
    [
      "poisson-nernst-planck",
      { phi: "x^2", c_p: "x*t", c_m: "y^2" },
      { eps: 2, z_p: 2, D_m: 3 },
      [-6, -23, 18],
    ],
    ["drift-diffusion", { phi: "x^2", rho: "x^2*t", u: "[1, 0]" }, { eps: 2, mu: 3, D: 0.5 }, [-7, -50]],
    [
      "navier-stokes-maxwell",
      { u: "[y^2*t, x]", p: "x*y", phi: "x^2", eps: "y" },
      { rho: 2, mu: 0.5 },
      [23, 27, 0],
    ],
    ["cahn-hilliard", { c: "x^4 + t - 2" }, { M: 2, eps: 0.5 }, [-635]],
  ])("%s", (pde, fields, constants, expected) => {
    expectValues(
      { pde, fields, constants, levelSet: pde === "poisson-jump" ? "y - 2" : undefined, at },
      expected,
    );
  });
});

describe("errors point at the place", () => {
  test.each([
    ["1 + sin^2 x", "sin^2 x", "needs brackets"],
    ["1 + sin x", "sin x", "needs brackets"],
    ["x**2 + sine(x)", "sine(x)", 'Did you mean "sin"'],
    ["x*(y + nu)", "nu)", '"nu" has no value'],
    ["x + y + grad(x) + 1", "+ grad(x) + 1", "a scalar on its left and a vector on its right"],
    ["(-x - 1) - -[x, y]", "- -[x, y]", "they must match"],
    ["[x, y]*[x, y]", "*[x, y]", "Use dot"],
    ["div(x)", "x)", "takes a vector or a tensor"],
    ["dot([x, y])", "dot([x, y])", "takes 2 arguments"],
    ["diff(x, 2*y)", "*y)", "diff takes"],
    ["y + [x, y, 0, 1]", "[x, y, 0, 1]", "but this has 4"],
    ["x(1 - x)", "x(1 - x)", "To multiply"],
    ["1/2x", "/2x", "could mean"],
    ["1 000*x", "000*x", "operator is missing"],
    ["x*1.0d-3", "1.0d-3", "Write exponents"],
    ["x + * y", "* y", "expected"],
    ["(x + y", "", "expected"],
    ["x + y) + 1", ") + 1", "Unexpected"],
    ["laplacian(x) = 0", "= 0", "one side"],
    ["x² + 1", "² + 1", "cannot be part"],
    ["dn(x)", "dn(x)", "level set"],
  ])("%s", (pde, rest, reason) => {
    const [problem, line, mark] = refusal({ pde }).split("\n");
    expect(problem).toContain(reason);
    expect(line.slice(mark.indexOf("^"))).toBe(rest);
  });
});

test.each([
  [{ pde: "u", fields: { u: "v", v: "u + 1" } }, "in terms of itself"],
  [{ pde: "x*t" }, "depends on t"],
  [{ pde: "x", constants: { x: 1 } }, "is a coordinate"],
  [{ pde: "a", constants: { a: Infinity } }, "finite number"],
  [{ pde: "x", at: { r: 1 } }, "not one of the cartesian coordinates"],
  [{ pde: "r", coordinates: "polar", at: { r: -1 } }, "cannot be negative"],
  [{ pde: "1/x", at: { x: 0 } }, "not finite at x = 0"],
  [{ pde: "diff(log(x), x)", at: { x: -1 } }, "not finite at or near x = -1"],
  [{ pde: "laplacian(r)", coordinates: "polar", at: { r: 0 } }, "even in r"],
  [{ pde: "cahn-hiliard" }, 'Did you mean "cahn-hilliard"'],
  [{ pde: "cahn-hilliard" }, "needs the fields c"],
  [{ pde: "cahn-hilliard", fields: { c: "x" }, constants: { epsilon: 2 } }, 'does not use "epsilon"'],
  [{ pde: " " }, "empty"],
])("%j is refused", (request, reason) => {
  expect(refusal(request)).toContain(reason);
});

describe("limits", () => {
  const nested = (depth) => `${"sin(".repeat(depth)}x${")".repeat(depth)}`;
  const terms = (count) => Array.from({ length: count }, (_, k) => `${k}*x`).join("+");
  const aliases = Object.fromEntries(Array.from({ length: 3000 }, (_, k) => [`f${k}`, `sin(f${k + 1})`]));

  test("expressions just within them work", () => {
    expect(values({ pde: "diff(u, x)", fields: { u: nested(MAX_NESTING) }, at: { x: 0 } })).toEqual([1]);
    const count = MAX_CHAIN - 10;
    const request = {
      pde: "laplacian(u)",
      coordinates: "polar",
      fields: { x: "r^2", u: terms(count) },
      at: { r: 0 },
    };
    expect(values(request)).toEqual([2 * count * (count - 1)]);
  });

  test.each([
    ["length", { pde: `x${" ".repeat(MAX_LENGTH)}` }],
    ["nesting", { pde: nested(MAX_NESTING + 1) }],
    ["a long sum", { pde: terms(MAX_CHAIN + 2) }],
    ["a tower of powers", { pde: `${"x^".repeat(9000)}x` }],
    ["a row of signs", { pde: `${"-".repeat(19000)}x` }],
    ["a chain of fields", { pde: "f0", fields: aliases }],
    ["order", { pde: "diff(x, x, 1000000000)" }],
    ["growth", { pde: `${"laplacian(".repeat(30)}tanh(x*y/(1 + x))${")".repeat(30)}` }],
  ])("%s", (_what, request) => {
    expect(refusal(request)).toContain("limit");
  });

  test("jumps within jumps take no time", () => {
    expect(values({ pde: `${"jump(".repeat(60)}x${")".repeat(60)}` })).toEqual([0]);
  });
});

describe("an expression is never run as code", () => {
  test.each([
    "process.exit(1)",
    'evaluate("1")',
    "import(x)",
    "constructor(x)",
    "f(x) = x",
    "x; y",
    "x.y",
    "[x][1]",
    "`x`",
  ])("%s", (pde) => {
    expect(refusal({ pde })).toMatch(/\^ character \d+$/);
  });

  test("any string of tokens gives numbers or a clear error", () => {
    const tokens = fc.constantFrom(
      ..."x y 2 .5 1e3 + - * / ^ ** ( ) [ ] , sin grad div diff dot I".split(" "),
      " ",
    );
    fc.assert(
      fc.property(fc.array(tokens, { minLength: 1, maxLength: 8 }), (parts) => {
        try {
          return values({ pde: parts.join(""), at: { x: 0.3, y: 0.6 } }).every(Number.isFinite);
        } catch (error) {
          return error instanceof InputError && !/undefined|\bn\d/.test(error.message);
        }
      }),
      { numRuns: 2000 },
    );
  });
});

import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { afterAll, describe, expect, test } from "vitest";
import { hasTool } from "../../scripts/tools.support.ts";
import { derive, valuesAt } from "../derivation.ts";
import { expressions } from "../expressions.support.ts";
import { emit } from "./emit.ts";

const plane = [
  { x: -0.7, y: 0.4, t: 0.3 },
  { x: 0, y: -0.2, t: 0 },
];
const EVERY_FUNCTION = `tan(x) + asin(y) + acos(y/2) + sinh(x)*cosh(y) + acosh(2 + y) + atanh(y) + erf(x - y) + abs(x)^3 + sign(x) + sqrt(2 + x)`;
const REQUESTS = [
  // Integer division, negative bases, signs next to operators, and numbers at the ends of the range.
  [
    {
      pde: "[1/2*x + 1/3 - 7/2/y, (x - 2)^3 - (x - 1)^-2*(-y)^2 + (x^2)^(3/2) - (-2)^3*y, 1e21*(1.380649e-23*x + 3e-21) + 4294967296*y]",
    },
    plane,
  ],
  [{ pde: "grad(u)", fields: { u: EVERY_FUNCTION } }, plane],
  [{ pde: "u", fields: { u: EVERY_FUNCTION } }, plane],
  // Keywords, our own names, and names that Fortran cannot tell apart.
  [
    {
      pde: "lambda*E + e*T + double*v1*s + X*source + math + end",
      constants: { lambda: 2, E: 3, e: 4, T: "t", double: 5, s: 6, X: 7, source: "y", math: 8, end: 9 },
      fields: { v1: "x *\n y" },
    },
    plane,
  ],
  [
    {
      pde: "cahn-hilliard",
      fields: { c: "tanh((x^2 + y^2 - 0.5 + z*t)/eps)", M: "1 - c^2" },
      constants: { eps: 0.7 },
    },
    plane,
  ],
  [
    {
      pde: "navier-stokes-maxwell",
      coordinates: "axisymmetric",
      fields: { u: "[sin(r)*z, cos(r + 0*z)*t, r*exp(z)]", p: "r^2*z", phi: "cos(r)*z^2" },
    },
    [
      { r: 0.6, z: -0.4, t: 0.3 },
      { r: 0, z: 0.5, t: 0.3 },
    ],
  ],
  [
    { pde: "laplacian(exp(r*cos(theta) + r*sin(theta)*sin(phi)))", coordinates: "spherical" },
    [
      [0.5, 1],
      [0.5, 0],
      [0.5, Math.PI],
      [0, 1],
      [0, 0],
    ].map(([r, theta]) => ({ r, theta, phi: 2 })),
  ],
  [
    {
      pde: "grad(u)",
      fields: {
        u: fc
          .sample(expressions(), 25)
          .map(({ text }) => text)
          .join(" + "),
      },
    },
    plane,
  ],
];

const folder = mkdtempSync(join(tmpdir(), "ehd-mms-"));
afterAll(() => rmSync(folder, { recursive: true }));
const run = (command, ...args) =>
  execFileSync(command, args, { cwd: folder, encoding: "utf8", timeout: 60_000 });
const save = (name, ...parts) => writeFileSync(join(folder, name), `${parts.flat().join("\n")}\n`);

/** Each prints the components of every call, with warnings as errors where there is a compiler. */
const RUNNERS = {
  c: [
    "gcc",
    (code, calls) => {
      const lines = calls.map(({ name, args, length }) =>
        length
          ? `${name}(${args.join()}, s); for (int i = 0; i < ${length}; i++) printf("%.17g ", s[i]);`
          : `printf("%.17g ", ${name}(${args.join()}));`,
      );
      save("a.c", code, "#include <stdio.h>", "int main(void) { double s[9]; (void)s;", lines, "}");
      run(
        "gcc",
        "-std=c99",
        "-pedantic",
        "-Wall",
        "-Wextra",
        "-Wshadow",
        "-Werror",
        "a.c",
        "-lm",
        "-o",
        "c.out",
      );
      return run("./c.out");
    },
  ],
  fortran: [
    "gfortran",
    (code, calls) => {
      const lines = calls.map(
        ({ name, args }) => `print '(9es26.17e3)', ${name}(${args.map((arg) => `${arg}d0`).join()})`,
      );
      save("a.f90", "program main", lines, "contains", code, "end program");
      run("gfortran", "-std=f2008", "-Wall", "-Wno-unused-dummy-argument", "-Werror", "a.f90", "-o", "f.out");
      return run("./f.out");
    },
  ],
  python: [
    "python3",
    (code, calls) => {
      save(
        "a.py",
        code,
        calls.map(({ name, args, length }) => `print(${length ? "*" : ""}${name}(${args.join()}))`),
      );
      return run("python3", "a.py");
    },
  ],
  typescript: [
    undefined,
    async (code, calls, index) => {
      save(`a${index}.ts`, code);
      const module = await import(join(folder, `a${index}.ts`));
      return calls.flatMap(({ name, args }) => module[name](...args)).join(" ");
    },
  ],
};

describe.each(Object.entries(RUNNERS))("%s gives our values", (language, [tool, execute]) => {
  const cases = REQUESTS.map(([request, points], index) => ({ pde: request.pde, request, points, index }));
  test.runIf(tool === undefined || hasTool(tool)).each(cases)(
    "for $pde",
    async ({ request, points, index }) => {
      const derivation = derive(request);
      const { variables, model, sources } = derivation;
      const parameters = [...variables.slice(0, model.calculus.dimension), "t"];
      const full = points.map((point) =>
        Object.fromEntries(parameters.map((name) => [name, point[name] ?? 0.25])),
      );
      const calls = full.flatMap((point) =>
        sources.map(({ name, rank, components }) => ({
          name,
          args: Object.values(point),
          length: rank > 0 && components.length,
        })),
      );
      const printed = await execute(emit(derivation, language), calls, index);
      const expected = full.flatMap((point) => valuesAt(derivation, point));
      const errors = printed
        .trim()
        .split(/\s+/)
        .map((text, i) => Math.abs(Number(text) - expected[i]) / (1 + Math.abs(expected[i])));
      expect(errors).toHaveLength(expected.length);
      expect(Math.max(...errors)).toBeLessThan(1e-12);
    },
  );
});

describe("languages that the tests do not run", () => {
  const derivation = derive({
    pde: "[div([r*cos(z), 0]) + cos(z)^2/2, atan2(z, r) + (1 + z)^1.5 + erf(z)]",
    coordinates: "axisymmetric",
  });

  test("julia", () => {
    expect(emit(derivation, "julia")).toMatchInlineSnapshot(`
      "# Written by ehd-verify mms, in axisymmetric coordinates, with constants at fixed values.

      using SpecialFunctions: erf

      # source_r, source_z = [div([r*cos(z), 0]) + cos(z)^2/2, atan2(z, r) + (1 + z)^1.5 + erf(z)]
      function source(r::Float64, z::Float64, t::Float64)
          if r <= 0.0
              v1 = cos(z)
              return [
                  v1^2 / 2.0 + 2.0 * v1,
                  atan(z, r) + ((1.0 + z)^(1.5)) + erf(z),
              ]
          end
          v1 = cos(z)
          v2 = v1 + 1.0 / r * (r * v1)
          return [
              v2 + v1^2 / 2.0,
              atan(z, r) + ((1.0 + z)^(1.5)) + erf(z),
          ]
      end"
    `);
  });

  test("matlab", () => {
    expect(emit(derivation, "matlab")).toMatchInlineSnapshot(`
      "% Written by ehd-verify mms, in axisymmetric coordinates, with constants at fixed values.

      % source_r, source_z = [div([r*cos(z), 0]) + cos(z)^2/2, atan2(z, r) + (1 + z)^1.5 + erf(z)]
      function s = source(r, z, t)
          if r <= 0.0
              v1 = cos(z);
              s = zeros(2, 1);
              s(1) = v1^2 / 2.0 + 2.0 * v1;
              s(2) = atan2(z, r) + realpow(1.0 + z, 1.5) + erf(z);
              return
          end
          v1 = cos(z);
          v2 = v1 + 1.0 / r * (r * v1);
          s = zeros(2, 1);
          s(1) = v2 + v1^2 / 2.0;
          s(2) = atan2(z, r) + realpow(1.0 + z, 1.5) + erf(z);
          return
      end"
    `);
  });
});

test("a constant that is not finite is refused", () => {
  expect(() => emit(derive({ pde: "x*exp(1000)" }), "c")).toThrow("is Infinity");
});

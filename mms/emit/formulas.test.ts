import fc from "fast-check";
import katex from "katex";
import { describe, expect, test } from "vitest";
import { derive, valuesAt } from "../derivation.ts";
import { expressions } from "../expressions.support.ts";
import { parse } from "../syntax.ts";
import { emitLatex, emitText } from "./formulas.ts";
import { toText } from "./text.ts";
import { tidy } from "./tidy.ts";

test("a small source is one tidy line", () => {
  const request = { pde: "-laplacian(u)", fields: { u: "sin(pi*x)*sin(pi*y)" } };
  expect(emitText(derive(request))).toBe("source = 2*pi^2*sin(pi*y)*sin(pi*x)");
});

test("a printed formula, read back, is the same source", () => {
  const at = { x: -0.7, y: 0.4 };
  fc.assert(
    fc.property(expressions(3), ({ text }) => {
      const derivation = derive({ pde: "diff(u, x, y) + 1e-9*u", fields: { u: text } });
      const fields = Object.fromEntries(
        emitText(derivation)
          .split("\n")
          .map((line) => line.split(" = ")),
      );
      expect(valuesAt(derive({ pde: "source", fields }), at)[0]).toBeCloseTo(valuesAt(derivation, at)[0], 11);
    }),
  );
});

describe("tidying", () => {
  test.each([
    ["(x^2)^(3/2)", "q100^3"],
    ["x + x + x + 1e-20", "3*q100"],
    ["a*a*b", "q100*q101"],
    ["x + x + x", "3*q100 + i"],
  ])("%s is kept when the simplifier answers %s", (text, wrong) => {
    expect(tidy(parse(text), () => wrong)).toEqual(parse(text));
  });

  test("small numbers and the user's e and i survive", () => {
    expect(toText(tidy(parse("1.380649e-23*e*i*i + 1.380649e-23*e*i*i")))).toBe("2*1.380649e-23*e*i^2");
  });
});

test("LaTeX of a large source has named parts, and KaTeX takes it", () => {
  const fields = { u: "curl(tanh(x*y + t))", p: "λ*w_1", phi: "exp(x*y)/(1 + x^2)", w_1: "x" };
  const latex = emitLatex(derive({ pde: "navier-stokes-maxwell", fields, constants: { λ: 1e-9 } }));
  expect(latex).toContain(String.raw`\lambda &= 10^{-9}`);
  expect(latex).toContain("w_{2} &=");
  expect(latex.match(/^w_\{1\} &=/gm)).toHaveLength(1);
  expect(() => katex.renderToString(latex, { displayMode: true, strict: true })).not.toThrow();
});

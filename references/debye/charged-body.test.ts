import fc from "fast-check";
import { expect, test } from "vitest";
import type { ScalarField, Sided } from "../../problems/fields.ts";
import type { InterfacePoissonProblem } from "../../problems/kinds/interface-poisson.ts";
import { between, decades } from "../../scripts/arbitraries.support.ts";
import { derivative, expectRelative, secondDerivative } from "../special/residual.support.ts";
import { chargedDisc, chargedSphere } from "./cases.ts";

test("the default amplitudes are as tabled", () => {
  expectRelative(chargedDisc.at().reference().values?.A, 0.605629542694);
  expectRelative(chargedSphere.at().reference().values?.A, 0.485074626866);
});

test.each([chargedDisc, chargedSphere])("$id solves the problem that it poses", (body) => {
  const drawn = fc.record({
    a: decades(-1, 1.5),
    n: fc.nat(8),
    eps_r: decades(-3, 3),
    sigma0: between(0.5, 3),
  });
  fc.assert(
    fc.property(drawn, between(0.3, 2.8), (given, angle) => {
      const problem = body.at(given).problem() as InterfacePoissonProblem;
      const { fields = {}, values } = body.at(given).reference();
      const exact = (name: string, side: "inside" | "outside") => (x: number, y: number) =>
        (fields[name].exact as Sided<ScalarField>)[side](x, y, 0, 0);
      const [x, y] = problem.curve.at(angle);
      const length = Math.min(1, given.a / (given.n + 1));
      const expectSmall = (residual: number, derivatives: number) =>
        expect(Math.abs(residual) * length ** derivatives).toBeLessThan(1e-9 * (values?.A ?? 0));

      let fluxJump = 0;
      for (const side of ["inside", "outside"] as const) {
        const [phi, h] = [exact("phi", side), length / 30];
        const [alongX, alongY] = [(s: number) => phi(s, y), (s: number) => phi(x, s)];
        const [dx, dy] = [derivative(alongX, x, h), derivative(alongY, y, h)];
        const hoop = problem.geometry === "planar" ? 0 : dx / x;
        const laplacian = secondDerivative(alongX, x, h) + secondDerivative(alongY, y, h) + hoop;
        expectSmall(laplacian - (problem.screening[side] / problem.coefficient[side]) * phi(x, y), 2);
        expectSmall(exact("phi_x", side)(x, y) - dx, 1);
        expectSmall(exact("phi_y", side)(x, y) - dy, 1);
        const normal = (fields[side === "inside" ? "dphi_dn_in" : "dphi_dn_out"].exact as ScalarField)(
          x,
          y,
          0,
          0,
        );
        expectSmall(normal - (x * dx + y * dy) / given.a, 1);
        fluxJump += (side === "inside" ? -1 : 1) * problem.coefficient[side] * normal;
      }
      expectSmall(exact("phi", "inside")(x, y) - exact("phi", "outside")(x, y), 0);
      expect(fluxJump).toBeCloseTo(problem.fluxJump(x, y, 0, 0), 11);
    }),
  );
});

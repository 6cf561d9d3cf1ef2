import { expect, test } from "vitest";
import { coronaModelProblem, offsetCylinders } from "../../../references/corona/cases.ts";
import { planarInjection } from "../../../references/space-charge/cases.ts";
import { hdgThruster } from "./solver.ts";

async function solve(instance, n, options = {}) {
  const problem = instance.problem();
  const method = hdgThruster.methods.find(({ kind }) => kind === problem.kind);
  return method?.solve(problem, { n }, hdgThruster.configure(options));
}

test.each([
  ["phi", offsetCylinders],
  ["rho", coronaModelProblem],
])(
  "the picture of %s shows the field in the gas, and the outlines are the electrodes",
  async (name, source) => {
    const instance = source.at();
    const { electrodes, enclosure } = instance.problem();
    const { illustrations, outlines } = await solve(instance, 8);
    const distance = ({ centre }, x, y) => Math.hypot(x - centre[0], y - centre[1]);

    const { positions, values } = illustrations("whole")[`${name}_grid`];
    const exact = instance.reference().fields?.[name].exact;
    const inGas = [...values.keys()].filter((k) => {
      const [x, y] = positions.subarray(2 * k);
      return (
        distance(electrodes[0], x, y) > 2 * electrodes[0].radius &&
        distance(enclosure, x, y) < 0.9 * enclosure.radius
      );
    });
    expect(inGas.length).toBeGreaterThan(values.length / 2);
    const errors = inGas.map((k) =>
      Math.abs(values[k] - exact(positions[2 * k], positions[2 * k + 1], 0, 0)),
    );
    expect(Math.max(...errors)).toBeLessThan(0.05 * Math.max(...values));

    [...electrodes, enclosure].forEach((cylinder, k) => {
      const { points } = outlines[k];
      const last = points.length - 2;
      expect(distance(cylinder, points[last], points[last + 1])).toBeCloseTo(cylinder.radius, 12);
      expect(Math.atan2(points[last + 1], points[last] - cylinder.centre[0])).toBeCloseTo(
        (-4 * Math.PI) / points.length,
        9,
      );
    });
  },
);

test("a current above the space-charge limit is refused with the share that the gap carries", async () => {
  await expect(solve(planarInjection.at({ current: 4 }), 3, { degree: 1 })).rejects.toThrow(
    /steady states end at [\d.]+% of the given current/,
  );
});

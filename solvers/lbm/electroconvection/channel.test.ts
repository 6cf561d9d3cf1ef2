/** The tuned kernels against the collision written out direction by direction. */
import { expect, test } from "vitest";
import { CX, CY, velocityTerms, WEIGHTS } from "../directions.ts";
import { Cell } from "./cell.ts";
import { Channel } from "./channel.ts";
import { restingColumn, spread } from "./rest.ts";

const RATES = { even: 1.3, odd: 0.7 };
const DIRECTIONS = [...WEIGHTS.keys()];
const opposite = (d) => DIRECTIONS.find((e) => CX[e] === -CX[d] + 0 && CY[e] === -CY[d] + 0);

function collide(f, equilibrium, source) {
  const part = (values, d, sign) => (values[d] + sign * values[opposite(d)]) / 2;
  const relax = (d, sign, rate) =>
    rate * (part(equilibrium, d, sign) - part(f, d, sign)) + (1 - rate / 2) * part(source, d, sign);
  return f.map((value, d) => value + relax(d, 1, RATES.even) + relax(d, -1, RATES.odd));
}

test.each([5, 6])("a step on %d columns streams and collides as the plain scheme does", (nx) => {
  const channel = new Channel(nx, 3);
  const { plane } = channel;
  ["flow", "carriers", "force", "drift", "source"].forEach((name, k) =>
    channel[name].set(channel[name].map((_, p) => 0.05 * Math.sin(k + p * p))),
  );
  const arriving = (populations, i) =>
    DIRECTIONS.map((d) => populations[d * plane + channel.at((i - CX[d] + nx) % nx, 1 - CY[d])]);
  const before = [channel.flow.slice(), channel.carriers.slice()];
  channel.streamCharge();
  channel.stepFlow(RATES);
  channel.collideCharge(RATES);

  for (let i = 0; i < nx; i++) {
    const p = channel.at(i, 1);
    const [f, g] = before.map((populations) => arriving(populations, i));
    const sum = (values, weights = WEIGHTS.map(() => 1)) =>
      values.reduce((total, value, d) => total + value * weights[d], 0);
    const [fx, fy] = [channel.force[p], channel.force[plane + p]];
    const [u, v, q] = [sum(f, CX) + fx / 2, sum(f, CY) + fy / 2, sum(g) + channel.source[p] / 2];
    const guo = WEIGHTS.map(
      (w, d) =>
        w *
        (3 * ((CX[d] - u) * fx + (CY[d] - v) * fy) + 9 * (CX[d] * u + CY[d] * v) * (CX[d] * fx + CY[d] * fy)),
    );
    const flow = collide(
      f,
      WEIGHTS.map((w, d) => w * (sum(f) + velocityTerms(d, u, v))),
      guo,
    );
    const moving = WEIGHTS.map(
      (w, d) => w * q * (1 + velocityTerms(d, u + channel.drift[p], v + channel.drift[plane + p])),
    );
    const carriers = collide(
      g,
      moving,
      WEIGHTS.map((w) => w * channel.source[p]),
    );
    const stored = [channel.flow, channel.carriers].flatMap((populations) =>
      DIRECTIONS.map((d) => populations[d * plane + p]),
    );
    expect(stored).toEqual([...flow, ...carriers].map((value) => expect.closeTo(value, 14)));
  }
});

const SETTING = { C: 10, M: 10, Fe: 4000, dt: 0.8 / 50 ** 2, magic: 1 / 12, chargeMagic: 1e-6 };

test("at small diffusivity the walls let no mode of the charge grow, however it varies along them", () => {
  const cell = spread(restingColumn(SETTING, 50), 7);
  const { carriers, charge } = cell.channel;
  carriers.set(carriers.map((value, k) => value + 1e-10 * Math.sin(k * k)));
  cell.run(2);
  const ripples = Array.from({ length: 50 }, (_, j) =>
    Math.abs(charge[cell.channel.at(0, j)] - charge[cell.channel.at(1, j)]),
  );
  expect(Math.max(...ripples)).toBeLessThan(1e-10);
});

test("a step too long for the lattice stops the solve", () => {
  expect(() => new Cell({ ...SETTING, dt: 0.1 }, 2, 10).run(5)).toThrow(/outrun the lattice/);
});

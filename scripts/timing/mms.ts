/** Times a 3-D Cahn-Hilliard source with variable mobility: `npx tsx scripts/timing/mms.ts`. */
import { Bench } from "tinybench";
import { CAHN_HILLIARD } from "../../mms/equations.ts";
import { manufacture } from "../../mms/manufacture.ts";
import type { ScalarField } from "../../problems/fields.ts";

const POINTS = 10_000;

function build(): ScalarField {
  return manufacture({
    domain: [
      [0, 1],
      [0, 1],
      [0, 1],
    ],
    constants: { ...CAHN_HILLIARD.defaults, eps: 0.05, M: "1 - c^2" },
    fields: { c: "tanh((sqrt(x^2 + 2*y^2 + 3*z^2) - 0.5 - 0.1*sin(t))/eps)" },
  }).scalar(CAHN_HILLIARD.sources.phase);
}

const source = build();
let total = 0;
const bench = new Bench({ time: 1000 })
  .add("evaluate", () => {
    for (let i = 1; i <= POINTS; i++) total += source(i / POINTS, 0.3, 1 - i / POINTS, 0.2);
  })
  .add("build", () => void build());
const [perSweep, perBuild] = bench
  .runSync()
  .map(({ result }) => (result.state === "completed" ? result.latency.p50 : Number.NaN));

if (!Number.isFinite(total)) throw new Error("The source is not finite.");
console.log(`evaluate: ${((1000 * perSweep) / POINTS).toFixed(3)} µs a point (median; the target is 1)`);
console.log(`parse, differentiate, check and compile: ${perBuild.toFixed(1)} ms (median)`);

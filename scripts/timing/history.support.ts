/** Writes a made-up history of 1,000 nights of 200 benchmarks into a folder, for timing `history` on it. */
import { night } from "../../runner/history/nights.support.ts";
import { appendEntry } from "../../runner/history/store.ts";
import { seededRandom } from "../../runner/history/synthetic.ts";

const random = seededRandom(1);
for (let i = 0; i < 1000; i++) {
  const seconds = (k) => (i > 5 * k && k % 10 === 5 ? 1.2 : 1) * (1 + 0.1 * (random() - 0.5));
  appendEntry(process.argv[2], night(i, { series: 200, seconds }));
}

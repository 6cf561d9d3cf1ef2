import { expect, test } from "vitest";
import { createFft } from "./fft.ts";

test("every length up to 70, and a large prime, matches the defining sum", () => {
  const batch = 3;
  for (const n of [...Array.from({ length: 70 }, (_, k) => k + 1), 211]) {
    const re = Float64Array.from({ length: n * batch }, (_, i) => Math.sin(i * i));
    const im = re.map((_, i) => Math.cos(3 * i * i));
    const [outRe, outIm] = [re.slice(), im.slice()];
    createFft(n, batch)(outRe, outIm);
    const errors = re.map((_, at) => {
      const [k, b] = [Math.floor(at / batch), at % batch];
      let [sumRe, sumIm] = [0, 0];
      for (let j = 0; j < n; j++) {
        const angle = (-2 * Math.PI * ((j * k) % n)) / n;
        sumRe += re[j * batch + b] * Math.cos(angle) - im[j * batch + b] * Math.sin(angle);
        sumIm += re[j * batch + b] * Math.sin(angle) + im[j * batch + b] * Math.cos(angle);
      }
      return Math.hypot(outRe[at] - sumRe, outIm[at] - sumIm);
    });
    expect(Math.max(...errors), `length ${n}`).toBeLessThan(1e-13);
  }
});

/** Opens real reports from disk in Chromium. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { buildCatalogue } from "../runner/catalogue.ts";
import { nights } from "../runner/history/nights.support.ts";
import { trendsOf } from "../runner/history/trends.ts";
import { toyRecord, toySolver, toyStudy, wave } from "../runner/toy.support.ts";
import { ehd } from "../scripts/cli.support.ts";
import { scratch } from "../scripts/scratch.support.ts";
import { findTool, hasTool } from "../scripts/tools.support.ts";
import * as suites from "../solvers/studies.ts";
import { reportSite } from "./report.ts";
import { writeSite } from "./site.ts";

const HOSTILE = `</script><img src=x onerror="window.hit=1">'&`;

/** A quick study of every case, and the one that the filter looks for. */
function onePerCase() {
  const quick = buildCatalogue(Object.values(suites)).studies.filter(({ tier }) => tier === "quick");
  const byCase = new Map(quick.map((study) => [study.case.id, study.id]));
  return [...new Set([...byCase.values(), "fv-space-charge:mott-gurney:voltage-law"])];
}

describe.skipIf(!hasTool("chromium"))("in Chromium", () => {
  const [real, compared, toy] = [scratch(), scratch(), scratch()];
  let browser;

  beforeAll(async () => {
    const args = [
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
      "--disable-quic",
    ];
    browser = await chromium.launch({ executablePath: findTool("chromium"), args });
    await ehd(["verify", ...onePerCase().flatMap((id) => ["--study", id]), "--out", real]);
    await ehd(["compare", "taylor-cylinder-field", "--out", compared]);
    const named = {
      solver: toySolver(HOSTILE),
      case: { ...wave, title: HOSTILE, equations: [HOSTILE] },
      note: HOSTILE,
    };
    const record = await toyRecord([toyStudy(), toyStudy({ ...named, options: { fault: "first-order" } })]);
    const trends = trendsOf({ entries: nights(20, (i) => ({ seconds: i < 10 ? 1 : 2 })), alerts: [] });
    await writeSite(toy, reportSite(record, { trends, damaged: [HOSTILE], alarms: [] }));
  }, 600_000);
  afterAll(() => browser.close());

  async function open(path, options = {}) {
    const page = await browser.newPage(options);
    const faults = [];
    page.on(
      "console",
      (message) => ["error", "warning"].includes(message.type()) && faults.push(message.text()),
    );
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("request", (request) => /^(file|data):/.test(request.url()) || faults.push(request.url()));
    page.on("requestfailed", (request) => faults.push(request.url()));
    await page.goto(pathToFileURL(path).href);
    return { page, faults };
  }

  const pagesOf = (folder) =>
    readdirSync(folder, { recursive: true })
      .filter((name) => name.endsWith(".html"))
      .map((name) => join(folder, name));

  test("every page has no error, no network request, no dead link, its figures drawn, and fits a phone", async () => {
    const { page, faults } = await open(join(real, "index.html"), { viewport: { width: 375, height: 700 } });
    for (const path of [real, compared, toy].flatMap(pagesOf)) {
      await page.goto(pathToFileURL(path).href);
      const state = await page.evaluate(() => ({
        links: [...document.links].map((link) => link.href),
        undrawn: [...document.querySelectorAll("canvas")].filter(
          (canvas) => !Chart.getChart(canvas)?.chartArea,
        ).length,
        overflow: document.documentElement.scrollWidth - innerWidth,
        badFormulas: document.querySelectorAll(".katex-error").length,
        hit: window.hit ?? document.querySelector("img")?.src,
      }));
      const dead = state.links.filter((link) => !existsSync(fileURLToPath(link)));
      const badFormulas = path.startsWith(toy) ? state.badFormulas : 0;
      expect({ ...state, links: dead, faults }, path).toEqual({
        links: [],
        faults: [],
        undrawn: 0,
        overflow: 0,
        badFormulas,
        hit: undefined,
      });
    }
  }, 600_000);

  test("a failure is on the first screen, in words, and leads to its page", async () => {
    const { page } = await open(join(toy, "index.html"), { viewport: { width: 375, height: 700 } });
    expect(await page.innerText("h1")).toBe("1 of 2 studies failed");
    const card = page.locator(".card.fail");
    expect((await card.boundingBox()).y).toBeLessThan(500);
    expect(await card.innerText()).toContain(`✗ fail ${HOSTILE}`);
    await card.locator("a").click();
    expect(await page.innerText("pre")).toBe(
      `ehd-verify verify --study '${HOSTILE.replace("'", "'\\''")}:wave'`,
    );
  });

  test("the filter narrows the matrix", async () => {
    const { page } = await open(join(real, "index.html"));
    await page.fill("#filter", "mott voltage");
    expect(await page.locator("a.chip:visible").allInnerTexts()).toEqual([
      expect.stringContaining("voltage-law"),
    ]);
    await page.fill("#filter", "no such thing");
    expect(await page.isVisible("#no-match")).toBe(true);
  });

  test("dark mode darkens the page and its figures", async () => {
    const { page } = await open(pagesOf(join(toy, "studies"))[0], { colorScheme: "dark" });
    const reds = await page.evaluate(() => [
      Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)),
      document.querySelector("canvas").getContext("2d").getImageData(0, 0, 1, 1).data[0],
    ]);
    expect(Math.max(...reds)).toBeLessThan(50);
  });

  test("the PNG of a figure has its curve", async () => {
    const { createCanvas, loadImage } = await import("@napi-rs/canvas");
    const image = await loadImage(readFileSync(join(toy, "figures", readdirSync(join(toy, "figures"))[0])));
    const context = createCanvas(image.width, image.height).getContext("2d");
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, image.width, image.height);
    const blue = data.filter((red, k) => k % 4 === 0 && data[k + 2] - red > 100);
    expect(blue.length).toBeGreaterThan(500);
  });
});

/** A report as files in memory, and the writing of them to a folder that opens with no network. */
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { InputError } from "../problems/errors.ts";
import { causeOf, ensureFolder } from "../runner/files.ts";
import { packageRoot } from "../runner/provenance.ts";
import type { Figure } from "./figures/figure.ts";
import { figurePng } from "./figures/png.ts";
import { STYLE } from "./style.ts";

/** Text, or a figure to draw as a PNG, by path within the folder. */
export type Site = Map<string, string | Figure>;

const require = createRequire(import.meta.url);

/** In order of dependence. */
const BROWSER_MODULES = ["ticks", "shading", "chart-config", "page"];

/** Browsers refuse modules from disk, so the compiled ones are joined into one classic script. */
function browserScript(): string {
  const folder = join(packageRoot(), "dist", "reports", "browser");
  const source = BROWSER_MODULES.map((name) => readFileSync(join(folder, `${name}.js`), "utf8")).join("\n");
  return `"use strict";\n(() => {\n${source.replace(/^import .*$/gm, "").replace(/^export (\{\};)?/gm, "")}})();\n`;
}

function assets(): Map<string, string | Buffer> {
  const katex = dirname(require.resolve("katex/dist/katex.min.css"));
  const fonts = readdirSync(join(katex, "fonts")).filter((name) => name.endsWith(".woff2"));
  const chart = readFileSync(join(dirname(require.resolve("chart.js")), "chart.umd.min.js"), "utf8");
  return new Map<string, string | Buffer>([
    ["assets/report.css", STYLE],
    ["assets/report.js", browserScript()],
    ["assets/chart.js", chart.replace(/^\/\/# sourceMappingURL=.*$/m, "")],
    ["assets/katex.css", readFileSync(join(katex, "katex.min.css"))],
    ...fonts.map((name): [string, Buffer] => [
      `assets/fonts/${name}`,
      readFileSync(join(katex, "fonts", name)),
    ]),
  ]);
}

/** Figures drawn before their encodings are awaited; bounds the canvases alive at once. */
const BATCH = 16;

export async function writeSite(folder: string, site: Site): Promise<void> {
  const files = [...assets(), ...site];
  for (const name of new Set(files.map(([path]) => dirname(path)))) ensureFolder(join(folder, name));
  const write = async ([path, content]: (typeof files)[number]): Promise<void> => {
    const data = typeof content === "string" || Buffer.isBuffer(content) ? content : await figurePng(content);
    try {
      writeFileSync(join(folder, path), data);
    } catch (error) {
      throw new InputError(`Cannot write ${join(folder, path)}: ${causeOf(error)}.`);
    }
  };
  for (let start = 0; start < files.length; start += BATCH)
    await Promise.all(files.slice(start, start + BATCH).map(write));
}

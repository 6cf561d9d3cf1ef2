/** Draws a figure as a PNG: with chartjs-node-canvas where it is installed, else on @napi-rs/canvas. */
import { createRequire } from "node:module";
import type { ChartConfiguration } from "chart.js";
import { chartConfig, LIGHT } from "../browser/chart-config.ts";
import type { Figure } from "./figure.ts";

const require = createRequire(import.meta.url);

const WIDTH = 720;
const HEIGHT = 460;
/** A bundled font gives the same picture on every machine, Greek included. */
const FONT = "DejaVu Sans";

type Painter = (config: ChartConfiguration<"scatter">) => Promise<Buffer>;

interface CairoModule {
  readonly ChartJSNodeCanvas: new (size: {
    width: number;
    height: number;
  }) => {
    registerFont(path: string, options: { family: string }): void;
    renderToBufferSync(config: ChartConfiguration<"scatter">): Buffer;
  };
}

function fontPath(): string {
  return require.resolve("dejavu-fonts-ttf/ttf/DejaVuSans.ttf");
}

/** Undefined where the optional package is missing or its native part did not build. */
function cairoPainter(): Painter | undefined {
  try {
    const { ChartJSNodeCanvas } = require("chartjs-node-canvas") as CairoModule;
    const renderer = new ChartJSNodeCanvas({ width: WIDTH, height: HEIGHT });
    renderer.registerFont(fontPath(), { family: FONT });
    return (config) => Promise.resolve(renderer.renderToBufferSync(config));
  } catch {
    return undefined;
  }
}

async function skiaPainter(): Promise<Painter> {
  const [{ createCanvas, GlobalFonts }, { Chart }] = await Promise.all([
    import("@napi-rs/canvas"),
    import("chart.js/auto"),
  ]);
  GlobalFonts.registerFromPath(fontPath(), FONT);
  return async (config) => {
    const canvas = createCanvas(WIDTH, HEIGHT);
    const chart = new Chart(canvas as unknown as HTMLCanvasElement, config);
    // Encoding runs on another thread while the next figure is drawn.
    const png = await canvas.encode("png");
    chart.destroy();
    return png;
  };
}

let painter: Promise<Painter> | undefined;

export async function figurePng(figure: Figure): Promise<Buffer> {
  painter ??= Promise.resolve(cairoPainter() ?? skiaPainter());
  const config = chartConfig(figure, { ...LIGHT, font: FONT });
  return (await painter)({ ...config, options: { ...config.options, responsive: false } });
}

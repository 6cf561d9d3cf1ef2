/** What runs in the reader's browser: draws the figures, and filters the front page. */
import type { Chart as ChartClass } from "chart.js";
import type { Figure } from "../figures/figure.ts";
import { chartConfig, DARK, LIGHT } from "./chart-config.ts";

declare const Chart: typeof ChartClass;

const darkMode = matchMedia("(prefers-color-scheme: dark)");

function drawFigure(frame: Element): void {
  const canvas = frame.querySelector("canvas");
  const data = frame.querySelector("script")?.textContent;
  if (!canvas || !data) return;
  Chart.getChart(canvas)?.destroy();
  new Chart(canvas, chartConfig(JSON.parse(data) as Figure, darkMode.matches ? DARK : LIGHT));
}

function drawFigures(): void {
  for (const frame of document.querySelectorAll(".plot")) drawFigure(frame);
}

/** Shows the items that hold every word typed, and hides the groups that are left empty. */
function applyFilter(): void {
  const words = (document.querySelector<HTMLInputElement>("#filter")?.value ?? "").toLowerCase().split(/\s+/);
  const openOnly = document.querySelector<HTMLInputElement>("#open-only")?.checked === true;
  for (const item of document.querySelectorAll<HTMLElement>("[data-search]")) {
    const text = (item.dataset.search ?? "").toLowerCase();
    item.hidden =
      !words.every((word) => text.includes(word)) || (openOnly && item.classList.contains("pass"));
  }
  const shown = "[data-search]:not([hidden])";
  for (const group of document.querySelectorAll<HTMLElement>("[data-group]"))
    group.hidden = !group.querySelector(shown);
  for (const fold of document.querySelectorAll<HTMLDetailsElement>("details.more"))
    fold.open = words.some(Boolean) || fold.querySelector(".chip:not(.pass)") !== null;
  document.querySelector("#no-match")?.toggleAttribute("hidden", document.querySelector(shown) !== null);
}

function filterBy(text: string): void {
  const input = document.querySelector<HTMLInputElement>("#filter");
  if (input === null) return;
  input.value = input.value === text ? "" : text;
  applyFilter();
  input.scrollIntoView({ block: "nearest" });
}

drawFigures();
for (const button of document.querySelectorAll<HTMLElement>("[data-filter]"))
  button.addEventListener("click", () => filterBy(button.dataset.filter ?? ""));
darkMode.addEventListener("change", drawFigures);
document.querySelector(".filter")?.addEventListener("input", applyFilter);

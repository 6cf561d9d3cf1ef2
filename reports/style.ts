/** The report's style sheet. */
export const STYLE = `
:root {
  color-scheme: light dark;
  --page: #f5f6f9; --paper: #fff; --ink: #1b2330; --muted: #5d6878; --line: #dfe3ea; --link: #1a5bb8;
  --pass: #12714a; --pass-wash: #e6f5ed; --fail: #b3261e; --fail-wash: #fdeceb;
  --known-gap: #855600; --known-gap-wash: #fff3d6; --inconclusive: #5b45b0; --inconclusive-wash: #efecfb;
  --mono: ui-monospace, "SF Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #10141b; --paper: #181d26; --ink: #e4e8ef; --muted: #9aa5b5; --line: #2a3240; --link: #86b6ff;
    --pass: #62d6a1; --pass-wash: #14291f; --fail: #ff9088; --fail-wash: #361a19;
    --known-gap: #f2c14e; --known-gap-wash: #30270f; --inconclusive: #bbaaff; --inconclusive-wash: #231f3b;
  }
}
* { box-sizing: border-box; }
[hidden] { display: none !important; }
body { margin: 0; background: var(--page); color: var(--ink); font: 15px/1.5 system-ui, "Segoe UI", Roboto, sans-serif; }
main, nav, footer { max-width: 1160px; margin: 0 auto; padding: 0 20px; }
nav { display: flex; flex-wrap: wrap; gap: 4px 18px; align-items: baseline; padding-top: 14px; padding-bottom: 14px; }
nav strong { margin-right: auto; letter-spacing: .01em; }
footer { padding-top: 28px; padding-bottom: 40px; color: var(--muted); font-size: 13px; overflow-wrap: anywhere; }
a { color: var(--link); text-decoration: none; }
a:hover { text-decoration: underline; }
h1 { margin: 0; font-size: 26px; line-height: 1.25; letter-spacing: -.01em; overflow-wrap: anywhere; }
h2 { margin: 34px 0 10px; font-size: 19px; }
h3 { margin: 22px 0 8px; font-size: 13px; letter-spacing: .06em; text-transform: uppercase; color: var(--muted); }
p { margin: 8px 0; }
code, pre { font: 13px var(--mono); overflow-wrap: anywhere; }
pre { margin: 0; white-space: pre-wrap; user-select: all; }
small, .muted { color: var(--muted); }
.pass { --tone: var(--pass); --wash: var(--pass-wash); }
.fail { --tone: var(--fail); --wash: var(--fail-wash); }
.known-gap { --tone: var(--known-gap); --wash: var(--known-gap-wash); }
.inconclusive { --tone: var(--inconclusive); --wash: var(--inconclusive-wash); }
.idle { --tone: var(--muted); --wash: var(--page); }

.banner { display: flex; gap: 18px; align-items: flex-start; padding: 22px; border-radius: 12px; background: var(--wash); }
.banner > div { min-width: 0; overflow-wrap: anywhere; }
.banner .sign { flex: none; display: grid; place-items: center; width: 48px; height: 48px; border-radius: 50%;
  background: var(--tone); color: var(--paper); font-size: 26px; font-weight: 700; }
.banner p { margin: 6px 0 0; }
.banner p, .card.open p { white-space: pre-line; }
.badge { display: inline-block; padding: 1px 9px; border-radius: 99px; white-space: nowrap; font-size: 13px; font-weight: 600;
  color: var(--tone); background: var(--wash); box-shadow: inset 0 0 0 1px color-mix(in srgb, var(--tone) 30%, transparent); }
.card, .scroll, figure { background: var(--paper); border: 1px solid var(--line); border-radius: 10px; }
.card { padding: 12px 16px; margin: 10px 0; overflow-wrap: anywhere; }
.card.open { border-left: 4px solid var(--tone); }
.card.open p { margin: 4px 0 0; font-size: 14px; }

.scroll { overflow-x: auto; margin: 10px 0; }
table { width: 100%; border-collapse: collapse; font-size: 14px; }
th, td { padding: 8px 12px; text-align: left; vertical-align: top; }
thead th { color: var(--muted); font-size: 13px; font-weight: 600; vertical-align: bottom; }
tbody tr { border-top: 1px solid var(--line); }
.numbers td { white-space: nowrap; font-variant-numeric: tabular-nums; }
.series td:first-child { white-space: normal; min-width: 150px; overflow-wrap: anywhere; }
.prose td:last-child { min-width: 260px; }
.matrix { table-layout: fixed; min-width: 860px; }
.matrix thead th:first-child { width: 240px; }
.matrix td, .matrix thead th + th { padding-left: 6px; padding-right: 6px; }
.matrix th small { display: block; font-weight: 400; line-height: 1.3; }
.chip { display: inline-block; margin: 2px 4px 2px 0; padding: 3px 9px; border-radius: 7px; font-size: 13px;
  color: var(--ink); background: var(--wash); font-variant-numeric: tabular-nums; }
.chip:hover { text-decoration: none; box-shadow: inset 0 0 0 1px var(--tone); }
.chip b { color: var(--tone); white-space: nowrap; }
.chip small { font-size: 12px; }
.matrix .chip small { display: block; line-height: 1.25; overflow-wrap: anywhere; }
button.chip { border: 0; font-family: inherit; line-height: inherit; cursor: pointer; }
.solvers { margin: 14px 0; }
summary { cursor: pointer; }
.card > summary { color: var(--tone); font-weight: 600; }
.more summary { color: var(--muted); font-size: 12px; }
.paper h2 { margin-bottom: 0; }
.paper ul { margin: 0; padding: 0; list-style: none; }
.paper li { padding: 7px 0; }
.paper li + li { border-top: 1px solid var(--line); }
.paper h3 { margin-top: 12px; }
.filter { display: flex; flex-wrap: wrap; gap: 8px 16px; align-items: center; }
.filter input[type=search] { flex: 1 1 240px; padding: 9px 12px; border: 1px solid var(--line); border-radius: 8px;
  background: var(--paper); color: inherit; font: inherit; }

.figures { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 440px), 1fr)); gap: 12px; margin: 10px 0; }
.figures.small { grid-template-columns: repeat(auto-fit, minmax(min(100%, 340px), 1fr)); }
figure:only-child { max-width: 720px; }
figure { margin: 0; padding: 12px; min-width: 0; }
figcaption { display: flex; justify-content: space-between; gap: 12px; margin-bottom: 6px; font-size: 14px; font-weight: 600; }
figcaption a { font-weight: 400; }
.plot { position: relative; height: 380px; }
.small .plot { height: 300px; }
.figures.row { grid-template-columns: repeat(auto-fit, minmax(150px, 1fr)); }
.row .plot { height: 180px; }
.plot img { position: absolute; inset: 0; max-width: 100%; max-height: 100%; }
.banner + .banner { margin-top: 10px; }
.spark { margin-right: 8px; vertical-align: middle; fill: none; stroke: var(--link); stroke-width: 1.2; }
.equations { overflow-x: auto; overflow-wrap: normal; }
.katex-display { margin: 10px 0; }
.katex-display > .katex { text-align: left; white-space: normal; font-size: 1.1em; }

@media (max-width: 640px) {
  main, nav, footer { padding-left: 12px; padding-right: 12px; }
  nav { column-gap: 12px; font-size: 14px; }
  h1 { font-size: 20px; }
  .banner { padding: 16px; gap: 12px; }
  .banner .sign { width: 34px; height: 34px; font-size: 18px; }
  .plot { height: 330px; }
  .matrix thead, .prose thead { display: none; }
  .matrix, .matrix tbody, .matrix tr, .matrix tbody th { display: block; min-width: 0; }
  .matrix td { display: inline-block; }
  .matrix td:empty { display: none; }
  .matrix tbody tr:first-child, .prose tbody tr:first-child { border-top: 0; }
  .matrix td { padding: 0 0 8px 12px; }
  .matrix td::before { content: attr(data-solver); display: block; color: var(--muted); font-size: 12px; }
  .prose tr { display: block; padding: 6px; }
  .prose td { display: inline-block; padding: 3px 6px; }
  .prose td:last-child { display: block; min-width: 0; }
}
`;

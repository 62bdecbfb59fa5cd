/** The page around a report: one file that loads nothing. */
import { createHash } from "node:crypto";
import { type Content, html } from "./html.js";

const STYLE = `
body { max-width: 1040px; margin: 0 auto; padding: 8px 20px 48px; font: 15px/1.5 system-ui, sans-serif; color: #1f2328; background: white }
h1 { font-size: 1.3em } h2 { font-size: 1.25em; margin: 1.6em 0 0.5em } h3 { margin: 0 0 0.5em }
h1, h2, p, dt, dd, li, td { white-space: pre-wrap; overflow-wrap: anywhere }
a { color: #0072b2 }
.answer { padding: 4px 20px; border-left: 6px solid #6e7781; background: #f3f5f7 }
.answer.found { border-color: #d55e00; background: #fdf3ea }
.answer h2 { font-size: 1.6em; margin: 0.5em 0 } .answer p, .answer dl { margin: 0.5em 0 }
article { margin-top: 24px; padding-top: 16px; border-top: 1px solid #d0d7de }
dl { display: grid; grid-template-columns: fit-content(35%) minmax(0, 1fr); gap: 2px 20px } dd { margin: 0 }
dt, figcaption, .note { color: #57606a } figcaption, .note { font-size: 0.87em }
figure { margin: 12px 0 } figure svg { display: block; max-width: 100%; height: auto; margin-bottom: 6px }
.plots { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(400px, 100%), 1fr)); gap: 0 20px }
.table { max-height: 30em; overflow: auto }
table { width: 100%; border-collapse: collapse; font-size: 0.87em; font-variant-numeric: tabular-nums }
th, td { padding: 3px 7px; text-align: left; overflow-wrap: normal } tbody tr:nth-child(odd) { background: #f3f5f7 }
th { position: sticky; top: 0; background: white; vertical-align: bottom }
th.number, td[data-value] { text-align: right } td[data-value] { white-space: nowrap }
th button { padding: 0; border: 0; background: none; color: inherit; font: inherit; text-align: inherit; cursor: pointer }
th[aria-sort=ascending] button::after { content: " ▲" } th[aria-sort=descending] button::after { content: " ▼" }
summary { cursor: pointer }
@media screen and (max-width: 600px) {
  body { padding-inline: 10px } .answer { padding-inline: 10px }
  dl { display: block } dd { margin-bottom: 6px }
  .drawing { overflow-x: auto } section > figure svg { min-width: 760px }
}
@media print {
  body { font-size: 10pt } .table { max-height: none; overflow: visible } table { font-size: 6.5pt } th, td { padding: 2px; white-space: normal } th { position: static }
  .plots { grid-template-columns: 1fr 1fr } figure, dl, tr { break-inside: avoid } h2, h3 { break-after: avoid }
}
`;

/** Sorts a table by the column whose heading is pressed. Cells without a number come last either way. */
const SCRIPT = `
for (const heading of document.querySelectorAll("th")) heading.addEventListener("click", () => {
  const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  for (const other of heading.parentNode.cells) other.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
  const body = heading.closest("table").tBodies[0];
  body.append(...[...body.rows].sort((...rows) => {
    const [a, b] = rows.map((row) => row.cells[heading.cellIndex]);
    if (a.dataset.value === undefined) return sign * a.textContent.localeCompare(b.textContent);
    return !a.dataset.value - !b.dataset.value || sign * (a.dataset.value - b.dataset.value);
  }));
});
`;

/** @param title The user's text. */
export function documentOf(title: string, content: Content): string {
  // The browser then runs no other script and fetches nothing, whatever the page holds.
  const policy = `default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${createHash("sha256").update(SCRIPT).digest("base64")}'`;
  return html`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<title>SkyHough: ${title}</title><style>${{ markup: STYLE }}</style></head>
<body><main><h1>SkyHough: ${title}</h1>
${content}</main><script>${{ markup: SCRIPT }}</script></body></html>
`.markup;
}

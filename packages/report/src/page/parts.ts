/** The pieces that all pages are made of. */
import { type Content, type Html, html } from "./html.js";

export const WIDE = { widthPx: 1040, heightPx: 320 } as const;
export const HALF = { widthPx: 510, heightPx: 340 } as const;

/**
 * The first thing on a page.
 * @param found What was found. It comes before the paragraphs, and sets the whole off in colour.
 */
export const answer = (headline: string, paragraphs: readonly Content[], found?: Content): Html =>
  html`<section class="answer${found && " found"}"><h2>${headline}</h2>${found}${paragraphs.map((text) => text && html`<p>${text}</p>`)}</section>`;

export const section = (heading: string, ...content: Content[]): Html =>
  html`<section><h2>${heading}</h2>\n${content}</section>\n`;

/** @param svg From one of this package's plots, which keep their labels as text. */
export const plot = (svg: string, caption: Content): Html =>
  html`<figure><div class="drawing">${{ markup: svg }}</div><figcaption>${caption}</figcaption></figure>\n`;

/** Names and their values. A name without a value is left out. */
export const facts = (entries: readonly (readonly [name: string, value: Content])[]): Html =>
  html`<dl>${entries.map(([name, value]) => (value || value === 0) && html`<dt>${name}</dt><dd>${value}</dd>`)}</dl>\n`;

const MAX_ITEMS = 30;

/** A list of bounded length. `where` names the file that has all of it. */
export const list = (items: readonly Content[], where: string): Html =>
  html`<ul>${items.slice(0, MAX_ITEMS).map((item) => html`<li>${item}</li>`)}${
    items.length > MAX_ITEMS && html`<li>… and ${items.length - MAX_ITEMS} more in ${where}.</li>`
  }</ul>\n`;

export const folded = (summary: string, ...content: Content[]): Html =>
  html`<details><summary>${summary}</summary>${content}</details>\n`;

export interface Column<Row> {
  readonly heading: string;
  show(row: Row): Content;
  /** What a column of numbers is sorted by. Any other is sorted by its text. */
  value?(row: Row): number | null | undefined;
}

/** A row without a value has an empty cell. */
export function numberColumn<Row>(
  heading: string,
  value: (row: Row) => number | null | undefined,
  format: (value: number) => Content,
): Column<Row> {
  return { heading, value, show: (row) => ((value(row) ?? null) === null ? null : format(value(row)!)) };
}

/** A table that the page's script sorts by any column. */
export function table<Row>(id: string, columns: readonly Column<Row>[], rows: readonly Row[]): Html {
  const heading = ({ heading, value }: Column<Row>) =>
    html`<th scope="col"${value && html` class="number"`}><button type="button">${heading}</button></th>`;
  const cell = ({ show, value }: Column<Row>, row: Row) =>
    html`<td${value && html` data-value="${value(row)}"`}>${show(row) ?? "–"}</td>`;
  return html`<div class="table"><table id="${id}"><thead><tr>${columns.map(heading)}</tr></thead><tbody>
${rows.map((row) => html`<tr>${columns.map((column) => cell(column, row))}</tr>\n`)}</tbody></table></div>\n`;
}

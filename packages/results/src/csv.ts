import { assertPhysical, type Template } from "@skyhough/signal";
import {
  dateAmongGps,
  isNumeric,
  parseNumber,
  readTable,
  roundedGps,
  type Table,
  type TableColumn,
  type TableRow,
} from "@skyhough/tables";
import Papa from "papaparse";
import { OPTIONAL_FIELDS, REQUIRED_FIELDS, type ScoredTemplate, TEMPLATE_FIELDS } from "./toplist.js";

type TableTemplate = Template & Pick<ScoredTemplate, "dataset" | "coherenceS">;

/** A CSV of templates as it was read. Columns that are not a template's are kept as text. */
export interface TemplateTable {
  readonly header: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** With the `dataset` and `coherenceS` columns, where there are any. */
  readonly templates: readonly TableTemplate[];
}

const NUMERIC_COLUMNS = [...TEMPLATE_FIELDS, "significance", "coherenceS"] as const;
const ORBIT_FIELDS = ["asiniS", "periodS", "tascGps"] as const;

type Key = (typeof NUMERIC_COLUMNS)[number] | "dataset";

/** Each name ends in its unit, so a header that adds another contradicts itself. */
const UNITS: Partial<Record<string, string[]>> = {
  Hz: ["hz"],
  Rad: ["rad"],
  S: ["s", "sec", "seconds"],
  Gps: ["s", "sec", "seconds"],
};
const columnOf = (key: Key): TableColumn => ({
  names: new RegExp(`^${key}$`, "i"),
  units: UNITS[/[A-Z][a-z]*$/.exec(key)?.[0] ?? ""] ?? [],
});

const FORMAT = {
  columns: Object.fromEntries([...NUMERIC_COLUMNS, "dataset" as const].map((key) => [key, columnOf(key)])) as Record<
    Key,
    TableColumn
  >,
  layouts: [["frequencyHz", "raRad"]],
} as const;

/** The lines of `toplist.csv`, header first. Numbers keep full precision. */
export function* toplistLines(templates: readonly ScoredTemplate[]): Generator<string> {
  const optional = [...OPTIONAL_FIELDS, "dataset" as const, "coherenceS" as const].filter((field) =>
    templates.some((template) => template[field] !== undefined),
  );
  const fields = [...REQUIRED_FIELDS, "significance" as const, ...optional];
  yield `${fields.join(",")}\n`;
  for (const template of templates) yield `${fields.map((field) => template[field] ?? 0).join(",")}\n`;
}

function templateOf(table: Table<Key>, row: TableRow, source: string): TableTemplate {
  const values: Record<string, number> = { asiniS: 0, periodS: 0, tascGps: 0 };
  for (const field of TEMPLATE_FIELDS) {
    if (!table.header!.keys.includes(field)) continue;
    const optional = (OPTIONAL_FIELDS as readonly string[]).includes(field);
    if (!optional || table.text(row, field) !== "") values[field] = table.number(row, field);
  }
  const template = values as unknown as Template;
  try {
    assertPhysical(template);
  } catch (error) {
    throw new SyntaxError(`${source}, line ${row.line}: ${(error as Error).message}`);
  }
  const dataset = table.text(row, "dataset");
  // A merged toplist has 0 for the bands that summed their SFTs as they are.
  const coherenceS = table.text(row, "coherenceS") ? table.number(row, "coherenceS") : 0;
  return { ...template, ...(dataset && { dataset }), ...(coherenceS !== 0 && { coherenceS }) };
}

/** Only the times that move a track are judged: an isolated star's node is 0, and so may be the epoch of a steady one. */
function assertTimes(table: Table<Key>, templates: readonly TableTemplate[]): void {
  for (const [field, usedWith] of [
    ["tascGps", "asiniS"],
    ["epochGps", "fdotHzPerS"],
  ] as const) {
    const used = templates.flatMap((template, i) => (template[usedWith] && template[field] !== undefined ? i : []));
    const date = dateAmongGps(used.map((i) => templates[i]![field]!));
    const cause = date
      ? `has a ${field} that ${date.cause}`
      : roundedGps(used.map((i) => table.text(table.rows[i]!, field)));
    if (cause) throw table.error(table.rows[used[date?.index ?? 0]!]!, cause);
  }
}

function templateTableOf(table: Table<Key>, source: string): TemplateTable {
  if (!table.header) throw new SyntaxError(`${source} has no header row. Start it with ${REQUIRED_FIELDS.join(",")}.`);
  const { names, keys } = table.header;
  // Isolated stars need no orbit, but a table without one has to show that it means them.
  const isolated = keys.includes("fdotHzPerS") && !ORBIT_FIELDS.some((field) => keys.includes(field));
  const missing = REQUIRED_FIELDS.slice(0, isolated ? 3 : undefined).filter((field) => !keys.includes(field));
  if (missing.length > 0)
    throw table.error(table.header, `lacks ${missing.join(", ")}. Add it; an asiniS of 0 is an isolated star`);
  const templates = table.rows.map((row) => templateOf(table, row, source));
  // Numbers keep their digits, unless they have a decimal comma or the like.
  const plain = (row: TableRow, i: number, key: Key | undefined, cell = "") => {
    if (!key || key === "dataset") return cell;
    const value = key === "significance" ? (isNumeric(cell) ? table.number(row, key) : undefined) : templates[i]![key];
    return value === undefined || value === Number(cell) ? cell.trim() : String(value);
  };
  return {
    header: names.map((name, i) => keys[i] ?? name),
    rows: table.rows.map((row, i) => keys.map((key, column) => plain(row, i, key, row.cells[column]))),
    templates,
  };
}

/**
 * Reads a CSV of templates, such as `toplist.csv`, however a spreadsheet saved it: columns in any order and letter case,
 * semicolons or tabs, decimal commas, titles and comments.
 *
 * @param source The file's name, for messages.
 */
export function parseTemplateTable(text: string, source = "templates"): TemplateTable {
  const table = readTable(text, source, FORMAT);
  const read = templateTableOf(table, source);
  assertTimes(table, read.templates);
  return read;
}

/**
 * Reads a search's own `toplist.csv`. Its times are those that were searched, whatever they look like.
 * @internal
 */
export const parseToplist = (text: string, source: string): TemplateTable =>
  templateTableOf(readTable(text, source, FORMAT), source);

/** The table as plain CSV, with its `significance` column replaced or added. Text that looks like a formula is defused. */
export function formatScoredTable({ header, rows }: TemplateTable, significances: ArrayLike<number>): string {
  const column = header.includes("significance") ? header.indexOf("significance") : header.length;
  const table = [header, ...rows].map((cells, i) => {
    const defused = cells.map((cell) =>
      /^[=+\-@\t\r]/.test(cell) && (/^\s/.test(cell) || parseNumber(cell) === undefined) ? `'${cell}` : cell,
    );
    defused[column] = i === 0 ? "significance" : String(significances[i - 1]);
    return defused;
  });
  return `${Papa.unparse(table, { newline: "\n" })}\n`;
}

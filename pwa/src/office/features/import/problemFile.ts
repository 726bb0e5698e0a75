import type { Schemas } from "../../../api/wire";

const BYTE_ORDER_MARK = "\ufeff";
const FORMULA = /^[=+\-@\t\r]/;
const PLAIN_NUMBER = /^[+-][\d.,]+$/;

/** A spreadsheet would run a cell that looks like a formula, so such a cell is marked as text. */
function cellOf(text: string): string {
  const safe = FORMULA.test(text) && !PLAIN_NUMBER.test(text) ? `'${text}` : text;
  return `"${safe.replaceAll('"', '""')}"`;
}

/** The problem rows under the file's own header, each once, to mend and import again. */
export function problemCsv(
  headers: string[],
  problems: Schemas["ImportProblem"][],
  titles: { row: string; problem: string },
): string {
  const rows = new Map<number, { cells: string[]; messages: string[] }>();
  for (const { row, cells, message } of problems) {
    rows.set(row, { cells, messages: [...(rows.get(row)?.messages ?? []), message] });
  }
  const lines = [...rows].map(([row, { cells, messages }]) => [
    ...headers.map((_, column) => cells[column] ?? ""),
    `${titles.row} ${row}: ${messages.join(" ")}`,
    ...cells.slice(headers.length),
  ]);
  return (
    BYTE_ORDER_MARK +
    [[...headers, titles.problem], ...lines].map((line) => `${line.map(cellOf).join(",")}\r\n`).join("")
  );
}

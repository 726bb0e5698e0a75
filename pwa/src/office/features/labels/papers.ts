/** Every length is in millimetres. The labels sit in the middle of the page. */
export interface Paper {
  page: [width: number, height: number];
  label: [width: number, height: number];
  columns: number;
  rows: number;
  columnGap: number;
}

const sheet = (columns: number, rows: number, label: Paper["label"], columnGap: number): Paper => ({
  page: [210, 297],
  label,
  columns,
  rows,
  columnGap,
});
const roll = (...label: Paper["label"]): Paper => ({ page: label, label, columns: 1, rows: 1, columnGap: 0 });

export const PAPERS = {
  "a4-21": sheet(3, 7, [63.5, 38.1], 2.5),
  "a4-24": sheet(3, 8, [70, 37], 0),
  "a4-65": sheet(5, 13, [38.1, 21.2], 2.5),
  "roll-57": roll(57, 32),
  "roll-50": roll(50, 25),
  "roll-40": roll(40, 30),
};

/** Empty places stand for the labels that are already gone from the first sheet. */
export function intoPages<Label>(labels: Label[], { columns, rows }: Paper, used: number): (Label | undefined)[][] {
  const perPage = columns * rows;
  const places = [...Array.from({ length: Math.min(used, perPage - 1) }, () => undefined), ...labels];
  return Array.from({ length: Math.ceil(places.length / perPage) }, (_, page) =>
    places.slice(page * perPage, (page + 1) * perPage),
  );
}

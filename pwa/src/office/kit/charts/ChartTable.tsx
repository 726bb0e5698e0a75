import { Table } from "../tables/Table";
import type { Plot } from "./plot";

interface Props {
  title: string;
  plot: Plot;
  link: ((index: number) => string | undefined) | undefined;
}

export function ChartTable({ title, plot: { labels, series, before, format }, link }: Props) {
  const amounts = (before ? [...series, before] : series).map(({ name, values }) => ({
    title: name,
    numeric: true,
    cell(index: number) {
      const value = values[index];
      return value === undefined ? undefined : format(value);
    },
  }));
  return (
    <Table
      rows={labels.map((_, index) => index)}
      link={(index) => link?.(index)}
      columns={[{ title, cell: (index) => labels[index] }, ...amounts]}
    />
  );
}

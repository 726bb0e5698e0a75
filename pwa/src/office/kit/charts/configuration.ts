import type { ChartConfiguration, ChartDataset, ScaleOptions } from "chart.js";
import type { Palette } from "./palettes";
import type { Plot, Series } from "./plot";

export type Drawing = ChartConfiguration<"bar" | "line", (number | null)[], string>;
type Dataset = ChartDataset<"bar" | "line", (number | null)[]>;

export interface Look {
  palette: Palette;
  locale: string;
  isStill: boolean;
}

const MOST_DOTS = 31;
/** Of a ranked chart's names, which must leave room for its bars. */
const NAME_SHARE = 0.4;
const LETTER_WIDTH_PX = 6.5;

/** A plot in the terms of Chart.js. Floating point only places the bars: what is written out stays exact. */
export function configurationOf(plot: Plot, look: Look): Drawing {
  const { shape, labels, series, before, format } = plot;
  const isRanked = shape === "ranked";
  const drawn = before ? [...series, before] : series;
  const [names, amounts] = [nameAxis(plot, look), amountAxis(plot, look)];
  return {
    type: shape === "line" ? "line" : "bar",
    data: { labels, datasets: drawn.map((one, index) => datasetOf(plot, one, index, look.palette)) },
    options: {
      locale: look.locale,
      animation: look.isStill ? false : { duration: 250 },
      maintainAspectRatio: false,
      indexAxis: isRanked ? "y" : "x",
      interaction: { mode: "index", axis: isRanked ? "y" : "x", intersect: false },
      scales: isRanked ? { x: amounts, y: names } : { x: names, y: amounts },
      plugins: {
        tooltip: {
          filter: ({ raw }) => raw !== null,
          boxPadding: 4,
          callbacks: {
            label: ({ dataset, datasetIndex, dataIndex }) =>
              `${dataset.label}: ${format(drawn[datasetIndex]?.values[dataIndex] ?? "0")}`,
          },
        },
      },
    },
  };
}

export function colourOf(palette: Palette, seriesIndex: number): string {
  return palette.series[seriesIndex % palette.series.length] ?? palette.text;
}

function datasetOf({ shape, labels, series, before }: Plot, one: Series, index: number, palette: Palette): Dataset {
  const isBefore = index === series.length;
  const colour = isBefore ? palette.before : colourOf(palette, index);
  const shared = {
    label: one.name,
    data: one.values.map((value) => (value === undefined ? null : Number(value))),
    backgroundColor: colour,
    borderColor: colour,
    order: isBefore ? 1 : 0,
  };
  if (shape === "line") {
    const hasDots = !isBefore && labels.length <= MOST_DOTS;
    return { ...shared, borderWidth: 2, borderDash: isBefore ? [5, 4] : [], pointRadius: hasDots ? 2.5 : 0 };
  }
  // The period before is the wider bar, so that it shows on both sides of a taller one.
  const isInFront = before !== undefined && !isBefore;
  return {
    ...shared,
    stack: isBefore ? "before" : "now",
    grouped: false,
    borderRadius: 3,
    categoryPercentage: 1,
    barPercentage: isInFront ? 0.5 : 0.8,
    maxBarThickness: isInFront ? 35 : 56,
  };
}

function nameAxis({ shape, labels }: Plot, { palette }: Look): ScaleOptions<"category"> {
  const axis = { stacked: shape !== "line", grid: { display: false }, border: { color: palette.rule } };
  if (shape !== "ranked") {
    return { ...axis, ticks: { color: palette.text, maxRotation: 0, autoSkipPadding: 12 } };
  }
  return {
    ...axis,
    ticks: {
      color: palette.text,
      autoSkip: false,
      callback(_value, index) {
        return shortened(labels[index] ?? "", Math.floor((this.chart.width * NAME_SHARE) / LETTER_WIDTH_PX));
      },
    },
  };
}

function amountAxis({ shape }: Plot, { palette, locale }: Look): ScaleOptions<"linear"> {
  const compact = new Intl.NumberFormat(locale, {
    notation: "compact",
    numberingSystem: "latn",
    maximumFractionDigits: 2,
  });
  return {
    stacked: shape !== "line",
    beginAtZero: true,
    grid: { color: palette.rule, drawTicks: false },
    border: { display: false },
    ticks: {
      color: palette.text,
      padding: 6,
      maxTicksLimit: 5,
      maxRotation: 0,
      callback: (value) => compact.format(Number(value)),
    },
  };
}

function shortened(name: string, mostLetters: number): string {
  const letters = [...name];
  return letters.length > mostLetters ? `${letters.slice(0, mostLetters - 1).join("")}…` : name;
}

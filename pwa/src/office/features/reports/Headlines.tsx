import { Text } from "@mantine/core";
import type { Schemas } from "../../../api/wire";
import type { Formats } from "../../../language/format";
import { useStrings } from "../../../language/strings";
import { decimal } from "../../../money/money";
import { Figures } from "../../kit/frame/Figures";
import { inWords, useTableFormats } from "./cells";
import { changeOf } from "./change";
import classes from "./reports.module.css";
import { reportStrings } from "./strings";

type Figure = Schemas["HeadlineFigure"];

const ARROWS = { up: "▲", down: "▼" };

export function daysInWords(formats: Formats, { from, to }: Schemas["ComparedDays"]): string {
  return [...new Set([from, to])].map((day) => formats.day(day)).join(" – ");
}

/** Weighed goods give a large number of units a fraction that only gets in the way. */
function atAGlance(formats: Formats, { type }: Pick<Figure, "type">, value: string): string {
  const isLarge = type === "quantity" && decimal(value).abs().gte(100);
  return inWords(formats, type, isLarge ? decimal(value).round(0).toFixed() : value);
}

/** The figures that a report opens with, each against the period before. `uncosted` sales are in no margin. */
export function Headlines({ overview, uncosted = "0" }: { overview: Schemas["Overview"]; uncosted?: string }) {
  const t = useStrings(reportStrings);
  const formats = useTableFormats(overview);
  const { figures, before, running } = overview;
  // Part of a day against a whole one is neither good news nor bad.
  const isFair = !running || before?.from !== before?.to;
  return (
    <div>
      <Figures
        figures={figures.map((figure) => ({
          label: figure.title,
          value: figure.value ? atAGlance(formats, figure, figure.value) : "–",
          remark: <Comparison figure={isFair ? figure : { ...figure, better: "neither" }} formats={formats} />,
        }))}
      />
      {!decimal(uncosted).eq(0) && (
        <Text size="xs" c="dimmed" mt={6}>
          {t("uncosted", { amount: formats.money(uncosted) })}
        </Text>
      )}
      {before && (
        <Text size="xs" c="dimmed" mt={6}>
          {t("comparedWith", { days: daysInWords(formats, before) })} {running && t("notOver")}
        </Text>
      )}
    </div>
  );
}

export function Comparison({ figure, formats }: { figure: Omit<Figure, "key" | "title">; formats: Formats }) {
  const t = useStrings(reportStrings);
  const change = changeOf(figure);
  if (!change || !figure.before) {
    return null;
  }
  const { direction, size, tone } = change;
  if (direction === "same") {
    return t("noChange");
  }
  const by =
    size && (figure.type === "percent" ? t("points", { size: formats.quantity(size) }) : formats.percent(size));
  return (
    <>
      <span className={classes.change} data-tone={tone}>
        <span role="img" aria-label={t(direction)}>
          {ARROWS[direction]}
        </span>{" "}
        {by}
      </span>{" "}
      <span className={classes.was}>{t("was", { figure: atAGlance(formats, figure, figure.before) })}</span>
    </>
  );
}

import { UnstyledButton, useComputedColorScheme } from "@mantine/core";
import { useReducedMotion } from "@mantine/hooks";
import { lazy, Suspense, useState } from "react";
import { useLocation } from "wouter";
import { useLocale } from "../../../language/format";
import { useStrings } from "../../../language/strings";
import { ChartTable } from "./ChartTable";
import classes from "./charts.module.css";
import { colourOf } from "./configuration";
import { PALETTES } from "./palettes";
import type { Plot } from "./plot";
import { chartStrings } from "./strings";

const Canvas = lazy(() => import("./Canvas"));

const HEIGHT_PX = 210;
const RANK_HEIGHT_PX = 30;
const AT_ONCE = { getInitialValueInEffect: false };

interface Props extends Plot {
  /** What a screen reader calls the picture. */
  title: string;
  /** Where a click on a label's bar or point leads. */
  link?: ((index: number) => string | undefined) | undefined;
}

/** A chart with its key, and the same figures as a table for a keyboard or a screen reader. */
export function Chart({ title, link, ...plot }: Props) {
  const t = useStrings(chartStrings);
  const [, navigate] = useLocation();
  const [isTableOpen, setTableOpen] = useState(false);
  const palette = PALETTES[useComputedColorScheme("light", AT_ONCE)];
  const look = { palette, locale: useLocale(), isStill: useReducedMotion(false, AT_ONCE) };
  const key = [
    ...plot.series.map(({ name }, index) => ({ name, colour: colourOf(palette, index) })),
    ...(plot.before ? [{ name: plot.before.name, colour: palette.before }] : []),
  ];
  const height = plot.shape === "ranked" ? (plot.labels.length + 1) * RANK_HEIGHT_PX : HEIGHT_PX;

  function follow(index: number) {
    const to = link?.(index);
    if (to) {
      navigate(to);
    }
  }

  return (
    <div className={classes.chart}>
      <div className={classes.canvas} style={{ height }} data-linked={link && true}>
        <Suspense>
          <Canvas key={plot.shape} title={title} plot={plot} look={look} onChoose={link && follow} />
        </Suspense>
      </div>
      <div className={classes.key}>
        {key.length > 1 &&
          key.map(({ name, colour }) => (
            <span key={name + colour} aria-hidden>
              <i style={{ background: colour }} />
              {name}
            </span>
          ))}
        <UnstyledButton aria-expanded={isTableOpen} onClick={() => setTableOpen(!isTableOpen)} data-screen-only>
          {t("asTable")}
        </UnstyledButton>
      </div>
      {isTableOpen && <ChartTable title={title} plot={plot} link={link} />}
    </div>
  );
}

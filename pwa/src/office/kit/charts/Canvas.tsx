import {
  BarController,
  BarElement,
  CategoryScale,
  Chart,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  Tooltip,
} from "chart.js";
import { useEffect, useEffectEvent, useRef } from "react";
import { configurationOf, type Look } from "./configuration";
import { PALETTES } from "./palettes";
import type { Plot } from "./plot";

Chart.register(BarController, BarElement, LineController, LineElement, PointElement);
Chart.register(CategoryScale, LinearScale, Tooltip);
Chart.defaults.font.family = getComputedStyle(document.body).fontFamily;

interface Props {
  title: string;
  plot: Plot;
  look: Look;
  onChoose: ((index: number) => void) | undefined;
}

/** The one file that loads Chart.js. Give it a new key for a new shape. */
export default function Canvas({ title, plot, look, onChoose }: Props) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const chart = useRef<Chart<"bar" | "line", (number | null)[], string>>(undefined);

  const draw = useEffectEvent((isForPaper: boolean) => {
    const drawing = configurationOf(plot, isForPaper ? { ...look, palette: PALETTES.light, isStill: true } : look);
    const options: typeof drawing.options = {
      ...drawing.options,
      // A finger has no hover, so its tap is left to show the figure.
      onClick: (_event, [chosen]) => chosen && matchMedia("(hover: hover)").matches && onChoose?.(chosen.index),
    };
    if (chart.current) {
      chart.current.data = drawing.data;
      chart.current.options = options;
      chart.current.update("none");
    } else if (canvas.current) {
      chart.current = new Chart(canvas.current, { ...drawing, options });
    }
  });

  useEffect(() => draw(false));

  useEffect(() => {
    const listening = new AbortController();
    addEventListener("beforeprint", () => draw(true), { signal: listening.signal });
    addEventListener("afterprint", () => draw(false), { signal: listening.signal });
    return () => {
      listening.abort();
      chart.current?.destroy();
      chart.current = undefined;
    };
  }, []);

  return <canvas ref={canvas} role="img" aria-label={title} />;
}

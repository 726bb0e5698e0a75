import { VisuallyHidden } from "@mantine/core";
import { Link } from "wouter";
import { useLocale } from "../../../language/format";
import { useOffice } from "../../kit/session/context";
import classes from "./dashboard.module.css";

const MOST_LABELS = 8;

export interface Bar {
  label: string;
  now: string;
  before: string;
  to?: string;
}

/** The next round number up, whose half is round too. */
function ceilingOf(highest: number): number {
  const magnitude = 10 ** Math.floor(Math.log10(Math.max(highest, 1)));
  return ([1, 1.2, 1.6, 2, 3, 4, 5, 6, 8].find((step) => step * magnitude >= highest) ?? 10) * magnitude;
}

/** Amounts beside those of a week before. It is a list, so a screen reader gets every figure in words. */
export function BarChart({ bars, names }: { bars: Bar[]; names: { now: string; before: string } }) {
  const { formats } = useOffice();
  const compact = new Intl.NumberFormat(useLocale(), { notation: "compact" });
  const ceiling = ceilingOf(Math.max(...bars.flatMap(({ now, before }) => [Number(now), Number(before)])));
  const heightOf = (amount: string) => ({ height: `${(100 * Number(amount)) / ceiling}%` });
  const labelEvery = Math.ceil(bars.length / MOST_LABELS);
  return (
    <>
      <div className={classes.legend} aria-hidden>
        <span>
          <i className={classes.now} />
          {names.now}
        </span>
        <span>
          <i className={classes.before} />
          {names.before}
        </span>
      </div>
      <div className={classes.plot}>
        <div className={classes.scale} aria-hidden>
          {[ceiling, ceiling / 2, 0].map((mark) => (
            <span key={mark}>{compact.format(mark)}</span>
          ))}
        </div>
        <ol className={classes.bars}>
          {bars.map(({ label, now, before, to }, index) => {
            const inWords = `${label}: ${formats.money(now)}. ${names.before}: ${formats.money(before)}`;
            const content = (
              <>
                <span className={classes.pair}>
                  <span className={classes.before} style={heightOf(before)} />
                  <span className={classes.now} style={heightOf(now)} />
                </span>
                <span aria-hidden>{index % labelEvery === 0 && label}</span>
                <VisuallyHidden>{inWords}</VisuallyHidden>
              </>
            );
            return (
              <li key={label} title={inWords}>
                {to ? (
                  <Link href={to} className={classes.group}>
                    {content}
                  </Link>
                ) : (
                  <div className={classes.group}>{content}</div>
                )}
              </li>
            );
          })}
        </ol>
      </div>
    </>
  );
}

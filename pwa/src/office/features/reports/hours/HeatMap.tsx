import { useElementSize } from "@mantine/hooks";
import { type Formats, useLocale } from "../../../../language/format";
import classes from "./hours.module.css";
import { useWeekWords } from "./useWeek";
import { HOURS, type Slot } from "./week";

/** What 24 columns of figures need. With less, the hours run down the page. */
const WIDE_PX = 880;

/** A table with a figure in every shaded cell, so that the colour is never the only clue. */
export function HeatMap({ title, week, formats }: { title: string; week: Slot[][]; formats: Formats }) {
  const names = useWeekWords();
  const { ref, width } = useElementSize();
  const brief = new Intl.NumberFormat(useLocale(), { notation: "compact", numberingSystem: "latn" });
  const days = week.map((slots, weekday) => ({ name: names.shortWeekday(weekday), slots }));
  const hours = HOURS.map((hour) => ({ name: names.hour(hour), slots: week.flatMap((day) => day[hour] ?? []) }));
  const [rows, columns] = width >= WIDE_PX ? [days, hours] : [hours, days];
  const inFull = ({ weekday, hour, average }: Slot) =>
    `${names.weekday(weekday)} ${names.time(hour)}: ${formats.money(average)}`;
  return (
    <div ref={ref}>
      {width > 0 && (
        <table className={classes.map} aria-label={title}>
          <thead>
            <tr>
              <td />
              {columns.map(({ name }) => (
                <th key={name} scope="col">
                  {name}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ name, slots }) => (
              <tr key={name}>
                <th scope="row">{name}</th>
                {slots.map((slot) => (
                  <td key={`${slot.weekday} ${slot.hour}`} data-shade={slot.shade} title={inFull(slot)}>
                    {Number(slot.average) !== 0 && brief.format(Number(slot.average))}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </div>
  );
}

const MARKED_HOURS = [0, 6, 12, 18];

/** The shades alone, small enough for any card. Whoever shows it says in words what it shows. */
export function SmallHeatMap({ week }: { week: Slot[][] }) {
  const names = useWeekWords();
  return (
    <div className={`${classes.map} ${classes.small}`} aria-hidden>
      {week.flatMap((slots, weekday) => [
        <span key={names.weekday(weekday)}>{names.shortWeekday(weekday)}</span>,
        ...slots.map(({ hour, shade }) => <i key={`${names.weekday(weekday)} ${hour}`} data-shade={shade} />),
      ])}
      <span />
      {MARKED_HOURS.map((hour) => (
        <small key={hour}>{names.time(hour)}</small>
      ))}
    </div>
  );
}

import classes from "./trade.module.css";

/** Under a row that gives the same in figures. */
export function ShareBar({ part, whole }: { part: string; whole: string }) {
  const share = Number(whole) > 0 ? Number(part) / Number(whole) : 0;
  return <div className={classes.share} style={{ width: `${100 * Math.min(1, Math.max(0, share))}%` }} />;
}

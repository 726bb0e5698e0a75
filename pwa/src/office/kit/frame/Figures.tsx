import type { CSSProperties, ReactNode } from "react";
import { Link } from "wouter";
import classes from "./frame.module.css";

export interface Figure {
  label: string;
  value: string;
  remark?: ReactNode;
  /** The documents behind it. */
  to?: string;
}

/** The few numbers that a page is about, in large type. */
export function Figures({ figures }: { figures: Figure[] }) {
  const letters = Math.max(...figures.map(({ value }) => value.length));
  return (
    <div className={classes.figures} style={{ "--letters": letters } as CSSProperties}>
      {figures.map(({ label, value, remark, to }) => {
        const content = (
          <>
            <span>{label}</span>
            <strong>{value}</strong>
            {remark && <span>{remark}</span>}
          </>
        );
        return to ? (
          <Link key={label} href={to}>
            {content}
          </Link>
        ) : (
          <div key={label}>{content}</div>
        );
      })}
    </div>
  );
}

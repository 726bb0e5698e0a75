import { ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "wouter";
import classes from "./frame.module.css";

/** A list of places to go, to fill a card. */
export function Rows({ children }: { children: ReactNode }) {
  return <ul className={classes.rows}>{children}</ul>;
}

export function Row({
  to,
  before,
  after,
  children,
}: {
  to: string;
  before?: ReactNode;
  after?: ReactNode;
  children: ReactNode;
}) {
  return (
    <li>
      <Link href={to} className={classes.row}>
        {before}
        <div>{children}</div>
        {after ?? <ChevronRight size={16} />}
      </Link>
    </li>
  );
}

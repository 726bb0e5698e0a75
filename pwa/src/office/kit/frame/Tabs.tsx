import type { ReactNode } from "react";
import { Link, useLocation } from "wouter";
import classes from "./frame.module.css";

/** Views of one subject, each with an address of its own. */
export function Tabs({ label, tabs }: { label: string; tabs: { to: string; label: ReactNode }[] }) {
  const [path] = useLocation();
  return (
    <nav className={classes.tabs} aria-label={label} data-screen-only>
      {tabs.map(({ to, label }) => (
        <Link key={to} href={to} aria-current={to === path ? "page" : undefined}>
          {label}
        </Link>
      ))}
    </nav>
  );
}

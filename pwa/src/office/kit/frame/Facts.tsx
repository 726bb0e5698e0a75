import type { ReactNode } from "react";
import classes from "./frame.module.css";

export type Fact = [label: string, value: ReactNode];

/** Labelled values. Those with nothing to say are left out. */
export function Facts({ facts }: { facts: Fact[] }) {
  const known = facts.filter(([, value]) => value);
  return known.length === 0 ? null : (
    <dl className={classes.facts}>
      {known.map(([label, value]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

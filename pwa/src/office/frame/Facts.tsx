import { Anchor, Badge } from "@mantine/core";
import type { CSSProperties, ReactNode } from "react";
import { Link } from "wouter";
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

export interface Figure {
  label: string;
  value: string;
  remark?: ReactNode;
  /** The documents behind it. */
  to?: string;
}

/** The few numbers that a page is about, in large type. */
export function Figures({ figures }: { figures: Figure[] }) {
  return (
    <div className={classes.figures}>
      {figures.map(({ label, value, remark, to }) => {
        const content = (
          <>
            <span>{label}</span>
            <strong style={{ "--letters": value.length } as CSSProperties}>{value}</strong>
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

const TONES = { good: undefined, quiet: "gray", warning: "yellow", bad: "red" };

export function Tag({ tone = "quiet", children }: { tone?: keyof typeof TONES; children: ReactNode }) {
  return (
    <Badge
      component="span"
      variant={tone === "quiet" ? "default" : "light"}
      color={TONES[tone]}
      className={classes.tag}
    >
      {children}
    </Badge>
  );
}

export function To({ href, children }: { href: string; children: ReactNode }) {
  return (
    <Anchor component={Link} href={href} inherit underline="always">
      {children}
    </Anchor>
  );
}

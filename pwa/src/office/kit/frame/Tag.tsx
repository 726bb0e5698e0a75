import { Badge } from "@mantine/core";
import type { ReactNode } from "react";
import classes from "./frame.module.css";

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

import { Button } from "@mantine/core";
import type { ReactNode } from "react";
import classes from "./frame.module.css";

/** A line under the header, which stays until its cause is gone. */
export function Banner({ children, action }: { children: ReactNode; action?: { label: string; run(): void } }) {
  return (
    <div className={classes.banner} role="note">
      {children}
      {action && (
        <Button variant="default" onClick={action.run}>
          {action.label}
        </Button>
      )}
    </div>
  );
}

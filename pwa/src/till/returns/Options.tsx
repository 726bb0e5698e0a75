import { Button, type ButtonProps, type ElementProps, Text } from "@mantine/core";
import type { ReactNode } from "react";
import classes from "./returns.module.css";

/** A few things to pick one from, all in sight. */
export function Options({ label, areShort, children }: { label: string; areShort?: boolean; children: ReactNode }) {
  return (
    <div role="group" aria-label={label}>
      <Text fw={600} mb={6} aria-hidden>
        {label}
      </Text>
      <div className={classes.options} data-short={areShort || undefined}>
        {children}
      </div>
    </div>
  );
}

export function Option({ isChosen, ...button }: { isChosen: boolean } & ButtonProps & ElementProps<"button", keyof ButtonProps>) {
  return (
    <Button h={48} px={6} variant={isChosen ? "filled" : "default"} aria-pressed={isChosen} classNames={{ label: classes.optionLabel }} {...button} />
  );
}

import { Group, Stack } from "@mantine/core";
import type { ReactNode } from "react";
import classes from "./sharing.module.css";

/** Things for the Owner to settle, to fill a card. */
export function Matters({ children }: { children: ReactNode }) {
  return <ul className={classes.list}>{children}</ul>;
}

export function Matter({ actions, children }: { actions: ReactNode; children: ReactNode }) {
  return (
    <li className={classes.matter}>
      <Stack gap={4}>{children}</Stack>
      <Group gap="xs" data-screen-only>
        {actions}
      </Group>
    </li>
  );
}

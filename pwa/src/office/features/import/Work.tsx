import { Group, Progress, Stack, Text } from "@mantine/core";
import { useInterval } from "@mantine/hooks";
import { useState } from "react";
import { useStrings } from "../../../language/strings";
import { importStrings } from "./strings";

const TICK_MS = 250;

/**
 * An import is one request, which says nothing until it ends. So the bar is an estimate: it is at two thirds after the
 * expected time, and never full.
 */
export function Work({ label, expectedMs }: { label: string; expectedMs: number }) {
  const t = useStrings(importStrings);
  const [startedAt] = useState(() => performance.now());
  const [elapsedMs, setElapsedMs] = useState(0);
  useInterval(() => setElapsedMs(performance.now() - startedAt), TICK_MS, { autoInvoke: true });
  const percent = (100 * elapsedMs) / (elapsedMs + expectedMs / 2);
  return (
    <Stack gap={4} flex={1}>
      <Progress value={Math.floor(percent)} transitionDuration={TICK_MS} aria-label={label} />
      <Group justify="space-between" wrap="nowrap" fz="sm">
        <span role="status">{label}</span>
        <Text span inherit c="dimmed" flex="none">
          {t("elapsed", { seconds: Math.floor(elapsedMs / 1_000) })}
        </Text>
      </Group>
    </Stack>
  );
}

import { Stack, Text } from "@mantine/core";

/** An amount to be read from across the counter. */
export function Figure({ label, value }: { label: string; value: string }) {
  return (
    <Stack gap={0} align="center" role="group" aria-label={label}>
      <Text c="dimmed">{label}</Text>
      <Text fz={value.length > 11 ? 32 : "var(--figure-size, 48px)"} fw={700} lh={1.15}>
        {value}
      </Text>
    </Stack>
  );
}

import { Group, Stack, Text, ThemeIcon } from "@mantine/core";
import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";

interface Props {
  icon: LucideIcon;
  title?: string;
  /** What to do first. */
  hint?: string;
  children?: ReactNode;
}

export function Empty({ icon: Icon, title, hint, children }: Props) {
  return (
    <Stack align="center" ta="center" gap={6} px="md" py={40}>
      <ThemeIcon variant="light" size={44} radius="xl" mb={4}>
        <Icon size={22} />
      </ThemeIcon>
      {title && <Text fw={600}>{title}</Text>}
      {hint && (
        <Text c="dimmed" size="sm" maw={420}>
          {hint}
        </Text>
      )}
      {children && (
        <Group mt="xs" gap="xs" justify="center">
          {children}
        </Group>
      )}
    </Stack>
  );
}

import { Anchor, Group, Paper, Stack, Text, Title } from "@mantine/core";
import { ChevronLeft } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "wouter";
import classes from "./frame.module.css";

interface Props {
  title: string;
  /** Beside the title. */
  tag?: ReactNode;
  lead?: ReactNode;
  /** The list that this page is one of. */
  parent?: { label: string; to: string };
  actions?: ReactNode;
  children?: ReactNode;
}

export function Page({ title, tag, lead, parent, actions, children }: Props) {
  return (
    <Stack gap="md">
      <title>{`${title} · Flux`}</title>
      <Group justify="space-between" align="flex-end" gap="sm">
        <div className={classes.heading}>
          {parent && (
            <Anchor component={Link} href={parent.to} className={classes.parent} data-screen-only>
              <ChevronLeft size={16} />
              {parent.label}
            </Anchor>
          )}
          <Group gap="0 12px">
            <Title order={1} size="h2" dir="auto">
              {title}
            </Title>
            {tag}
          </Group>
          {lead && (
            <Text c="dimmed" size="sm">
              {lead}
            </Text>
          )}
        </div>
        {actions && (
          <Group gap="xs" data-screen-only>
            {actions}
          </Group>
        )}
      </Group>
      {children}
    </Stack>
  );
}

/** A card. Tables, facts and rows fill it to its edges; anything else wants `padded`. */
export function Card({
  title,
  actions,
  padded,
  children,
}: Partial<Pick<Props, "title" | "actions" | "children">> & { padded?: boolean }) {
  return (
    <Paper component="section" withBorder className={classes.card} aria-label={title}>
      {title && (
        <Group justify="space-between" gap="xs" className={classes.cardHead}>
          <Title order={2} size="h5">
            {title}
          </Title>
          {actions && (
            <Group gap="xs" data-screen-only>
              {actions}
            </Group>
          )}
        </Group>
      )}
      {padded ? (
        <Stack p="md" gap="sm">
          {children}
        </Stack>
      ) : (
        children
      )}
    </Paper>
  );
}

/** Cards side by side, as many as there is room for. */
export function Columns({ children }: { children: ReactNode }) {
  return <div className={classes.columns}>{children}</div>;
}

/** Keeps a long page's next step in sight. */
export function ActionBar({ children }: { children: ReactNode }) {
  return (
    <Group className={classes.actionBar} gap="sm" justify="flex-end" wrap="nowrap">
      {children}
    </Group>
  );
}

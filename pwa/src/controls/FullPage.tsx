import { Paper, Stack, Title } from "@mantine/core";
import type { ReactNode } from "react";

/** A screen with one thing to say. */
export function FullPage({ title, children }: { title: string; children: ReactNode }) {
  return (
    <Stack component="main" mih="100dvh" align="center" justify="center" p="md">
      <Paper withBorder radius="lg" p={{ base: "lg", xs: "xl" }} w="100%" maw={440}>
        <Stack>
          <img src="/icon.svg" alt="" width={44} height={44} />
          <Title order={1} size="h3">
            {title}
          </Title>
          {children}
        </Stack>
      </Paper>
    </Stack>
  );
}

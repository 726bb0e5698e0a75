import { Text } from "@mantine/core";
import type { ReactNode } from "react";

/** A name, with whatever else there is to say about it in a quieter line below. */
export function Named({ name, details }: { name: ReactNode; details: (string | false | undefined)[] }) {
  const line = details.filter(Boolean).join(" · ");
  return (
    <>
      {name}
      {line && (
        <Text span display="block" size="xs" c="dimmed" fw={400}>
          {line}
        </Text>
      )}
    </>
  );
}

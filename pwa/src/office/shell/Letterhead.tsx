import { Text } from "@mantine/core";
import { useOffice } from "../kit/session/context";

/** Heads every printed page. */
export function Letterhead() {
  const { branch } = useOffice();
  return (
    <Text size="sm" mb="md" style={{ whiteSpace: "pre-line" }} data-print-only>
      <strong>{branch.name}</strong>
      {["", branch.receiptHeader, branch.taxNumber].filter((line, index) => index === 0 || line).join("\n")}
    </Text>
  );
}

import { Button, Text } from "@mantine/core";
import { Printer } from "lucide-react";
import { useStrings } from "../../language/strings";
import { useOffice } from "../session/context";
import { words } from "./words";

/** A page prints as itself, less whatever is marked `data-screen-only`. */
export function PrintButton({ label }: { label?: string }) {
  const t = useStrings(words);
  return (
    <Button variant="default" leftSection={<Printer size={16} />} onClick={() => window.print()}>
      {label ?? t("print")}
    </Button>
  );
}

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

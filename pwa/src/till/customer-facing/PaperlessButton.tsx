import { Button } from "@mantine/core";
import { QrCode } from "lucide-react";
import { useStrings } from "../../language/strings";
import { counterStrings } from "../counter/strings";

export function PaperlessButton({ onClick }: { onClick(): void }) {
  const label = useStrings(counterStrings)("paperless");
  return (
    <Button size="lg" px="sm" variant="default" aria-label={label} title={label} onClick={onClick}>
      <QrCode size={22} />
    </Button>
  );
}

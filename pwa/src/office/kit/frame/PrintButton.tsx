import { Button } from "@mantine/core";
import { Printer } from "lucide-react";
import { useStrings } from "../../../language/strings";
import { useAction } from "../feedback/useAction";
import { words } from "../words/words";

interface Props {
  label?: string;
  disabled?: boolean;
  /** For a page that has more to fetch before it can print. */
  print?(): Promise<void>;
}

/** A page prints as itself, less whatever is marked `data-screen-only`. */
export function PrintButton({ label, disabled, print = async () => window.print() }: Props) {
  const t = useStrings(words);
  const { isBusy, run } = useAction(print);
  return (
    <Button
      variant="default"
      leftSection={<Printer size={16} />}
      disabled={disabled}
      loading={isBusy}
      onClick={() => run()}
    >
      {label ?? t("print")}
    </Button>
  );
}

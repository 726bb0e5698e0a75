import { Button } from "@mantine/core";
import { useWindowEvent } from "@mantine/hooks";
import { Printer } from "lucide-react";
import { useEffect, useEffectEvent, useRef } from "react";
import type { Payment } from "../../api/wire";
import { useStrings } from "../../language/strings";
import type { Slip } from "../../receipts/slip";
import { printingStrings } from "./strings";
import { usePrinter } from "./usePrinter";

interface Props {
  /** Every print after the first is a copy, and has to say so. */
  slip(isCopy: boolean): Slip;
  /** Money that has just changed hands: cash opens the drawer, and the slip may print by itself. */
  justPaid?: Payment[];
}

export function PrintButton({ slip, justPaid }: Props) {
  const t = useStrings(printingStrings);
  const printer = usePrinter();
  const button = useRef<HTMLButtonElement>(null);
  const wasPrinted = useRef(false);

  async function print(when?: "ifAutomatic") {
    wasPrinted.current = (await printer.print(slip(wasPrinted.current), when)) || wasPrinted.current;
  }

  const afterPayment = useEffectEvent(async () => {
    if (justPaid?.some(({ method }) => method === "cash")) {
      await printer.openDrawer();
    }
    if (justPaid) {
      await print("ifAutomatic");
    }
  });
  useEffect(() => void afterPayment(), []);

  useWindowEvent("keydown", (event) => {
    const isInFront = document.querySelector("[role=dialog]")?.contains(button.current) ?? true;
    if (event.code === "KeyP" && (event.ctrlKey || event.metaKey) && isInFront) {
      event.preventDefault();
      void print();
    }
  });

  return (
    <Button
      ref={button}
      size="lg"
      fz="md"
      px="xs"
      variant="default"
      leftSection={<Printer size={20} />}
      onClick={() => print()}
    >
      {t("print")}
    </Button>
  );
}

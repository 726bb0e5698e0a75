import { Button } from "@mantine/core";
import { useWindowEvent } from "@mantine/hooks";
import { Printer } from "lucide-react";
import { useEffect, useEffectEvent, useRef } from "react";
import type { Payment } from "../../api/wire";
import { useStrings } from "../../language/strings";
import type { Slip } from "../../receipts/slip";
import { printingStrings } from "./strings";
import { usePrinter } from "./usePrinter";
import { type Receipt, useRecordCopy } from "./useRecordCopy";

/** A dialog is mounted again when the till is unlocked, and that must not open the drawer a second time. */
const handled = new WeakSet<Payment[]>();

interface Props {
  /** Each copy of a receipt is recorded. */
  of: Receipt | "report";
  /** Every print after the first is a copy, and has to say so. */
  slip(isCopy: boolean): Slip | Promise<Slip>;
  /** Money that has just changed hands: cash opens the drawer, and the slip may print by itself. */
  justPaid?: Payment[];
}

export function PrintButton({ of, slip, justPaid }: Props) {
  const t = useStrings(printingStrings);
  const printer = usePrinter();
  const recordCopy = useRecordCopy();
  const button = useRef<HTMLButtonElement>(null);
  const isCopy = useRef(!justPaid || handled.has(justPaid));

  async function print(when?: "ifAutomatic") {
    if (isCopy.current && of !== "report" && !(await recordCopy(of))) {
      return;
    }
    isCopy.current = (await printer.print(() => slip(isCopy.current), when)) || isCopy.current;
  }

  const afterPayment = useEffectEvent(async () => {
    if (!justPaid || handled.has(justPaid)) {
      return;
    }
    handled.add(justPaid);
    if (justPaid.some(({ method }) => method === "cash")) {
      await printer.openDrawer();
    }
    await print("ifAutomatic");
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

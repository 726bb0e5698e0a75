import { Button, Text } from "@mantine/core";
import { Printer } from "lucide-react";
import { useEffect, useState } from "react";
import { cardCodeIn, keyOf } from "../../cards/cardKey";
import { cardSlip } from "../../cards/cardSlip";
import { inGroupsOfFour, newCardCode } from "../../cards/newCode";
import { useStrings } from "../../language/strings";
import { removePaper } from "../../receipts/printInBrowser";
import { useClaimedScans } from "../../scanning/useClaimedScans";
import { useCounter } from "../context";
import { memberWith } from "../customers/customers";
import { Form } from "../frame/Form";
import { Lookup } from "../frame/Lookup";
import { usePrinter } from "../printing/usePrinter";
import { useSlipContext } from "../printing/useSlipContext";
import { useScannedItem } from "../returns/picking/useScannedItem";
import { cardStrings } from "./strings";

/** A card in the cashier's hand. */
export interface Shown {
  key: string;
  /** If it was typed, so that a slip of the finger can be seen before money goes on it. It stays in memory. */
  typed?: string;
  /** Flux has just printed it. */
  isBlank?: boolean;
}

/** Takes a card's code by scanner or keyboard, or prints a new one. */
export function CardFinder({ mayPrint, onFind }: { mayPrint: boolean; onFind(card: Shown): void }) {
  const t = useStrings(cardStrings);
  const { engine } = useCounter();
  const scannedItem = useScannedItem();
  const context = useSlipContext();
  const printer = usePrinter();
  const [text, setText] = useState("");
  const [problem, setProblem] = useState<"notACode" | "notACard">();
  const [blank, setBlank] = useState<string>();
  useEffect(() => (blank ? removePaper : undefined), [blank]);

  async function take(given: string, isTyped: boolean) {
    const code = cardCodeIn(given);
    if (!code) {
      setProblem("notACode");
    } else if (scannedItem(code) || (await memberWith(engine.db, code))) {
      setProblem("notACard");
    } else {
      onFind({ key: await keyOf(code), typed: isTyped ? code : undefined, isBlank: code === blank });
    }
  }
  useClaimedScans((code) => void take(code, false));

  // It is printed while it is worth nothing, so no jam or reload can leave money on a code that nobody has.
  function print() {
    const code = newCardCode();
    setBlank(code);
    void printer.print(() => cardSlip(context, code));
  }

  const printButton = (
    <Button size="lg" fz="md" variant="default" leftSection={<Printer size={20} />} onClick={print}>
      {t(blank ? "printAnother" : "print")}
    </Button>
  );
  if (blank) {
    return (
      <>
        <Form submit={t("printed")} focusSubmit onSubmit={() => take(blank, false)}>
          <Text>{t("printedHelp")}</Text>
          <Code code={blank} />
        </Form>
        {printButton}
      </>
    );
  }
  return (
    <>
      <Lookup
        label={t("code")}
        value={text}
        error={problem && t(problem)}
        onChange={(typed) => {
          setText(typed);
          setProblem(undefined);
        }}
        onSubmit={() => take(text, true)}
      />
      {text.trim() && (
        <Button size="lg" onClick={() => take(text, true)}>
          {t("find")}
        </Button>
      )}
      {mayPrint && printButton}
    </>
  );
}

export function Code({ code }: { code: string }) {
  return (
    <Text ta="center" fw={650} ff="monospace">
      {inGroupsOfFour(code)}
    </Text>
  );
}

import { shopWords } from "../language/shopWords";
import { defineStrings } from "../language/strings";
import type { SlipContext } from "../receipts/SlipContext";
import { centred, heading, RULE, type Slip } from "../receipts/slip";
import { inGroupsOfFour } from "./newCode";

const strings = defineStrings("cardSlip", {
  en: { keep: "Keep it like cash: whoever has this code can spend it. Your receipt shows its balance." },
  es: { keep: "Guárdela como dinero: quien tenga este código puede gastarla. Su recibo indica el saldo." },
});

/** A card on paper. It names no amount, since it is printed before any is put on it. */
export function cardSlip({ branch, language }: Pick<SlipContext, "branch" | "language">, code: string): Slip {
  return [
    heading(branch.name),
    heading(shopWords.in(language)("gift_card")),
    RULE,
    { kind: "barcode", value: code },
    ...centred(inGroupsOfFour(code)),
    RULE,
    ...centred(strings.in(language)("keep")),
  ];
}

import { Button, SimpleGrid } from "@mantine/core";
import { useState } from "react";
import type { BodyOf } from "../../../api/wire";
import { DecimalInput } from "../../../controls/DecimalInput";
import { useStrings } from "../../../language/strings";
import { DateField } from "../../kit/filters/DateField";
import { HELP_BELOW } from "../../kit/forms/fields";
import { useOffice } from "../../kit/session/context";
import { words } from "../../kit/words/words";
import { accountStrings } from "./accountStrings";

type Charges = Pick<BodyOf<"draft.save">, "tax" | "freight" | "dueOn">;

interface Props {
  charges: Charges;
  isReturn: boolean;
  onChange(changes: Charges): void;
}

/** What an invoice says besides its lines. It stays out of the way until it is wanted. */
export function ChargeFields({ charges: { tax, freight, dueOn }, isReturn, onChange }: Props) {
  const t = useStrings(accountStrings);
  const w = useStrings(words);
  const { branch } = useOffice();
  const [shown, setShown] = useState(tax || freight || dueOn ? "filled" : undefined);
  if (!shown) {
    return (
      <div>
        <Button variant="subtle" size="compact-sm" onClick={() => setShown("asked")}>
          {t(isReturn ? "addTax" : "addCharges")}
        </Button>
      </div>
    );
  }
  const amount = { places: branch.currencyDigits, ...HELP_BELOW };
  return (
    <SimpleGrid cols={{ base: 1, sm: isReturn ? 2 : 3 }} spacing="sm">
      <DecimalInput
        label={w("tax")}
        description={t(isReturn ? "taxBackHelp" : "taxHelp")}
        autoFocus={shown === "asked"}
        {...amount}
        value={tax}
        onChange={(typed) => onChange({ tax: typed })}
      />
      {!isReturn && (
        <>
          <DecimalInput
            label={t("freight")}
            description={t("freightHelp")}
            {...amount}
            value={freight}
            onChange={(typed) => onChange({ freight: typed })}
          />
          <DateField
            label={t("dueOn")}
            description={t("dueHelp")}
            {...HELP_BELOW}
            initial={dueOn}
            onChange={(day) => onChange({ dueOn: day })}
          />
        </>
      )}
    </SimpleGrid>
  );
}

import { Text } from "@mantine/core";
import { DecimalInput } from "../../../controls/DecimalInput";
import { useStrings } from "../../../language/strings";
import { HELP_BELOW } from "../../kit/forms/fields";
import { Card } from "../../kit/frame/Page";
import { importStrings } from "./strings";

interface Props {
  /** Whether the file gives no rates at all. */
  isNeeded: boolean;
  value: string | undefined;
  onChange(rate: string | undefined): void;
}

export function TaxRateField({ isNeeded, ...input }: Props) {
  const t = useStrings(importStrings);
  return (
    <Card padded>
      {isNeeded && <Text fw={600}>{t("needsTaxRate")}</Text>}
      <DecimalInput
        label={t("defaultTaxRate")}
        description={t("defaultTaxRateHelp")}
        required={isNeeded}
        places={4}
        maw={380}
        {...HELP_BELOW}
        {...input}
      />
    </Card>
  );
}

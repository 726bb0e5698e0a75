import { Text, TextInput } from "@mantine/core";
import { limits } from "../../../api/limits";
import type { DataOf, Item } from "../../../api/wire";
import { DecimalInput } from "../../../controls/DecimalInput";
import { useStrings } from "../../../language/strings";
import { decimal } from "../../../money/money";
import { usePost } from "../../kit/data/usePost";
import { Form } from "../../kit/forms/Form";
import { HELP_BELOW } from "../../kit/forms/fields";
import { useForm } from "../../kit/forms/useForm";
import { useOffice } from "../../kit/session/context";
import { words } from "../../kit/words/words";
import { doubtAbout, isCostKnown } from "./doubts";
import { costStrings } from "./strings";
import { useDoubtText } from "./useDoubtText";

export function SetCostForm({ item, stock }: { item: Item; stock: DataOf<"stock"> }) {
  const t = useStrings(costStrings);
  const w = useStrings(words);
  const { formats } = useOffice();
  const post = usePost();
  const doubtText = useDoubtText();
  const form = useForm({ unitCost: undefined as string | undefined, reason: "" });
  const typed = form.values.unitCost;
  const doubt = typed && doubtAbout(decimal(typed), item, stock);
  const change = typed && decimal(stock.onHand).gt(0) && decimal(typed).times(stock.onHand).minus(stock.value);

  const set = ({ unitCost = "0", reason }: typeof form.values) =>
    post(
      "cost.set",
      { lines: [{ itemId: item.id, unitCost, name: item.name, sku: item.sku }], reason: reason.trim() || undefined },
      t("wasSet"),
    );

  return (
    <Form form={form} onSubmit={set}>
      <Text size="sm">{t(isCostKnown(stock) ? "laterCostHelp" : "firstCostHelp")}</Text>
      <DecimalInput
        label={t("unitCost")}
        description={change && t("changeInValue", { value: formats.money(change) })}
        required
        places={4}
        data-autofocus
        {...HELP_BELOW}
        {...form.value("unitCost")}
      />
      {doubt && (
        <Text size="sm" fw={600} role="status">
          {doubtText(doubt)}
        </Text>
      )}
      {isCostKnown(stock) && <TextInput label={w("reason")} maxLength={limits.noteLength} {...form.text("reason")} />}
    </Form>
  );
}

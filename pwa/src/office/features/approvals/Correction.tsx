import { Button, Group, Input, Select, Text } from "@mantine/core";
import { contactFinder } from "../../../catalogue/contactFinder";
import { useStrings } from "../../../language/strings";
import { useNamed } from "../../kit/data/useCopy";
import { choicesOf } from "../../kit/filters/Filters";
import { DialogButton } from "../../kit/forms/DialogButton";
import { words } from "../../kit/words/words";
import { CustomerForm } from "../customers/CustomerForm";
import { ItemForm } from "../items/ItemForm";
import { ItemPicker } from "../items/ItemPicker";
import { SupplierForm } from "../suppliers/SupplierForm";
import type { Stranger } from "./contents";
import { approvalStrings } from "./strings";

const QUESTIONS = { item: "unknownItem", customer: "unknownCustomer", supplier: "unknownSupplier" } as const;
const MOST_CHOICES = 20;

export interface Known {
  id: string;
  name: string;
}

interface Props {
  stranger: Stranger;
  value: Known | undefined;
  onChange(known: Known | undefined): void;
}

/** Says which item, customer or supplier an operation meant: one that the branch has, or one made from its details. */
export function Correction({ stranger, value, onChange }: Props) {
  const t = useStrings(approvalStrings);
  const w = useStrings(words);
  const people = useNamed(stranger.kind === "supplier" ? "suppliers" : "customers").inUse;
  const label = t(QUESTIONS[stranger.kind], { name: stranger.name || t("unknown") });
  if (value) {
    return (
      <div>
        <Input.Label labelElement="div">{label}</Input.Label>
        <Group gap="xs">
          <Text fw={600}>{value.name}</Text>
          <Button variant="subtle" size="compact-sm" onClick={() => onChange(undefined)}>
            {t("change")}
          </Button>
        </Group>
      </div>
    );
  }
  return (
    <Group align="flex-end" gap="xs">
      {stranger.kind === "item" ? (
        <ItemPicker label={label} flex="1 1 12rem" onPick={onChange} />
      ) : (
        <Select
          label={label}
          flex="1 1 12rem"
          searchable
          filter={({ search }) => choicesOf(people.filter(contactFinder(search)).slice(0, MOST_CHOICES))}
          placeholder={w("search")}
          nothingFoundMessage={w("noMatch")}
          data={choicesOf(people)}
          onChange={(id) => onChange(people.find((each) => each.id === id))}
        />
      )}
      <DialogButton label={t("create")} title={stranger.name || t("create")} wide>
        {stranger.kind === "item" && <ItemForm item={stranger.item} onSaved={onChange} />}
        {stranger.kind === "customer" && <CustomerForm customer={{ name: stranger.name }} onSaved={onChange} />}
        {stranger.kind === "supplier" && <SupplierForm supplier={{ name: stranger.name }} onSaved={onChange} />}
      </DialogButton>
    </Group>
  );
}

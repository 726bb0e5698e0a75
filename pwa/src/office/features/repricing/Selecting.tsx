import { Button, Checkbox, Text } from "@mantine/core";
import type { Item } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import { DialogButton } from "../../kit/forms/DialogButton";
import { ActionBar } from "../../kit/frame/Page";
import { ChangeForm } from "./ChangeForm";
import { repricingStrings } from "./strings";
import type { Selection } from "./useSelection";

export function SelectAll({ selection: { isAll, count, selectAll, clear } }: { selection: Selection }) {
  const t = useStrings(repricingStrings);
  return (
    <Checkbox
      label={t("selectAll")}
      px="md"
      pt="sm"
      pb={4}
      checked={isAll}
      indeterminate={count > 0}
      onChange={isAll ? clear : selectAll}
      data-screen-only
    />
  );
}

export function SelectOne({ item, selection }: { item: Item; selection: Selection }) {
  const t = useStrings(repricingStrings);
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: the checkbox is inside, and this widens its target.
    <label>
      <Checkbox
        aria-label={t("selectOne", { name: item.name })}
        checked={selection.has(item.id)}
        onChange={() => selection.toggle(item.id)}
      />
    </label>
  );
}

export function SelectionBar({ selection, areArchived }: { selection: Selection; areArchived: boolean }) {
  const t = useStrings(repricingStrings);
  const { chosen, isAll, count, clear } = selection;
  const allWords = count > 0 ? t("allBut", { count }) : t("allSelected");
  return (
    (isAll || count > 0) && (
      <ActionBar>
        <Text role="status" size="sm" fw={600} mr="auto">
          {isAll ? allWords : t("selected", { count })}
        </Text>
        <Button variant="subtle" flex="none" px="xs" onClick={clear}>
          {t("clear")}
        </Button>
        <DialogButton label={t("change")} title={t("changeTitle")} look="main" wide>
          <ChangeForm chosen={chosen} areArchived={areArchived} onDone={clear} />
        </DialogButton>
      </ActionBar>
    )
  );
}

import type { Item } from "../../../api/wire";
import { addDays } from "../../../language/businessDay";
import { useStrings } from "../../../language/strings";
import { DialogButton } from "../../kit/forms/DialogButton";
import { useOffice } from "../../kit/session/context";
import { ChangeForm } from "./ChangeForm";
import { repricingStrings } from "./strings";

export function ScheduleButton({ item }: { item: Item }) {
  const t = useStrings(repricingStrings);
  const { today } = useOffice();
  return (
    <DialogButton label={t("priceForADate")} title={item.name} wide>
      <ChangeForm chosen={{ itemIds: [item.id] }} item={item} startsAt={`${addDays(today, 1)}T00:00`} />
    </DialogButton>
  );
}

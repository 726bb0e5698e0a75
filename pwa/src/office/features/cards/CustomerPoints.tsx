import type { Customer } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import { decimal } from "../../../money/money";
import { usePages } from "../../kit/data/queries";
import { DialogButton } from "../../kit/forms/DialogButton";
import { Card } from "../../kit/frame/Page";
import { useOffice } from "../../kit/session/context";
import { AdjustForm } from "./AdjustForm";
import { CardHistory } from "./CardHistory";
import { cardStrings } from "./strings";

/** Nothing, in a branch that gives no points and to a customer who has had none. */
export function CustomerPoints({ customer }: { customer: Customer }) {
  const t = useStrings(cardStrings);
  const { branch, formats, can } = useOffice();
  const lines = usePages("L/customers/{id}/points", { id: customer.id, limit: 10 });
  const { spendPerPoint, pointValue } = branch.policy;
  if (!lines.data || (lines.data.length === 0 && !spendPerPoint)) {
    return null;
  }
  const points = lines.data[0]?.balance ?? "0";
  const worth =
    pointValue && decimal(points).gt(0) && t("worth", { amount: formats.money(decimal(points).times(pointValue)) });
  return (
    <Card
      title={[`${t("points")}: ${formats.quantity(points)}`, worth].filter(Boolean).join(" · ")}
      actions={
        can("adjust_cards") &&
        !customer.erasedAt && (
          <DialogButton label={t("adjustPoints")} look="row">
            <AdjustForm of={{ customerId: customer.id }} balance={points} />
          </DialogButton>
        )
      }
    >
      <CardHistory lines={lines} format={formats.quantity} />
    </Card>
  );
}

import { v7 as uuidv7 } from "uuid";
import { useLocation } from "wouter";
import type { BodyOf, Schemas } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import { decimal } from "../../../money/money";
import { ActionButton } from "../../kit/forms/ActionButton";
import { useOffice } from "../../kit/session/context";
import { asReceived } from "../costs/asReceived";
import { costStrings } from "../costs/strings";
import { KINDS } from "../drafts/kinds";

/** Starts a draft from a reversed receipt, to be put right and posted in its place. */
export function EnterAgainButton({ head, lines, charges }: Schemas["WholeStockDocument"]) {
  const t = useStrings(costStrings);
  const { engine, user } = useOffice();
  const [, navigate] = useLocation();

  async function copy() {
    const body: BodyOf<"draft.save"> = {
      draftId: uuidv7(),
      kind: "grn",
      replaces: head.id,
      orderId: head.orderId,
      supplierId: head.supplierId,
      invoiceNo: head.invoiceNo,
      note: head.note,
      tax: charges?.tax,
      freight: charges?.freight,
      dueOn: charges?.dueOn,
      lines: lines.map((line) => ({
        itemId: line.itemId,
        quantity: asReceived(line).quantity,
        packSize: line.packSize,
        supplierCode: line.supplierCode,
        unitCost: decimal(asReceived(line).cost ?? "0")
          .round(4)
          .toFixed(),
        batchNo: line.batchNo,
        expiresOn: line.expiresOn,
      })),
    };
    await engine.enqueue({ type: "draft.save", body, actor: user });
    navigate(`${KINDS.grn.list}/drafts/${body.draftId}`);
  }

  return <ActionButton action={copy}>{t("enterAgain")}</ActionButton>;
}

import { useStrings } from "../../../language/strings";
import { decimal } from "../../../money/money";
import { Tag } from "../../kit/frame/Tag";
import { transferStrings } from "./strings";
import type { Transfer } from "./transfer";

const TONES = { in_transit: "warning", received: "good", cancelled: "quiet" } as const;

export function TransferStatus({ transfer: { status, lines } }: { transfer: Transfer }) {
  const t = useStrings(transferStrings);
  const hasLosses = lines.some(({ damaged, missing }) => decimal(damaged).plus(missing).gt(0));
  return (
    <span>
      <Tag tone={TONES[status]}>{t(status)}</Tag> {hasLosses && <Tag tone="bad">{t("discrepancy")}</Tag>}
    </span>
  );
}

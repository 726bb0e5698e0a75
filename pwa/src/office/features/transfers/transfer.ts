import type Big from "big.js";
import type { BodyOf, DataOf, Schemas } from "../../../api/wire";
import { decimal, sum } from "../../../money/money";
import { type DeviceDatabase, isAheadOfCopy } from "../../../sync/database";

export type Transfer = DataOf<"transfer">;
export type TransferLine = Schemas["TransferLine"];

export const FATES = ["accepted", "damaged", "missing"] as const;

export function inTransit(line: TransferLine): Big {
  return decimal(line.quantity).minus(sum([...FATES, "cancelled" as const], (fate) => line[fate]));
}

function withReceipt(transfer: Transfer, receipt: BodyOf<"transfer.receive">): Transfer {
  const lines = transfer.lines.map((line) => {
    const received = receipt.lines.filter((each) => each.line === line.line);
    const after = (fate: (typeof FATES)[number]) =>
      sum(received, (each) => each[fate])
        .plus(line[fate])
        .toFixed();
    return { ...line, accepted: after("accepted"), damaged: after("damaged"), missing: after("missing") };
  });
  return { ...transfer, lines, status: lines.every((line) => inTransit(line).lte(0)) ? "received" : transfer.status };
}

export function cancelled(transfer: Transfer): Transfer {
  const lines = transfer.lines.map((line) => ({ ...line, cancelled: inTransit(line).plus(line.cancelled).toFixed() }));
  return { ...transfer, lines, status: "cancelled" };
}

/** The copy's transfers with this device's newer work on top, so that nothing is received twice while offline. */
export async function readTransfers(db: DeviceDatabase): Promise<(Transfer & { isAhead?: boolean })[]> {
  const pull = await db.pullState();
  const transfers = new Map<string, Transfer & { isAhead?: boolean }>(
    (await db.transfers.toArray()).map((transfer) => [transfer.id, transfer]),
  );
  const work = [...(await db.entriesOf("transfer.receive")), ...(await db.entriesOf("transfer.cancel"))];
  for (const { operation, state } of work.filter((entry) => isAheadOfCopy(entry, pull))) {
    const before = transfers.get(operation.body.transferId);
    if (before) {
      const after = operation.type === "transfer.receive" ? withReceipt(before, operation.body) : cancelled(before);
      transfers.set(before.id, { ...after, isAhead: state !== "applied" });
    }
  }
  return [...transfers.values()];
}

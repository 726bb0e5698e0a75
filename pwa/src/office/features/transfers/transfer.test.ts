import { expect, test } from "vitest";
import { FakeDevice } from "../../../sync/testing/FakeDevice";
import { inTransit, readTransfers, type Transfer } from "./transfer";

test("receipts that are still on the device count, so that nothing is received twice while offline", async () => {
  const engine = await new FakeDevice().open();
  const line = { line: 1, quantity: "10", accepted: "0", damaged: "0", missing: "0", cancelled: "0" };
  await engine.db.transfers.put({ id: "van", status: "in_transit", lines: [line] } as Transfer);

  async function receive(accepted: string, damaged: string) {
    const body = { transferId: "van", lines: [{ line: 1, accepted, damaged, missing: "0" }] };
    await engine.enqueue({ type: "transfer.receive", body, actor: { id: "manager", displayName: "Duty manager" } });
    const [transfer] = await readTransfers(engine.db);
    return [transfer?.status, ...(transfer?.lines ?? []).map((each) => inTransit(each).toFixed())];
  }

  expect(await receive("6", "1")).toEqual(["in_transit", "3"]);
  expect(await receive("3", "0")).toEqual(["received", "0"]);
});

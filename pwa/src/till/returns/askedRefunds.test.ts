import { expect, test } from "vitest";
import type { Outcome } from "../../api/wire";
import { openTill } from "../testing/openTill";
import { approvedRefundsOf, askForRefund, markGivenBack } from "./askedRefunds";

test("a refund that was asked for is due once it is approved, and only until it is given back", async () => {
  const till = await openTill();
  const { engine, server } = till;
  server.decide = ({ type }) => (type === "void.request" ? { outcome: "held" } : {});
  for (const price of ["1.00", "2.00", "3.00"]) {
    till.ringUp({ price });
    const sale = await till.pay({ method: "cash", amount: price });
    const body = { saleId: sale.id, reason: "Mistake" };
    await askForRefund(engine, { type: "void.request", actor: till.cashier, body }, sale);
  }
  await engine.syncOnce();
  const requests = await engine.db.entriesOf("void.request");
  async function decide(index: number, outcome: Outcome) {
    server.publish({ kind: "outcome", data: { id: requests[index]?.id ?? "", outcome, reasons: [], flags: [] } });
    await engine.syncOnce();
  }
  const due = async () => (await approvedRefundsOf(engine)).map(({ sale }) => sale?.total);
  expect(await due()).toEqual([]);

  await decide(0, "applied");
  await decide(1, "rejected");
  expect(await due()).toEqual(["1.00"]);

  for (const refund of await approvedRefundsOf(engine)) {
    await markGivenBack(engine, refund);
  }
  await decide(2, "applied");
  expect(await due()).toEqual(["3.00"]);
});

import { expect, test } from "vitest";
import { openTill } from "../testing/openTill";
import { accountOf } from "./account";
import { customersByName, lookalikesOf } from "./customers";

async function tillThatAdded() {
  const till = await openTill();
  const body = { name: "Corner Café", phone: "020 7946 0000", email: "cafe@example.com" };
  const { id } = await till.engine.enqueue({ type: "customer.add", actor: till.cashier, body });
  return { ...till, db: till.engine.db, id };
}

test("a new customer can be picked at once, with no credit, and stays while a manager decides", async () => {
  const { db, id, server, engine } = await tillThatAdded();
  expect(await accountOf(db, id)).toMatchObject({ customer: { name: "Corner Café" }, limit: "0" });

  server.decide = () => ({ outcome: "held" });
  await engine.syncOnce();
  expect(await customersByName(db)).toMatchObject([{ id }]);
});

test("one who was turned down is gone", async () => {
  const { db, id, server, engine } = await tillThatAdded();
  server.decide = () => ({ outcome: "rejected" });
  await engine.syncOnce();
  expect([await accountOf(db, id), await customersByName(db)]).toEqual([undefined, []]);
});

test.each([
  [{ phone: "+44 20 7946 0000" }, 1],
  [{ phone: "(020) 7946-0000" }, 1],
  [{ email: "Cafe@Example.com" }, 1],
  [{ phone: "020 7946 0001" }, 0],
  [{ phone: "7946" }, 0],
  [{}, 0],
])("somebody with %o looks like %i of the customers", async (details, count) => {
  const customers = await customersByName((await tillThatAdded()).db);
  expect(lookalikesOf(customers, { name: "Other", ...details })).toHaveLength(count);
});

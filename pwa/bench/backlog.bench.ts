import { TillPage } from "../e2e/till/TillPage";
import { expect, test } from "../e2e/till/test";
import type { StaffMember } from "../src/api/wire";
import type { PullPage } from "../src/sync/Copy";
import { compose } from "../src/sync/compose";
import { keyFromPin } from "../src/sync/proofs";
import { report } from "./stopwatch";

const BACKLOG = 20_000;

test("a till drains 20,000 sales, and sells meanwhile", async ({ page, server, line, shop, cashier, tea }) => {
  const till = await TillPage.enrol(page, shop);
  await till.installed();
  line.cut();

  const headers = { Authorization: `Bearer ${till.enrolment.credential}` };
  const { changes }: PullPage = await (await fetch(`${server.url}/api/v1${shop.path}/sync/pull`, { headers })).json();
  const [member] = changes.flatMap((change) => (change.kind === "roster" ? change.data.staff : [])) as [StaffMember];
  const actor = { ...member, key: await keyFromPin(cashier.pin, member.pin) };
  const lines = Array(5).fill({
    itemId: tea,
    name: "Tea",
    quantity: "1",
    listPrice: "5.00",
    unitPrice: "5.00",
    taxRate: "0",
  });
  const entries = [];
  for (let count = BACKLOG; count > 0; count--) {
    const body = {
      lines,
      total: "25.00",
      number: `OLD-${count}`,
      payments: [{ method: "cash" as const, amount: "25.00" }],
    };
    entries.push(await compose({ type: "sale.post", actor, body }, shop.id, new Date(Date.now() - count * 20_000)));
  }
  await page.evaluate(
    async ({ name, json }) => {
      const opening = indexedDB.open(name);
      await new Promise((resolve) => opening.addEventListener("success", resolve));
      const transaction = opening.result.transaction("outbox", "readwrite");
      for (const entry of JSON.parse(json)) {
        transaction.objectStore("outbox").add(entry);
      }
      await new Promise((resolve) => transaction.addEventListener("complete", resolve));
    },
    { name: `flux-till-${shop.id}`, json: JSON.stringify(entries) },
  );
  await page.reload();
  await till.unlock(cashier);

  line.mend();
  const startedAt = Date.now();
  const sales: number[] = [];
  for (let run = 0; run < 10; run++) {
    await till.tap("Tea");
    await till.pay();
    const paidAt = Date.now();
    await page.waitForFunction(() => !document.querySelector("[role=dialog]"));
    sales.push(Date.now() - paidAt);
    await till.nextSale();
  }
  await till.button(/to send/).click();
  await expect(till.dialog.getByRole("progressbar")).toBeVisible();
  await till.button("Close").click();
  await expect(till.button("All sent")).toBeVisible({ timeout: 300_000 });
  report("Draining an outbox of 20,000 sales", [(Date.now() - startedAt) / 1000], "s");
  report("Storing a new sale meanwhile", sales, "ms");
  expect((await shop.salesSummary()).count).toBe(BACKLOG + sales.length);
});

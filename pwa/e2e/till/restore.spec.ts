import { rmSync } from "node:fs";
import { join } from "node:path";
import { Api } from "../harness/Api";
import { OWNER_PASSWORD } from "../harness/Server";
import { expect, test } from "./test";

const CARD = "RESTORED12345678";

test("restoring a backup brings back every later sale from the tills, once and as it was decided", async ({
  manager,
  till,
  anotherTill,
  server,
  line,
  shop,
  tea,
}) => {
  test.slow();
  const second = await anotherTill("Back till");
  const numbers = [await till.sell("Tea")];
  await till.expectStatus("All sent");
  const backup = join(server.folder, "shop.backup");
  await server.command("backup", backup);

  await till.tap("Tea");
  await till.discountBill("20");
  await till.button("Pay").click();
  await till.approveWithPin(manager);
  await till.pay();
  numbers.push(await till.nextSale(), await second.sell("Tea"));
  await till.page.keyboard.press("Alt+A");
  await till.dialog.getByRole("textbox").fill(CARD);
  await till.button("Find the card").click();
  await till.dialog.getByLabel("Amount to put on it").fill("20");
  await till.button("Add to the bill").click();
  numbers.push(await till.sell("Tea"));
  await till.expectStatus("All sent");
  await second.tap("Tea");
  await second.scan(CARD);
  await second.button("Pay $5.00").click();
  await second.button("Complete the sale").click();
  numbers.push(await second.nextSale());
  await expect.poll(() => shop.salesSummary()).toMatchObject({ count: 5 });

  line.cut();
  await server.stop();
  rmSync(server.data, { recursive: true });
  numbers.push(await second.sell("Tea"));
  await server.command("restore", backup);
  await server.run();
  shop.owner = await Api.signIn(server.url, "owner", OWNER_PASSWORD);
  expect((await shop.salesSummary()).count).toBe(1);

  line.mend();
  await Promise.all([till.reconnect(), second.reconnect()]);
  await expect.poll(() => shop.salesSummary()).toMatchObject({ count: 6, total: "29.00" });
  expect(await shop.owner.get(`${shop.path}/gift-cards/${CARD}`)).toMatchObject({ balance: "15.00" });
  const { data } = await shop.owner.get<{ data: { number: string }[] }>(`${shop.path}/sales`);
  expect(data.map(({ number }) => number).sort()).toEqual(numbers.sort());
  expect(await shop.onHand(tea)).toBe(4);
});

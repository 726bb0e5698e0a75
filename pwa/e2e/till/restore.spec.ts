import { rmSync } from "node:fs";
import { join } from "node:path";
import { Api } from "../harness/Api";
import { OWNER_PASSWORD } from "../harness/Server";
import { expect, test } from "./test";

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
  await expect.poll(() => shop.salesSummary()).toMatchObject({ count: 3 });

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
  await expect.poll(() => shop.salesSummary()).toMatchObject({ count: 4, total: "19.00" });
  const { data } = await shop.owner.get<{ data: { number: string }[] }>(`${shop.path}/sales`);
  expect(data.map(({ number }) => number).sort()).toEqual(numbers.sort());
  expect(await shop.onHand(tea)).toBe(6);
});

import { expect, expectAccessible, TEA_BARCODE, test } from "./test";

const CARD = "GIFT00AB34567890";

test("offline, goods are exchanged in six taps and a PIN, and come back with no receipt", async ({
  page,
  shop,
  line,
  manager,
  tea,
  till,
}) => {
  const hamper = await shop.addItem("Hamper", "30.00");
  await shop.receive(hamper, "5");
  await till.reconnect();
  await expect(page.getByRole("button", { name: "Hamper" })).toBeVisible();
  await till.installed();
  line.cut();

  await till.tap("Tea");
  await till.pay("Card");
  const first = await till.nextSale();

  const dearer = await test.step("tea for a hamper, paying the difference", async () => {
    await till.scan(first);
    await till.button("Exchange").click();
    await till.button(/^Tea .*can be returned/).click();
    await till.button("Wrong size or kind").click();
    await till.tap("Hamper");
    await expect(till.bill).toContainText(/To pay\s*\$25\.00/);
    await till.button(/^Pay/).click();
    await till.dialog.getByRole("button", { name: /^Card/ }).click();
    await expect(till.figure("Coming back")).toContainText("1 × Tea");
    await expect(till.figure("Paid by")).toContainText(/Card\s*\$25\.00/);
    await expectAccessible(page);
    await till.givePin(manager);
    return till.nextSale();
  });

  await test.step("the hamper back for tea, with cash for a card sale pointed out", async () => {
    await till.button("Sales").click();
    await till.dialog.getByRole("textbox").first().fill("hamp");
    await expect(till.dialog.getByRole("button", { name: first })).toBeHidden();
    await till.dialog.getByRole("button", { name: dearer }).click();
    await expect(till.dialog).toContainText(`Returned from ${first}`);
    await expect(till.button("Void")).toBeHidden();
    await till.button("Exchange").click();
    await till.button(/^Hamper .*can be returned/).click();
    await till.button("Faulty or broken").click();
    await till.scan(TEA_BARCODE);
    await till.button(/^Pay/).click();
    await till.dialog.getByRole("button", { name: /^Cash/ }).click();
    await expect(till.dialog).toContainText("Cash goes back for a sale that was paid by: Exchange, Card.");
    await till.givePin(manager);
    await expect(till.lastSale).toContainText("$25.00");
  });

  await test.step("tea with no receipt, for store credit", async () => {
    await till.button("Sales").click();
    await till.button("Return without a receipt").click();
    await till.scan(TEA_BARCODE);
    await till.button("Not wanted").click();
    await till.button("Refund $5.00").click();
    await till.scan(CARD);
    await till.button("Put $5.00 on this card").click();
    await till.givePin(manager);
    await expect(till.figure("Put on: Gift card *7890")).toContainText("$5.00");
    await till.button("Done").click();
  });

  line.mend();
  await till.reconnect();
  expect(await shop.salesSummary()).toMatchObject({ count: 3, total: "40.00", returns: "40.00" });
  expect([await shop.onHand(tea), await shop.onHand(hamper)]).toEqual([10, 4]);
  expect(await shop.owner.get(`${shop.path}/gift-cards/${CARD}`)).toMatchObject({ balance: "5.00" });
  await till.scan(first);
  await expect(till.button("Return")).toBeDisabled();
});

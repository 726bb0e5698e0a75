import type { Branch, Item, Payment } from "../../api/wire";
import { Money } from "../../money/money";
import { FakeDevice } from "../../sync/testing/FakeDevice";
import { aBranch, anItem, cashier } from "../../sync/testing/samples";
import { addLine, type Cart, lineFor } from "../bill/cart";
import { OpenCart } from "../bill/OpenCart";
import { postSale } from "../pay/postSale";
import { saleFromEntry } from "../sales/tillSale";
import type { Shift } from "../shifts/shift";

/** A till without its screens, with a cashier at it. */
export async function openTill(fields: Partial<Branch> = {}, device = new FakeDevice()) {
  const engine = await device.openSynced();
  const branch = aBranch(fields);
  const money = new Money(branch.currencyDigits);
  const cart = await OpenCart.load(engine);
  cart.handTo(cashier);
  const till = {
    device,
    server: device.server,
    engine,
    branch,
    money,
    cart,
    cashier: { ...cashier, role: "cashier" as const },
    shift: undefined as Shift | undefined,
    expiredItemIds: new Set<string>(),
    edit: (edit: (before: Cart) => Cart) => cart.change(money, edit),
    ringUp: (item: Partial<Item>) => till.edit((before) => addLine(before, lineFor(money, { item: anItem(item) }))),
    pay: async (...payments: Payment[]) => saleFromEntry({ engine, branch, money }, await postSale(till, { payments })),
  };
  return till;
}

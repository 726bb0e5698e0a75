import { randomBytes } from "node:crypto";
import type { Api } from "../e2e/harness/Api";
import { POINTS_POLICY } from "./CardModel";
import { Model, money } from "./Model";

const ITEMS = 28;
const TRANSFERRED_ITEMS = 8;
const OPENING_UNITS = 40;
const CUSTOMERS = 4;
export const DEPOSIT_CENTS = 15;
export const PIN = "246810";

export interface Goods {
  id: string;
  sku: string;
  cents: number;
  /** What it usually costs, in cents. */
  cost: number;
  taxGroupId?: string;
}

export type Branch = Awaited<ReturnType<typeof openBranch>>;

/** A branch with its masters, made over a sound connection. Names are unique, so a server can take many runs. */
export async function openBranch(owner: Api) {
  const code = randomBytes(4).toString("hex").toUpperCase();
  const fields = { code, name: `Simulated ${code}`, currency: "USD", timeZone: "UTC", pricesIncludeTax: true };
  const { id } = await owner.post("/locations", fields);
  const path = `/locations/${id}`;
  await owner.send("PATCH", `${path}/policy`, POINTS_POLICY);

  async function hire(role: string) {
    const person = {
      username: `${role}.${code}`.toLowerCase(),
      displayName: role,
      password: randomBytes(12).toString("hex"),
    };
    return {
      ...person,
      ...(await owner.post("/users", { ...person, role, pin: PIN, locationIds: [id] })),
      password: person.password,
    };
  }
  async function addItem(sku: string, cents: number, taxGroupId?: string): Promise<Goods> {
    const item = await owner.post(`${path}/items`, { sku, name: sku, price: money(cents), taxRate: "20", taxGroupId });
    return { id: item.id, sku, cents, cost: Math.floor(cents / 2), taxGroupId };
  }

  // They come to 20%, so a plain sale of this item is what a till that knows only one rate would send.
  const taxes = [
    { name: "State", percent: "12" },
    { name: "City", percent: "8" },
    { name: "Deposit", perUnit: money(DEPOSIT_CENTS), onTop: true },
  ];
  const group = await owner.post(`${path}/tax-groups`, { name: "Bottles", taxes });
  const [promoted, bottled] = [await addItem("PROMOTED", 349), await addItem("BOTTLED", 199, group.id)];
  const goods: Goods[] = [];
  for (let index = 1; index <= ITEMS; index++) {
    goods.push(await addItem(`ITEM-${index}`, 50 + index * 37));
  }
  goods.push(promoted, bottled);
  const customerIds: string[] = [];
  for (let index = 1; index <= CUSTOMERS; index++) {
    const customer = { name: `Customer ${index}`, creditLimit: "100", creditDays: 30 };
    customerIds.push((await owner.post(`${path}/customers`, customer)).id);
  }
  const supplierId = (await owner.post(`${path}/suppliers`, { name: "Supplier" })).id;

  const model = new Model();
  const lines = goods.map((each) => ({ itemId: each.id, quantity: String(OPENING_UNITS), unitCost: money(each.cost) }));
  const { id: documentId } = await owner.push(id, "grn.post", { supplierId, lines });
  for (const each of goods) {
    model.stock.move(each.id, { kind: "receipt", documentId, units: OPENING_UNITS, unitCost: each.cost });
  }
  return {
    id,
    path,
    goods,
    promoted,
    bottled,
    /** These always cost the same, once mistakes are mended. A branch's model then needs nothing of another's. */
    transferred: goods.slice(0, TRANSFERRED_ITEMS),
    customerIds,
    /** Only counts move it, so its stock is the last count whatever the clocks say. */
    counted: await addItem("COUNTED", 100),
    supplierId,
    /** Delivers only `invoiced`, which is never sold, so that its account can be modelled to the cent. */
    creditorId: (await owner.post(`${path}/suppliers`, { name: "Creditor" })).id,
    invoiced: await addItem("INVOICED", 100),
    cashier: await hire("cashier"),
    manager: await hire("store_manager"),
    model,
    /** Transfers on their way here. */
    incoming: [] as { transferId: string; sku: string; quantity: number }[],
  };
}

import { randomBytes } from "node:crypto";
import type { Api } from "../e2e/harness/Api";
import { Model, money } from "./Model";

const ITEMS = 30;
const CUSTOMERS = 4;
export const PIN = "246810";

export interface Goods {
  id: string;
  sku: string;
  cents: number;
}

export type Branch = Awaited<ReturnType<typeof openBranch>>;

/** A branch with its masters, made over a sound connection. Names are unique, so a server can take many runs. */
export async function openBranch(owner: Api) {
  const code = randomBytes(4).toString("hex").toUpperCase();
  const fields = { code, name: `Simulated ${code}`, currency: "USD", timeZone: "UTC", pricesIncludeTax: true };
  const { id } = await owner.post("/locations", fields);
  const path = `/locations/${id}`;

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
  async function addItem(sku: string, cents: number): Promise<Goods> {
    const item = await owner.post(`${path}/items`, { sku, name: sku, price: money(cents), taxRate: "20" });
    return { id: item.id, sku, cents };
  }

  const goods: Goods[] = [];
  for (let index = 1; index <= ITEMS; index++) {
    goods.push(await addItem(`ITEM-${index}`, 50 + index * 37));
  }
  const customerIds: string[] = [];
  for (let index = 1; index <= CUSTOMERS; index++) {
    const customer = { name: `Customer ${index}`, creditLimit: "100", creditDays: 30 };
    customerIds.push((await owner.post(`${path}/customers`, customer)).id);
  }
  return {
    id,
    path,
    goods,
    customerIds,
    /** Only counts move it, so its stock is the last count whatever the clocks say. */
    counted: await addItem("COUNTED", 100),
    supplierId: (await owner.post(`${path}/suppliers`, { name: "Supplier" })).id,
    cashier: await hire("cashier"),
    manager: await hire("store_manager"),
    model: new Model(),
    /** Transfers on their way here. */
    incoming: [] as { transferId: string; sku: string; quantity: number }[],
  };
}

import { isDeepStrictEqual } from "node:util";
import type { Api } from "../e2e/harness/Api";
import type { Customer, Schemas } from "../src/api/wire";
import { cardIdOf, keyOf } from "../src/cards/cardKey";
import type { Branch } from "./Branch";
import type { Wallet } from "./CardModel";
import { inOrderOfTime } from "./chronology";
import type { Device } from "./Device";
import { centsOf, fingerprint, money } from "./Model";
import { valueAfter } from "./valuation";

/** Half a cent of rounding, and a little for the last places that the server and the model keep. */
const VALUE_TOLERANCE_CENTS = 0.51;

/** Every way in which the server's books, or a device's copy of them, differ from the model. */
export async function audit(owner: Api, branch: Branch, devices: Device[], wallet: Wallet): Promise<string[]> {
  const { model, path } = branch;
  const findings = [...model.findings];
  function compare(what: string, found: unknown, expected: unknown) {
    if (!isDeepStrictEqual(found, expected)) {
      findings.push(`${what} is ${JSON.stringify(found)}, not ${JSON.stringify(expected)}`);
    }
  }

  // A bill of gift cards alone is no sale.
  const standing = [...model.sales.values()].filter((sale) => !sale.isVoided && sale.cents > 0);
  const day = (offset: number) => new Date(Date.now() + offset * 86_400_000).toISOString().slice(0, 10);
  const summary = await owner.get<Schemas["SalesSummary"]>(
    `${path}/reports/sales-summary?from=${day(-3)}&to=${day(3)}`,
  );
  compare("sales: the count", summary.count, standing.length);
  compare(
    "sales: the total in cents",
    centsOf(summary.total),
    standing.reduce((total, sale) => total + sale.cents, 0),
  );
  compare("sales: the returns in cents", centsOf(summary.returns), model.returnedCents);

  const offers = await owner.get<{ totals: { saving?: string } }>(
    `${path}/reports/offers?from=${day(-3)}&to=${day(3)}`,
  );
  compare("sales: what offers saved in cents", centsOf(offers.totals.saving ?? "0"), model.savedCents);

  const held = new Set((await listAll<{ id: string }>(owner, `${path}/reviews?list=held`)).map(({ id }) => id));
  const undecided = (id: string) => ["held", "either"].includes(model.open.get(id)?.outcome ?? "");
  compare(
    "held: the number that nobody made or that should not be",
    [...held].filter((id) => !undecided(id)).length,
    0,
  );
  compare(
    "lost: what is neither settled nor held",
    [...model.open.keys()].filter((id) => !held.has(id)),
    [],
  );

  for (const { id, sku } of [...branch.goods, branch.counted]) {
    const { onHand, onOrder } = await owner.get<Schemas["Stock"]>(`${path}/stock/${id}`);
    compare(`stock: ${sku}`, Number(onHand), model.stock.onHand.of(id));
    compare(`on order: ${sku}`, Number(onOrder), model.orders.onOrder(id));
    for (const device of devices.filter(({ name }) => name.startsWith("office"))) {
      const copied = await (await device.engine()).db.stock.get(id);
      compare(`copy: ${sku} on ${device.name}`, Number(copied?.onHand ?? 0), Number(onHand));
    }
  }

  for (const { id, sku } of branch.goods) {
    const { value } = await owner.get<Schemas["Stock"]>(`${path}/stock/${id}`);
    const ledger = await listAll<Schemas["MovementLine"]>(owner, `${path}/stock-movements?itemId=${id}&limit=1000`);
    const movements = inOrderOfTime(model.stock.of(id), ledger);
    const cents = movements && valueAfter(movements);
    if (cents === undefined) {
      findings.push(`value: a movement of ${sku} is not in the ledger`);
    } else if (!(Math.abs(Number(value) * 100 - cents) <= VALUE_TOLERANCE_CENTS)) {
      findings.push(`value: ${sku} is worth ${value}, not ${money(cents)}`);
    }
  }

  const { balance = "" } = await owner.get<Schemas["Supplier"]>(`${path}/suppliers/${branch.creditorId}`);
  const owed = [...model.payable.values()].reduce((total, cents) => total + cents, 0);
  compare("balance: the supplier's in cents", centsOf(balance), owed);

  for (const id of branch.customerIds) {
    const customer = await owner.get<Customer>(`${path}/customers/${id}`);
    compare(`balance: ${customer.name} in cents`, centsOf(customer.balance), model.balances.of(id));
    for (const device of devices) {
      const copied = await (await device.engine()).db.customers.get(id);
      compare(`copy: ${customer.name} on ${device.name} being the server's`, isDeepStrictEqual(copied, customer), true);
      const points = await (await device.engine()).db.cards.get({ customerId: id });
      compare(`points: ${customer.name} on ${device.name}`, Number(points?.balance ?? 0), model.points.of(id));
    }
  }

  for (const { codes, cents } of wallet.filter(({ homeId }) => homeId === branch.id)) {
    for (const code of codes) {
      const stopped = code !== codes.at(-1);
      const card = await owner.get<Schemas["CardBalance"]>(`${path}/gift-cards/${code}`);
      compare(`card: ${code}`, [centsOf(card.balance), card.stopped], [stopped ? 0 : cents, stopped]);
      const cardId = await cardIdOf(await keyOf(code));
      for (const device of devices) {
        const copied = await (await device.engine()).db.cards.get(cardId);
        compare(`copy: card ${code} on ${device.name}`, centsOf(copied?.balance ?? "0"), centsOf(card.balance));
      }
    }
  }

  for (const device of devices) {
    const { name, salesSeen } = device;
    const wrong = [...model.sales].filter(([id, facts]) => salesSeen.get(id) !== fingerprint(facts));
    compare(`copy: the number of missing or outdated sales on ${name}`, wrong.length, 0);
    compare(`copy: the number of sales on ${name}`, salesSeen.size, model.sales.size);
    compare(
      `copy: the number of items on ${name}`,
      (await device.engine()).items.state.get().catalogue.size,
      branch.goods.length + 2,
    );
  }
  return findings;
}

async function listAll<Row>(owner: Api, list: string, cursor?: string): Promise<Row[]> {
  const query = cursor ? `&cursor=${encodeURIComponent(cursor)}` : "";
  const { data, next } = await owner.get<{ data: Row[]; next?: string }>(list + query);
  return [...data, ...(next ? await listAll<Row>(owner, list, next) : [])];
}

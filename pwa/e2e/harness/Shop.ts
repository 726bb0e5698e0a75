import { randomBytes } from "node:crypto";
import type { Role } from "../../src/api/wire";
import { Api } from "./Api";
import { OWNER_PASSWORD, type Server } from "./Server";

export interface Person {
  id: string;
  username: string;
  displayName: string;
  password: string;
  pin: string;
}

const unique = () => randomBytes(3).toString("hex");

/** A branch of a test's own, so that tests can share one server. `owner` can set up anything else. */
export class Shop {
  private constructor(
    private readonly server: Server,
    public owner: Api,
    readonly id: string,
    readonly name: string,
  ) {}

  static async open(server: Server, fields: object = {}): Promise<Shop> {
    const owner = await Api.signIn(server.url, "owner", OWNER_PASSWORD);
    const code = unique().toUpperCase();
    const branch = {
      code,
      name: `Branch ${code}`,
      currency: "USD",
      timeZone: "UTC",
      pricesIncludeTax: true,
      ...fields,
    };
    return new Shop(server, owner, (await owner.post("/locations", branch)).id, branch.name);
  }

  get path() {
    return `/locations/${this.id}`;
  }

  /** Leaves this the only active branch, so that earlier tests' take no part in a change to every branch. */
  async closeAllOthers() {
    const { data } = await this.owner.get<{ data: { id: string; active: boolean }[] }>("/locations?limit=1000");
    for (const { id } of data.filter(({ id, active }) => active && id !== this.id)) {
      await this.owner.send("PATCH", `/locations/${id}`, { active: false });
    }
  }

  async hire(role: Role, displayName: string, pin = "246810"): Promise<Person> {
    const person = { username: `${role}.${unique()}`, displayName, password: "a long test password", pin };
    const { id } = await this.owner.post("/users", { ...person, role, locationIds: [this.id] });
    return { id, ...person };
  }

  apiOf({ username, password }: Person): Promise<Api> {
    return Api.signIn(this.server.url, username, password);
  }

  async addItem(name: string, price: string | undefined, fields: object = {}): Promise<string> {
    return (await this.owner.post(`${this.path}/items`, { sku: unique(), name, price, ...fields })).id;
  }

  async addCustomer(name: string, fields: object = {}): Promise<string> {
    return (await this.owner.post(`${this.path}/customers`, { name, ...fields })).id;
  }

  async receive(itemId: string, quantity: string, lot: { batchNo?: string; expiresOn?: string } = {}) {
    const supplier = await this.owner.post(`${this.path}/suppliers`, { name: `Supplier ${unique()}` });
    const lines = [{ itemId, quantity, unitCost: "1.00", ...lot }];
    const result = await this.owner.push(this.id, "grn.post", { supplierId: supplier.id, lines });
    if (result.outcome !== "applied") {
      throw new Error(`The goods were not received: ${JSON.stringify(result)}`);
    }
  }

  async onHand(itemId: string): Promise<number> {
    return Number((await this.owner.get<{ onHand: string }>(`${this.path}/stock/${itemId}`)).onHand);
  }

  salesSummary() {
    const day = (offset: number) => new Date(Date.now() + offset * 86_400_000).toISOString().slice(0, 10);
    const path = `${this.path}/reports/sales-summary?from=${day(-7)}&to=${day(7)}`;
    return this.owner.get<{ count: number; total: string; tax: string; discount: string }>(path);
  }
}

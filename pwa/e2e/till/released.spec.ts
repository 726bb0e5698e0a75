import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { Api } from "../harness/Api";
import { OWNER_PASSWORD, Server } from "../harness/Server";
import { expect, test } from "../harness/test";
import { OfficePage } from "../office/OfficePage";
import { TillPage } from "./TillPage";

const fixture = (name: string) => fileURLToPath(new URL(`../../../fixtures/1.0.0/${name}`, import.meta.url));

const AS_RELEASED = { sales: 6, tea: "85", jam: "19", owed: "25.00", held: 1 };

/** Only figures that no date decides, so that the fixtures can grow old. */
async function booksOf(server: Server) {
  const owner = await Api.signIn(server.url, "owner", OWNER_PASSWORD);
  const list = async (path: string) => (await owner.get<{ data: Record<string, string>[] }>(path)).data;
  const branch = `/locations/${(await list("/locations")).find(({ code }) => code === "MAIN")?.id}`;
  async function onHand(sku: string) {
    const [item] = await list(`${branch}/items?sku=${sku}`);
    return (await owner.get<{ onHand: string }>(`${branch}/stock/${item?.id}`)).onHand;
  }
  return {
    sales: (await list(`${branch}/sales`)).length,
    tea: await onHand("TEA"),
    jam: await onHand("JAM"),
    owed: (await list(`${branch}/customers`))[0]?.balance,
    held: (await list(`${branch}/reviews?list=held`)).length,
  };
}

test.use({ baseURL: undefined });
test.slow();

test("a 1.0.0 backup is restored in the browser, and a 1.0.0 till sends its unsent sales once and keeps its cart", async ({
  browser,
  page,
  watchConsole,
}) => {
  const server = await Server.start({ withoutOwner: true });
  try {
    const office = new OfficePage(page);
    await page.goto(await server.setUpLink());
    await office.chooseBackup(fixture("backup.zip"));
    await office.press("Restore the shop");
    await expect(office.title).toHaveText("Sign in to Flux", { timeout: 90_000 });
    await page.close();
    expect(await booksOf(server)).toEqual(AS_RELEASED);
    const storageState = JSON.parse(readFileSync(fixture("till-storage.json"), "utf8"));
    storageState.origins[0].origin = server.url;
    const device = await browser.newContext({ baseURL: server.url, storageState });
    watchConsole(device);
    const till = new TillPage(await device.newPage());
    await till.page.goto("/");
    await till.expectStatus("All sent");
    expect(await booksOf(server)).toEqual({ ...AS_RELEASED, sales: 8, tea: "83" });

    await till.unlock({ displayName: "Day cashier", pin: "135790" });
    await till.pay();
    expect(await till.nextSale()).toMatch(/-000004$/);
    await till.expectStatus("All sent");
    expect(await booksOf(server)).toEqual({ ...AS_RELEASED, sales: 9, tea: "83", jam: "18" });
    await device.close();
  } finally {
    await server.remove();
  }
});

test("a 1.0.0 data folder starts, with the same books", async () => {
  test.skip(process.platform !== "linux", "PostgreSQL's files belong to the platform that wrote them.");
  function unpack({ data }: Server) {
    mkdirSync(data);
    execFileSync("tar", ["-xpJf", fixture("data-folder.tar.xz"), "-C", data]);
  }
  const server = await Server.start({ prepare: unpack });
  try {
    expect(await booksOf(server)).toEqual(AS_RELEASED);
    await server.command("verify");
  } finally {
    await server.remove();
  }
});

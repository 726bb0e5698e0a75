import { execFileSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { freePort } from "../harness/freePort";
import { RestartableBrowser } from "../harness/RestartableBrowser";
import { Server } from "../harness/Server";
import { Shop } from "../harness/Shop";
import { expect, expectAccessible, test } from "../harness/test";
import { TillPage } from "./TillPage";

const NAME = "till.shop.test";

/** Adds an authority to those that Chromium on Linux trusts, for a user with this home folder. */
function trust(certificate: string, home: string) {
  const store = join(home, ".pki", "nssdb");
  mkdirSync(store, { recursive: true });
  execFileSync("certutil", ["-d", `sql:${store}`, "-N", "--empty-password"]);
  execFileSync("certutil", ["-d", `sql:${store}`, "-A", "-t", "C,,", "-n", "Flux", "-i", certificate]);
}

test.use({ baseURL: undefined });

test("a device that trusts the shop's authority can install the app over HTTPS, and sell offline", async ({
  watchConsole,
}) => {
  test.skip(process.platform !== "linux", "Elsewhere, Chromium takes its authorities from the system's own store.");
  test.slow();
  const port = await freePort();
  const server = await Server.start({
    flags: ["--lan", "--name", NAME, "--host", "127.0.0.1", "--https-port", String(port)],
  });
  const home = join(server.folder, "home");
  const browser = new RestartableBrowser(`https://${NAME}:${port}`, watchConsole, {
    args: [`--host-resolver-rules=MAP ${NAME} 127.0.0.1`, "--no-proxy-server"],
    env: { ...process.env, HOME: home },
  });
  try {
    trust(join(server.data, "https", "authority.crt"), home);
    const shop = await Shop.open(server);
    const cashier = await shop.hire("cashier", "Day cashier");
    await shop.addItem("Tea", "5.00");
    const page = await browser.start();
    await page.goto(`http://${NAME}:${server.port}/connect`);
    await expect(page.locator(`a[href^="https://${NAME}:${port}"]`).first()).toBeVisible();
    await expectAccessible(page);
    await (await TillPage.enrol(page, shop)).installed();
    const session = await page.context().newCDPSession(page);
    expect(await session.send("Page.getInstallabilityErrors")).toEqual({ installabilityErrors: [] });

    await server.stop();
    const till = new TillPage(await browser.start());
    await till.page.goto("/");
    await till.unlock(cashier);
    await till.sell("Tea");
    await till.expectStatus("Offline, 1 to send");
  } finally {
    await browser.remove();
    await server.remove();
  }
});

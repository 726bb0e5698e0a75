import { setTimeout as sleep } from "node:timers/promises";
import AxeBuilder from "@axe-core/playwright";
import { type BrowserContext, test as base, expect, type Page } from "@playwright/test";
import { Line } from "./Line";
import { Server } from "./Server";
import { Shop } from "./Shop";

/** Chromium logs every request that fails or is refused, which an offline-first app has to live with. */
const EXPECTED = /Failed to load resource: (net::|the server responded with a status of 4)/;

const DAY_MS = 86_400_000;
const USUAL_TEST_MS = 90_000;

interface Fixtures {
  /** Shops keep UTC. A test that would run into midnight there starts after it, so that its "today" stays the same. */
  sameDay: undefined;
  /** What `baseURL` goes through. */
  line: Line;
  shop: Shop;
  /** Fails the test if that context logs an error. The default context is always watched. */
  watchConsole(context: BrowserContext): void;
}

export const test = base.extend<Fixtures, { server: Server }>({
  server: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const server = await Server.start();
      await use(server);
      await server.remove();
    },
    { scope: "worker", timeout: 180_000 },
  ],
  sameDay: [
    // biome-ignore lint/correctness/noEmptyPattern: as above.
    async ({}, use) => {
      const untilMidnight = DAY_MS - (Date.now() % DAY_MS);
      if (untilMidnight < USUAL_TEST_MS) {
        await sleep(untilMidnight);
      }
      await use(undefined);
    },
    { auto: true, timeout: 2 * USUAL_TEST_MS },
  ],
  line: async ({ server }, use) => {
    const line = await Line.to(server.port);
    await use(line);
    await line.close();
  },
  baseURL: ({ line }, use) => use(line.url),
  shop: async ({ server }, use) => use(await Shop.open(server)),
  // biome-ignore lint/correctness/noEmptyPattern: as above.
  watchConsole: async ({}, use) => {
    const errors: string[] = [];
    await use((context) => {
      context.on("weberror", (error) => errors.push(String(error.error().stack)));
      context.on("console", (message) => {
        if (message.type() === "error" && !EXPECTED.test(message.text())) {
          errors.push(message.text());
        }
      });
    });
    expect(errors, "errors in the browser's console").toEqual([]);
  },
  context: async ({ context, watchConsole }, use) => {
    watchConsole(context);
    await use(context);
  },
});

export async function expectAccessible(page: Page) {
  const tags = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().withTags(tags).analyze();
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
  );
  expect(found).toEqual([]);
}

export { expect };

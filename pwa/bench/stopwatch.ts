import { type Page, test } from "@playwright/test";

/** Adds a row to the table. Of several samples, the first was the warm-up. */
export function report(work: string, samples: number[], unit: "ms" | "s" | "KB", target = "") {
  const sorted = samples.slice(samples.length > 1 ? 1 : 0).sort((first, second) => first - second);
  const at = (share: number) =>
    `${Math.round(sorted[Math.ceil(share * sorted.length) - 1] ?? Number.NaN).toLocaleString("en")} ${unit}`;
  const cells = [work, at(0.5), sorted.length >= 20 ? at(0.95) : "", sorted.length, target];
  test.info().annotations.push({ type: "row", description: cells.join(" | ") });
}

export async function slowDown(page: Page, rate: number) {
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setCPUThrottlingRate", { rate });
}

/** From the start of navigation until the page matches the selector. */
export async function timeUntil(page: Page, selector: string): Promise<number> {
  const time = await page.waitForFunction((wanted) => document.querySelector(wanted) && performance.now(), selector);
  return Number(await time.jsonValue());
}

/** From the last key that `press` sends until the first frame in which the region has changed has been drawn. */
export async function timeKeyToScreen(page: Page, regionLabel: string, press: () => Promise<unknown>): Promise<number> {
  const watch = await page.evaluateHandle((label) => {
    let pressedAt = 0;
    // A scanner's own listener swallows its Enter, so the time of a scan runs from its last digit.
    const note = () => {
      pressedAt = performance.now();
    };
    window.addEventListener("keydown", note, { capture: true });
    const elapsed = new Promise<number>((resolve) => {
      const observer = new MutationObserver(() => {
        observer.disconnect();
        window.removeEventListener("keydown", note, { capture: true });
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - pressedAt)));
      });
      const region = document.querySelector(`section[aria-label="${label}"]`) ?? document;
      observer.observe(region, { subtree: true, childList: true, characterData: true });
    });
    return { elapsed };
  }, regionLabel);
  await press();
  return watch.evaluate(({ elapsed }) => elapsed);
}

import type { Page } from "@playwright/test";

/** All that one of the till's tables holds. */
export function stored(page: Page, table: string): Promise<unknown[]> {
  return page.evaluate(async (table) => {
    const answerTo = <Value>(request: IDBRequest<Value>) =>
      new Promise<Value>((resolve) => request.addEventListener("success", () => resolve(request.result)));
    const name = (await indexedDB.databases()).find((each) => each.name?.startsWith("flux-till"))?.name;
    const db = await answerTo(indexedDB.open(name ?? ""));
    return answerTo(db.transaction(table).objectStore(table).getAll()).finally(() => db.close());
  }, table);
}

import { expect, test, vi } from "vitest";
import { FakeDevice } from "../../../sync/testing/FakeDevice";
import type { SavedDraft } from "./draft";
import { DraftKeeper, readDrafts } from "./keeping";

const actor = { id: "manager", displayName: "Duty manager" };
const countOf = (quantity: string): SavedDraft => ({
  draftId: "draft",
  kind: "count",
  lines: [{ itemId: "tea", quantity }],
});

async function opened() {
  const device = new FakeDevice();
  const engine = await device.open();
  const quantities = async () => (await readDrafts(engine.db)).map(({ content }) => content.lines[0]?.quantity);
  return { device, engine, quantities, keeper: new DraftKeeper(engine, actor, vi.fn()) };
}

test("every change is on the device at once, and only the last is queued", async () => {
  const { engine, keeper, quantities } = await opened();
  keeper.keep(countOf("4"));
  keeper.keep(countOf("46"));
  expect(await quantities()).toEqual(["46"]);
  await keeper.send();
  expect((await engine.db.entriesOf("draft.save")).map(({ operation }) => operation.body)).toEqual([countOf("46")]);
  expect(await quantities()).toEqual(["46"]);
});

test("a later save from another device wins over this one's", async () => {
  const { device, engine, keeper, quantities } = await opened();
  keeper.keep(countOf("4"));
  await keeper.send();
  const savedAt = new Date(device.server.time + 60_000).toISOString();
  await engine.db.drafts.put({ id: "draft", savedAt, savedBy: "Owner", content: countOf("9") });
  expect(await quantities()).toEqual(["9"]);
});

test("a draft posted offline leaves the list, and is back if the posting is rejected", async () => {
  const { engine, keeper, quantities } = await opened();
  keeper.keep(countOf("4"));
  await keeper.send();
  const entry = await engine.enqueue({ type: "count.post", body: { draftId: "draft", lines: [] }, actor });
  expect(await quantities()).toEqual([]);
  await engine.outbox.settle([{ entry, result: { id: entry.id, outcome: "rejected", reasons: [], flags: [] } }]);
  expect(await quantities()).toEqual(["4"]);
});

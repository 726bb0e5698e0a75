import type { DataOf } from "../../../api/wire";
import type { Signer } from "../../../sync/compose";
import { type DeviceDatabase, isAheadOfCopy } from "../../../sync/database";
import type { SyncEngine } from "../../../sync/SyncEngine";
import type { SavedDraft } from "./draft";
import { KINDS } from "./kinds";

const NOTE = "draft:";
/** Each save carries the whole draft and is retained for weeks, so a long draft is sent less often. */
const sendDelayMs = (draft: SavedDraft) => 2_000 + 50 * draft.lines.length;

export type KeptDraft = Required<Omit<DataOf<"draft">, "orderContent">>;

/** Writes every change to the device at once, and now and then queues the whole draft for the server. */
export class DraftKeeper {
  private unsent?: SavedDraft;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly engine: SyncEngine,
    private readonly actor: Signer,
    private readonly onFailure: (error: unknown) => void,
  ) {}

  keep(content: SavedDraft) {
    const kept: KeptDraft = {
      id: content.draftId,
      savedAt: this.engine.clock.now().toISOString(),
      savedBy: this.actor.displayName,
      content,
    };
    this.unsent = content;
    this.engine.db.notes.put(kept, NOTE + content.draftId).catch(this.onFailure);
    this.timer ??= setTimeout(() => this.send().catch(this.onFailure), sendDelayMs(content));
  }

  async send() {
    const body = this.unsent;
    clearTimeout(this.timer);
    this.timer = this.unsent = undefined;
    if (body) {
      // The note goes once the outbox has it all, unless more was typed meanwhile.
      await this.engine.enqueue({ type: "draft.save", body, actor: this.actor }, async () => {
        if (!this.unsent) {
          await this.engine.db.notes.delete(NOTE + body.draftId);
        }
      });
    }
  }

  /** Takes up a draft whose last changes were never queued, because its page was closed first. */
  async resume(content: SavedDraft) {
    if ((await this.engine.db.notes.get(NOTE + content.draftId)) && !this.unsent) {
      this.keep(content);
    }
  }

  /** Once the draft is posted or discarded. */
  async forget(draftId: string) {
    await this.engine.db.notes.delete(NOTE + draftId);
  }
}

/** The branch's drafts as this device knows them, latest first: the copy, overlaid with its own newer work. */
export async function readDrafts(db: DeviceDatabase): Promise<KeptDraft[]> {
  const pull = await db.pullState();
  const saves = (await db.entriesOf("draft.save")).filter((entry) => isAheadOfCopy(entry, pull));
  const versions = [
    ...(await db.drafts.toArray()).map(({ content, orderContent, ...draft }) => ({
      ...draft,
      content: content ?? orderContent,
    })),
    ...saves.map(({ operation: { body, occurredAt }, actorName }) => ({
      id: body.draftId,
      savedAt: occurredAt,
      savedBy: actorName,
      content: body,
    })),
    ...((await db.notes.where(":id").startsWith(NOTE).toArray()) as KeptDraft[]),
  ].sort((first, second) => Date.parse(first.savedAt) - Date.parse(second.savedAt));
  const drafts = new Map(
    versions.flatMap(({ content, ...draft }) => (content ? [[draft.id, { ...draft, content }]] : [])),
  );
  for (const type of ["draft.discard" as const, ...Object.values(KINDS).map(({ posting }) => posting)]) {
    for (const { state, operation } of await db.entriesOf(type)) {
      if (state !== "rejected") {
        drafts.delete(operation.body.draftId ?? "");
      }
    }
  }
  return [...drafts.values()].sort((first, second) => Date.parse(second.savedAt) - Date.parse(first.savedAt));
}

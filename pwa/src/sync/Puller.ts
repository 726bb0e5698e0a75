import { type Connection, Unreachable } from "./Connection";
import { type Copy, isRestored, type PullPage } from "./Copy";
import type { DeviceDatabase } from "./database";
import type { NextCopy } from "./NextCopy";

/** Keeps the copy fresh, and pulls the next one after an upgrade of the app or a restore of the server. */
export class Puller {
  /** Tabs of two builds take the copy from each other with every pull, so each asks for its own only once. */
  private hadOwnCopy = false;

  constructor(
    private readonly connection: Connection,
    private readonly db: DeviceDatabase,
    private readonly copy: Copy,
    private readonly nextCopy: NextCopy,
    private readonly build: string,
  ) {}

  /** Resolves to whether there is more to do. The copy in use comes first: a new price cannot wait for the next. */
  async step(signal?: AbortSignal): Promise<boolean> {
    return (await this.freshenCopy(signal)) || this.growNextCopy(signal);
  }

  private async freshenCopy(signal?: AbortSignal): Promise<boolean> {
    const state = await this.db.pullState();
    if (state.next && !state.cursor) {
      return false;
    }
    const page = await this.pageAfter(state.cursor, signal);
    const restored = isRestored(page, state);
    await (restored && state.cursor ? this.nextCopy.startAfterRestore(page.epoch) : this.copy.store(page));
    return page.more || restored;
  }

  private async growNextCopy(signal?: AbortSignal): Promise<boolean> {
    const state = await this.db.pullState();
    this.hadOwnCopy ||= state.build === this.build;
    if (this.hadOwnCopy && !state.next) {
      return false;
    }
    const page = await this.pageAfter(state.next?.cursor, signal);
    const restored = isRestored(page, state);
    await (restored ? this.nextCopy.startAfterRestore(page.epoch) : this.nextCopy.store(page));
    this.hadOwnCopy ||= (await this.db.pullState()).build === this.build;
    return page.more || restored;
  }

  private async pageAfter(cursor: string | undefined, signal?: AbortSignal): Promise<PullPage> {
    const page = await this.connection.request<PullPage>(`/sync/pull${cursorQuery(cursor)}`, { signal });
    if (!Array.isArray(page.changes) || !page.cursor) {
      throw new Unreachable();
    }
    return page;
  }
}

export function cursorQuery(cursor: string | undefined): string {
  return cursor ? `?cursor=${encodeURIComponent(cursor)}` : "";
}

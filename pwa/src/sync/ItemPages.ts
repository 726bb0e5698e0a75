import type { Item } from "../api/wire";
import { Catalogue } from "../catalogue/Catalogue";
import { ComingPrices } from "../catalogue/ComingPrices";
import { Store } from "../state/Store";
import type { Clock } from "./Clock";
import type { DeviceDatabase } from "./database";

const ITEMS_PER_PAGE = 2_000;
const SPARE_PAGES = 200;

/** Keeps the catalogue in memory level with the stored item pages, in which a later page overrides an earlier one. */
export class ItemPages {
  /** A new value follows every change. `loaded` is false until the stored pages have all been read once. */
  readonly state = new Store({ catalogue: new Catalogue(), loaded: false });
  /** The one being filled, which is not yet in `state` while it replaces another. */
  private catalogue = this.state.get().catalogue;
  private coming = new ComingPrices();
  private generation = 0;
  private lastPosition = 0;
  private versionsRead = 0;
  private reading = Promise.resolve();

  constructor(
    private readonly db: DeviceDatabase,
    private readonly clock: Clock,
  ) {}

  refresh(): Promise<void> {
    const read = () => this.readNewPages();
    this.reading = this.reading.then(read, read);
    return this.reading;
  }

  /** Puts the prices of this moment into the catalogue, so that a scan has nothing to work out. */
  keepTime() {
    const { coming, catalogue } = this;
    if (coming.moveTo(this.clock.now().getTime())) {
      for (const item of [...coming.items.values()]) {
        catalogue.put(coming.note(item));
      }
      this.state.set({ ...this.state.get() });
    }
  }

  /** Rewrites the pages once they are mostly outdated. No tab may store a page meanwhile. */
  async compact() {
    await this.refresh();
    const { db } = this;
    const { catalogue } = this.state.get();
    const tooManyPages = (await db.itemPages.count()) > catalogue.size / 100 + SPARE_PAGES;
    if (!tooManyPages && this.versionsRead <= 2 * catalogue.size + ITEMS_PER_PAGE) {
      return;
    }
    const items = catalogue.all().map((item) => this.coming.items.get(item.id) ?? item);
    this.lastPosition = await db.transaction("rw", db.itemPages, async () => {
      await db.itemPages.clear();
      let position = this.lastPosition;
      for (let start = 0; start < items.length; start += ITEMS_PER_PAGE) {
        position = await db.itemPages.add({ json: JSON.stringify(items.slice(start, start + ITEMS_PER_PAGE)) });
      }
      return position;
    });
    this.versionsRead = items.length;
  }

  /** A page at a time, so that the screen answers while a large catalogue loads. */
  private async readNewPages() {
    for (;;) {
      const { generation, page } = await this.nextPage();
      if (generation !== this.generation) {
        this.generation = generation;
        this.versionsRead = 0;
        this.catalogue = new Catalogue();
        this.coming = new ComingPrices();
      }
      this.keepTime();
      const { catalogue } = this;
      if (page) {
        const items: Item[] = JSON.parse(page.json);
        for (const item of items) {
          catalogue.put(this.coming.note(item));
        }
        this.lastPosition = page.position;
        this.versionsRead += items.length;
      }
      const { catalogue: shown, loaded } = this.state.get();
      const isReplacing = loaded && catalogue !== shown;
      if (isReplacing ? !page : page || !loaded) {
        this.state.set({ catalogue, loaded: loaded || !page });
      }
      if (!page) {
        return;
      }
    }
  }

  private nextPage() {
    const { db } = this;
    return db.transaction("r", [db.singles, db.itemPages], async () => ({
      generation: (await db.pullState()).generation,
      page: await db.itemPages.where("position").above(this.lastPosition).first(),
    }));
  }
}

import { v7 as uuidv7 } from "uuid";
import type { OperationType } from "../../api/wire";
import type { Money } from "../../money/money";
import { Store, type Watchable } from "../../state/Store";
import type { Signer, Work } from "../../sync/compose";
import type { OutboxEntry } from "../../sync/database";
import type { SyncEngine } from "../../sync/SyncEngine";
import { defineNote } from "../notes";
import { Removals } from "../traces/Removals";
import { type Cart, EMPTY_CART, withoutImpossibilities } from "./cart";

const cartNote = defineNote<Cart>("cart");

/** Long enough for a slow till to draw the change before it turns to the disk. */
const DRAW_FIRST_MS = 60;

/** The cart in memory, where a scan changes it at once, and on the disk just behind, where it survives a reload. */
export class OpenCart implements Watchable<Cart> {
  /** Why the cart on the disk is out of date, if it is. */
  readonly failure = new Store<unknown>(undefined);
  readonly get;
  readonly subscribe;
  private saved: Cart;
  /** Who answers for what is taken off. */
  private cashier?: Signer;
  private saving = Promise.resolve();
  /** Changes that arrive while the cart is becoming an operation. They belong to whatever cart there is afterwards. */
  private deferred?: (() => void)[];

  private constructor(
    private readonly engine: SyncEngine,
    private readonly store: Store<Cart>,
    private readonly removals: Removals,
  ) {
    this.get = store.get;
    this.subscribe = store.subscribe;
    this.saved = store.get();
    this.saveSoon();
  }

  static async load(engine: SyncEngine): Promise<OpenCart> {
    const [cart = EMPTY_CART, removals] = await Promise.all([cartNote.read(engine.db), Removals.load(engine)]);
    return new OpenCart(engine, new Store(cart), removals);
  }

  /** Puts the cart in a cashier's hands, and returns the way to take it from them. */
  handTo(cashier: Signer): () => void {
    this.cashier = cashier;
    return () => {
      this.cashier = undefined;
      this.endRemovals();
    };
  }

  /** Every edit passes through here, so nothing can be taken off a bill without a trace. */
  change(money: Money, edit: (cart: Cart) => Cart, cashier = this.cashier) {
    if (this.deferred) {
      this.deferred.push(() => this.change(money, edit, cashier));
      return;
    }
    const before = this.get();
    const after = identified(withoutImpossibilities(money, edit(before)));
    if (cashier) {
      this.removals.watch(cashier, before, after);
    }
    this.store.set(after);
    this.saveSoon();
  }

  /** Enqueues the work and puts `next` in the cart's place, in one transaction. If that fails, the cart stays. */
  async exchange<Type extends OperationType>(
    work: Work<Type>,
    next: Cart = EMPTY_CART,
    alongside?: (entry: OutboxEntry) => Promise<unknown>,
  ) {
    if (this.deferred) {
      throw new Error("The bill is already being saved");
    }
    const deferred: (() => void)[] = [];
    this.deferred = deferred;
    try {
      await this.settled();
      const cart = identified(next);
      const entry = await this.engine.enqueue(work, async (stored) => {
        await cartNote.write(this.engine.db, cart);
        await alongside?.(stored);
      });
      this.saved = cart;
      this.store.set(cart);
      this.failure.set(undefined);
      this.endRemovals();
      return entry;
    } finally {
      this.deferred = undefined;
      for (const change of deferred) {
        change();
      }
    }
  }

  /** Resolves once every change so far has been written, or has failed to be. */
  settled(): Promise<void> {
    return this.saving;
  }

  private endRemovals() {
    this.removals.end();
    this.saveSoon();
  }

  private saveSoon() {
    this.saving = this.saving.then(() => this.save());
  }

  /** Writes the newest cart, so a burst of scans costs one write rather than one each. */
  private async save() {
    if (this.get() === this.saved && this.removals.areSaved) {
      return;
    }
    await drawnOrLeaving();
    const cart = this.get();
    try {
      await this.removals.saveWith(() => cartNote.write(this.engine.db, cart));
      this.saved = cart;
      this.failure.set(undefined);
    } catch (error) {
      this.failure.set(error);
    }
  }
}

async function drawnOrLeaving() {
  const listening = new AbortController();
  await new Promise((resolve) => {
    setTimeout(resolve, DRAW_FIRST_MS);
    globalThis.addEventListener?.("beforeunload", resolve, { signal: listening.signal });
  });
  listening.abort();
}

function identified(cart: Cart): Cart {
  return cart.lines.length === 0
    ? { ...cart, id: undefined, label: undefined, note: undefined, checkedAge: undefined }
    : { ...cart, id: cart.id ?? uuidv7() };
}

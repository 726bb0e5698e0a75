import { v7 as uuidv7 } from "uuid";
import type { OperationType } from "../../api/wire";
import type { Money } from "../../money/money";
import { newReceiptKey } from "../../paperless/receiptKey";
import { Store, type Watchable } from "../../state/Store";
import type { Signer, Work } from "../../sync/compose";
import type { OutboxEntry } from "../../sync/database";
import type { SyncEngine } from "../../sync/SyncEngine";
import { defineNote } from "../notes";
import { Removals } from "../traces/Removals";
import { type Cart, EMPTY_CART, isEmpty, withoutImpossibilities } from "./cart";
import { NO_OFFERS, type Pricer, totalStands } from "./Pricer";

const cartNote = defineNote<Cart>("cart");

/** Long enough for a slow till to draw the change before it turns to the disk. */
const DRAW_FIRST_MS = 60;

/** The cart in memory, where a scan changes it at once, and on the disk just behind, where it survives a reload. */
export class OpenCart implements Watchable<Cart> {
  /** Why the cart on the disk is out of date, if it is. */
  readonly failure = new Store<unknown>(undefined);
  /** None, until the offers have been read. No bill may be paid before then. */
  readonly pricer = new Store<Pricer | undefined>(undefined);
  readonly get;
  readonly subscribe;
  private saved: Cart;
  /** Who answers for what is taken off. */
  private cashier?: Signer;
  private isPaying = false;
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
    const edited = edit(before);
    if (cashier) {
      this.removals.watch(cashier, before, edited);
    }
    this.store.set(identified(this.priced(money, edited)));
    this.saveSoon();
  }

  /** What an edit would make of the cart. Every cart passes through here, so its total is never behind its lines. */
  priced(money: Money, edited: Cart): Cart {
    const pricer = this.pricer.get();
    const now = this.engine.clock.now();
    const isTold = this.isPaying || edited.payments.length > 0;
    const cart =
      isTold && totalStands(this.get(), edited, now)
        ? (pricer ?? NO_OFFERS).standing(edited, now)
        : { ...(pricer ?? NO_OFFERS).price(edited, now), toldAt: isTold && pricer ? now.toISOString() : undefined };
    return withoutImpossibilities(money, cart);
  }

  /** For when the offers or the time have changed. It is not saved, since a reload prices the cart again. */
  reprice(money: Money) {
    if (this.pricer.get() && !this.deferred) {
      const cart = this.priced(money, this.get());
      if (JSON.stringify(cart) !== JSON.stringify(this.get())) {
        this.store.set(cart);
      }
    }
  }

  priceWith(money: Money, pricer: Pricer | undefined) {
    this.pricer.set(pricer);
    this.reprice(money);
  }

  /** Prices the bill and makes its total stand still. Returns the way back, after which only a part payment holds it. */
  beginPayment(money: Money): () => void {
    this.isPaying = true;
    this.reprice(money);
    return () => {
      this.isPaying = false;
      this.reprice(money);
    };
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
  return isEmpty(cart)
    ? { ...cart, id: undefined, receiptKey: undefined, label: undefined, note: undefined, checkedAge: undefined }
    : { ...cart, id: cart.id ?? uuidv7(), receiptKey: cart.receiptKey ?? newReceiptKey() };
}

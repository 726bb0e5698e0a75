import type { Payment } from "../src/api/wire";
import { cardIdOf, keyOf } from "../src/cards/cardKey";
import { newCardCode } from "../src/cards/newCode";
import type { Signer } from "../src/sync/compose";
import { CENTS_PER_POINT_EARNED, type ModelCard, type Wallet } from "./CardModel";
import type { Device } from "./Device";
import type { Dice } from "./Dice";
import { money } from "./Model";
import type { TillTrade } from "./TillTrade";

/** Only the newest are used, so that tills of several branches race for the same balances. */
const CARDS_IN_USE = 6;

/** Gift cards, store credit and points at a till, with what each operation must do to the balances. */
export class CardTrade {
  /** Each undoes a sale that was heard to be applied. */
  private readonly voids: (() => Promise<unknown>)[] = [];

  constructor(
    private readonly device: Device,
    private readonly till: TillTrade,
    private readonly manager: Signer,
    private readonly wallet: Wallet,
    private readonly dice: Dice,
  ) {}

  step(): Promise<unknown> {
    const hasCards = Number(this.wallet.length > 0);
    return this.dice.weighted<() => Promise<unknown>>([
      [3, () => this.sell()],
      [2, () => this.giveStoreCredit()],
      [hasCards, () => this.load(this.pickCard())],
      [hasCards * 8, () => this.spend(this.pickCard())],
      [hasCards * 2, () => this.replace(this.pickCard())],
      [4, () => this.spendPoints()],
      [this.voids.length > 0 ? 3 : 0, async () => this.voids.pop()?.()],
    ])();
  }

  /** Now and then it is spent at once, before the server has heard of it. */
  private async sell() {
    const card = this.blank();
    if ((await this.load(card, () => this.wallet.push(card))) && this.dice.chance(0.4)) {
      await this.spend(card);
    }
  }

  private async load(card: ModelCard, issue?: () => void) {
    const cents = this.dice.between(500, 4_000);
    const basket = this.dice.chance(0.5) ? this.till.fillBasket() : { picks: [], cents: 0 };
    const total = money(basket.cents + cents);
    const giftCards = [{ code: await this.keyTo(card), amount: money(cents) }];
    const payments: Payment[] = [{ method: "cash", amount: total }];
    return this.till.post(basket, { giftCards, total, payments }, "applied", false, () => {
      card.cents += cents;
      issue?.();
    });
  }

  private giveStoreCredit() {
    const card = this.blank();
    return this.keyTo(card).then((giftCard) =>
      this.till.takeUnreceipted({ method: "other", giftCard }, (cents) => {
        card.cents += cents;
        this.wallet.push(card);
      }),
    );
  }

  /** With no look at the balance: an overspend, or a stopped code, is held and left to the manager. */
  private async spend(card: ModelCard) {
    const basket = this.till.fillBasket();
    const cents = this.dice.chance(0.6) ? basket.cents : Math.ceil(basket.cents / 2);
    const payments = withRest(basket.cents, cents, { giftCard: await this.keyTo(card) });
    return this.till.post(basket, { payments }, "either", false, (saleId) => {
      card.cents -= cents;
      this.voids.push(() =>
        this.till.voidAsManager(saleId, basket, () => {
          card.cents += cents;
        }),
      );
    });
  }

  /** A point is worth a cent, and what points paid for earns none. */
  private spendPoints() {
    const { customerIds, model } = this.device.branch;
    const customerId = this.dice.pick(customerIds);
    const basket = this.till.fillBasket();
    const points = this.dice.between(1, 30);
    const change = Math.floor((basket.cents - points) / CENTS_PER_POINT_EARNED) - points;
    const payments = withRest(basket.cents, points, { points });
    return this.till.post(basket, { customerId, payments }, "either", false, (saleId) => {
      model.points.add(customerId, change);
      this.voids.push(() => this.till.voidAsManager(saleId, basket, () => model.points.add(customerId, -change)));
    });
  }

  private async replace(card: ModelCard) {
    if (card.homeId !== this.device.branch.id || card.isBeingReplaced) {
      return;
    }
    card.isBeingReplaced = true;
    const code = newCardCode();
    const cardId = await cardIdOf(await keyOf(card.codes.at(-1) ?? ""));
    const body = { cardId, reason: "Simulated", replacement: await keyOf(code) };
    const effect = () => {
      card.codes.push(code);
      card.isBeingReplaced = false;
    };
    const work = { type: "card.stop", actor: this.manager, body } as const;
    card.isBeingReplaced = !!(await this.device.make(work, { outcome: "applied", effect }));
  }

  private blank(): ModelCard {
    return { homeId: this.device.branch.id, codes: [newCardCode()], cents: 0 };
  }

  private pickCard(): ModelCard {
    return this.dice.pick(this.wallet.slice(-CARDS_IN_USE));
  }

  private keyTo(card: ModelCard): Promise<string> {
    return keyOf(this.dice.pick(card.codes));
  }
}

function withRest(total: number, cents: number, source: Pick<Payment, "giftCard" | "points">): Payment[] {
  const rest: Payment[] = total > cents ? [{ method: "cash", amount: money(total - cents) }] : [];
  return [{ method: "other", ...source, amount: money(cents) }, ...rest];
}

import { randomUUID } from "node:crypto";
import type { BodyOf, OperationType, Payment } from "../src/api/wire";
import type { Signer } from "../src/sync/compose";
import type { Goods } from "./Branch";
import { CENTS_PER_POINT_EARNED } from "./CardModel";
import type { Device } from "./Device";
import type { Dice } from "./Dice";
import { type Expectation, money } from "./Model";
import { billUnderOffers } from "./offers";

interface Basket {
  picks: { goods: Goods; quantity: number }[];
  cents: number;
}

const REASON = "Simulated";

/** What happens at a till, with what each operation must do to the books. */
export class TillTrade {
  private shiftId?: string;
  /** Plain sales and exchanges that have not been refunded. */
  private readonly refundable: (Basket & { saleId: string; isExchange?: true })[] = [];

  constructor(
    private readonly device: Device,
    private readonly staff: { cashier: Signer; manager: Signer },
    private readonly dice: Dice,
  ) {}

  step(): Promise<unknown> {
    return this.dice.weighted<() => Promise<unknown>>([
      [66, () => this.sell()],
      [10, () => this.sellUnderOffers()],
      [3, () => this.sellAtDiscount()],
      [4, () => this.sellOnCredit()],
      [3, () => this.takePayment()],
      [2, () => this.voidSale()],
      [3, () => this.takeReturn()],
      [3, () => this.exchange()],
      [2, () => this.takeUnreceipted()],
      [2, () => this.parkAndResume()],
      [1, () => this.askAhead()],
      [3, () => this.leaveTrace()],
      [1, () => this.sellToNewCustomer()],
      [5, () => this.workTheDrawer()],
      [0.3, () => this.make("sale.void", { saleId: randomUUID(), reason: REASON }, { outcome: "rejected" })],
    ])();
  }

  private async sell() {
    const basket = this.fillBasket();
    const payments = [{ method: this.dice.pick(["cash", "card"] as const), amount: money(basket.cents) }];
    const saleId = await this.post(basket, { payments }, "applied");
    if (saleId && this.refundable.unshift({ ...basket, saleId }) > 300) {
      this.refundable.pop();
    }
  }

  /** A till that has not heard of a change is believed. One whose answer was lost on the way may be held. */
  private async sellUnderOffers() {
    const { branch } = this.device;
    const bill = await this.device.read((engine) => billUnderOffers(engine, branch, this.dice));
    if (!bill) {
      return;
    }
    const id = randomUUID();
    const expectation: Expectation = {
      outcome: this.device.mayHaveMissedNews ? "either" : "applied",
      effect: () => {
        this.book(id, bill);
        // What a manager had to approve is a discount.
        branch.model.savedCents += expectation.isInHand ? 0 : bill.savedCents;
      },
    };
    await this.make("sale.post", { ...bill.body, shiftId: this.shiftId }, expectation, false, id);
  }

  /** A third off is past the cashier's limit: the manager gives a PIN, or else the sale is held. */
  private sellAtDiscount() {
    const full = this.fillBasket();
    const off = Math.floor(full.cents / 3);
    const basket = { ...full, cents: full.cents - off };
    const payments: Payment[] = [{ method: "cash", amount: money(basket.cents) }];
    const isApproved = this.dice.chance(0.7);
    return this.post(
      basket,
      { payments, discount: { amount: money(off) } },
      isApproved ? "applied" : "held",
      isApproved,
    );
  }

  private sellOnCredit() {
    const basket = this.fillBasket();
    const customerId = this.dice.pick(this.device.branch.customerIds);
    return this.post(basket, { customerId, payments: [{ method: "credit", amount: money(basket.cents) }] }, "either");
  }

  private takePayment() {
    const { customerIds, model } = this.device.branch;
    const [customerId, cents] = [this.dice.pick(customerIds), this.dice.between(100, 7_000)];
    const effect = () => model.balances.add(customerId, -cents);
    const body = { customerId, method: "cash", amount: money(cents), shiftId: this.shiftId } as const;
    return this.make("account.payment", body, { outcome: "applied", effect });
  }

  private async voidSale() {
    const sale = this.takeRefundable();
    if (sale && !sale.isExchange) {
      const body = { saleId: sale.saleId, reason: REASON, shiftId: this.shiftId };
      const effect = () => this.refund(sale.saleId, sale.picks, true);
      await (this.dice.chance(0.7)
        ? this.voidAsManager(sale.saleId, sale)
        : this.make("void.request", body, { outcome: "held", effect }));
    }
  }

  voidAsManager(saleId: string, { picks }: Basket, also?: () => void) {
    const body = { saleId, reason: REASON, shiftId: this.shiftId };
    const effect = () => {
      this.refund(saleId, picks, true);
      also?.();
    };
    return this.device.make({ type: "sale.void", actor: this.staff.manager, body }, { outcome: "applied", effect });
  }

  private async takeReturn() {
    const sale = this.takeRefundable();
    const [pick] = sale?.picks ?? [];
    if (sale && pick) {
      const [restock, isApproved] = [this.dice.chance(0.8), this.dice.chance(0.8)];
      const total = money(pick.goods.cents);
      const lines = [{ line: 1, quantity: "1", restock }];
      const body = {
        saleId: sale.saleId,
        reason: REASON,
        lines,
        total,
        payments: [{ method: "cash" as const, amount: total }],
        shiftId: this.shiftId,
      };
      const effect = () => this.bringBack(sale.saleId, pick.goods, restock);
      await this.make("sale.return", body, { outcome: isApproved ? "applied" : "held", effect }, isApproved);
    }
  }

  /** One unit comes back against a new basket, which is now and then that very unit. */
  private async exchange() {
    const sale = this.takeRefundable();
    const [pick] = sale?.picks ?? [];
    if (!sale || !pick) {
      return;
    }
    const unit = { ...pick, quantity: 1 };
    const basket = this.dice.chance(0.2) ? { picks: [unit], cents: pick.goods.cents } : this.fillBasket();
    const [restock, isApproved] = [this.dice.chance(0.8), this.dice.chance(0.8)];
    const difference = basket.cents - pick.goods.cents;
    const payments: Payment[] = difference === 0 ? [] : [{ method: "cash", amount: money(Math.abs(difference)) }];
    const body = {
      saleId: sale.saleId,
      reason: REASON,
      returned: [{ line: 1, quantity: "1", restock }],
      lines: linesOf(basket),
      total: money(difference),
      payments,
      shiftId: this.shiftId,
    };
    const saleId = randomUUID();
    const effect = () => {
      this.bringBack(sale.saleId, pick.goods, restock);
      this.book(saleId, basket);
    };
    const expectation: Expectation = { outcome: isApproved ? "applied" : "held", effect };
    if ((await this.make("sale.exchange", body, expectation, isApproved, saleId)) && isApproved) {
      this.refundable.unshift({ ...basket, saleId, isExchange: true });
    }
  }

  takeUnreceipted(way: Omit<Payment, "amount"> = { method: "cash" }, also?: (cents: number) => void) {
    const { goods, model } = this.device.branch;
    const [item, units] = [this.dice.pick(goods), this.dice.between(1, 2)];
    const [restock, isApproved] = [this.dice.chance(0.8), this.dice.chance(0.8)];
    const total = money(item.cents * units);
    const lines = [{ itemId: item.id, quantity: String(units), unitPrice: money(item.cents), taxRate: "20", restock }];
    const payments: Payment[] = [{ ...way, amount: total }];
    const documentId = randomUUID();
    const effect = () => {
      model.stock.move(item.id, { kind: "unreceipted", documentId, units });
      if (!restock) {
        model.stock.move(item.id, { kind: "out", documentId, line: 0, units });
      }
      model.returnedCents += item.cents * units;
      also?.(item.cents * units);
    };
    const body = { reason: REASON, lines, total, payments, shiftId: this.shiftId };
    const expectation: Expectation = { outcome: isApproved ? "applied" : "held", effect };
    return this.make("return.unreceipted", body, expectation, isApproved, documentId);
  }

  private async parkAndResume() {
    const parkedId = await this.make(
      "sale.park",
      { label: REASON, lines: linesOf(this.fillBasket()) },
      { outcome: "applied" },
    );
    return parkedId && this.make("sale.unpark", { parkedId }, { outcome: "applied" });
  }

  private leaveTrace() {
    const applied = { outcome: "applied" } as const;
    return this.dice.pick([
      () => this.make("bill.discard", { lines: linesOf(this.fillBasket()), cleared: this.dice.chance(0.3) }, applied),
      () => this.make("drawer.open", { reason: REASON }, applied),
      () => this.make("receipt.reprint", { number: "SIM-000001" }, applied),
    ])();
  }

  /** The manager gives a PIN, and the sale follows at once, in the same push or a later one. */
  private async sellToNewCustomer() {
    const customerId = await this.make("customer.add", { name: REASON }, { outcome: "applied" }, true);
    const basket = this.fillBasket();
    const payments: Payment[] = [{ method: "cash", amount: money(basket.cents) }];
    return customerId && this.post(basket, { customerId, payments }, "applied");
  }

  private async askAhead() {
    const basket = this.fillBasket();
    const bill = {
      lines: linesOf(basket),
      discount: { amount: "0.30" },
      total: money(basket.cents - 30),
      credit: "0.00",
    };
    const request: Expectation = { outcome: "held", isInHand: this.dice.chance(0.5) };
    const operationId = await this.make("approval.request", { bill }, request);
    if (
      operationId &&
      request.isInHand &&
      (await this.make("approval.withdraw", { operationId }, { outcome: "applied" }))
    ) {
      request.outcome = "rejected";
    }
  }

  private async workTheDrawer() {
    const { shiftId } = this;
    if (!shiftId) {
      this.shiftId = await this.make("shift.open", { openingFloat: "100.00" }, { outcome: "applied" });
    } else if (this.dice.chance(0.85)) {
      await this.make(
        "shift.cash",
        { shiftId, amount: this.dice.pick(["20.00", "-5.00"]), reason: REASON },
        { outcome: "applied" },
      );
    } else if (
      await this.make(
        "shift.close",
        { shiftId, counted: [{ method: "cash", amount: "100.00" }] },
        { outcome: "applied" },
      )
    ) {
      this.shiftId = undefined;
    }
  }

  /** `also` is what else the sale does, once it is applied. */
  post(
    basket: Basket,
    terms: Partial<BodyOf<"sale.post">>,
    outcome: Expectation["outcome"],
    isApproved = false,
    also?: (saleId: string) => void,
  ) {
    const { model } = this.device.branch;
    const id = randomUUID();
    const effect = () => {
      this.book(id, basket);
      if (terms.customerId && terms.payments?.[0]?.method === "credit") {
        model.balances.add(terms.customerId, basket.cents);
        model.points.add(terms.customerId, Math.floor(basket.cents / CENTS_PER_POINT_EARNED));
      }
      also?.(id);
    };
    const body = { lines: linesOf(basket), total: money(basket.cents), shiftId: this.shiftId, ...terms };
    return this.make("sale.post", body, { outcome, effect }, isApproved, id);
  }

  private book(saleId: string, { picks, cents }: Basket) {
    const { sales, stock } = this.device.branch.model;
    sales.set(saleId, { cents, isVoided: false, refunds: 0 });
    for (const [line, { goods, quantity }] of picks.entries()) {
      stock.move(goods.id, { kind: "out", documentId: saleId, line, units: quantity });
    }
  }

  /** One unit of a sale's first line. */
  private bringBack(saleId: string, goods: Goods, restock: boolean) {
    this.device.branch.model.returnedCents += goods.cents;
    this.refund(saleId, restock ? [{ goods, quantity: 1 }] : [], false);
  }

  private refund(saleId: string, restocked: Basket["picks"], isVoided: boolean) {
    const { sales, stock } = this.device.branch.model;
    sales.set(saleId, { cents: sales.get(saleId)?.cents ?? 0, isVoided, refunds: 1 });
    for (const [line, { goods, quantity }] of restocked.entries()) {
      stock.move(goods.id, { kind: "back", documentId: saleId, originId: saleId, line, units: quantity });
    }
  }

  private make<Type extends OperationType>(
    type: Type,
    body: BodyOf<Type>,
    expectation: Expectation,
    isApproved = false,
    id?: string,
  ) {
    const approval = isApproved ? { approver: this.staff.manager, reason: REASON } : undefined;
    return this.device.make({ id, type, body, actor: this.staff.cashier, approval }, expectation);
  }

  private takeRefundable() {
    return this.refundable.splice(this.dice.between(0, this.refundable.length - 1), 1)[0];
  }

  fillBasket(): Basket {
    const pick = () => ({ goods: this.dice.pick(this.device.branch.goods), quantity: this.dice.between(1, 3) });
    const picks = Array.from({ length: this.dice.between(1, 3) }, pick);
    return { picks, cents: picks.reduce((total, { goods, quantity }) => total + goods.cents * quantity, 0) };
  }
}

function linesOf({ picks }: Basket) {
  return picks.map(({ goods, quantity }) => {
    const price = money(goods.cents);
    return { itemId: goods.id, quantity: String(quantity), listPrice: price, unitPrice: price, taxRate: "20" };
  });
}

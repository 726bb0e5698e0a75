import { randomUUID } from "node:crypto";
import type { BodyOf, OperationType } from "../src/api/wire";
import type { Branch } from "./Branch";
import type { Device } from "./Device";
import type { Dice } from "./Dice";
import { money } from "./Model";

const REASON = "Simulated";

/** What a manager does on their own device, with what each operation must do to the books. */
export class OfficeTrade {
  private readonly branch: Branch;
  private lastCountAt = Date.now() - 3_600_000;

  /** `peer` is the branch that this one sends transfers to. */
  constructor(
    private readonly device: Device,
    private readonly peer: Branch | undefined,
    private readonly dice: Dice,
  ) {
    this.branch = device.branch;
  }

  step(): Promise<unknown> {
    const { model, incoming } = this.branch;
    return this.dice.weighted<() => Promise<unknown>>([
      [Math.min(model.inbox.length * 10, 60), () => this.decide()],
      [incoming.length > 0 ? 10 : 0, () => this.receiveTransfer()],
      [5, () => this.receiveGoods()],
      [2, () => this.order()],
      [3, () => this.loseGoods()],
      [this.peer ? 3 : 0, () => this.sendTransfer()],
      [2, () => this.takeInvoice()],
      [2, () => this.paySupplier()],
      [1, () => this.count()],
      [1, () => this.draftAndDiscard()],
      [1, () => this.openBalance()],
    ])();
  }

  private async decide() {
    const { model } = this.branch;
    const [operationId = ""] = model.inbox;
    const held = model.open.get(operationId);
    const isApproved = this.dice.chance(0.7);
    const decided = this.make("approval.decide", {
      operationId,
      decision: isApproved ? "approve" : "decline",
      note: REASON,
    });
    // Set before the decision can be sent, since its till may hear of it at once.
    const before = held?.outcome;
    Object.assign(held ?? {}, { outcome: isApproved ? "applied" : "rejected" });
    if (await decided) {
      model.inbox.shift();
    } else {
      Object.assign(held ?? {}, { outcome: before });
    }
  }

  /** Delivered in up to two parts, of which the first may be entered before the order. */
  private async order() {
    const { model, supplierId } = this.branch;
    const { goods, itemId, units, quantity } = this.pickGoods(300);
    const orderId = randomUUID();
    const order = model.orders.of(orderId);
    const deliverPerhaps = (chance: number) => this.dice.chance(chance) && this.receiveGoods([goods], orderId);
    await deliverPerhaps(0.3);
    const body = { supplierId, lines: [{ itemId, quantity, unitCost: money(goods.cost) }] };
    const isPlaced = await this.make("order.place", body, () => Object.assign(order, { itemId, units }), orderId);
    await deliverPerhaps(0.7);
    if (isPlaced && this.dice.chance(0.4)) {
      await this.make("order.close", { orderId }, () => Object.assign(order, { isClosed: true }));
    }
  }

  private async receiveGoods(among = this.branch.goods, orderId?: string) {
    const { model, supplierId, transferred } = this.branch;
    const { goods, itemId, units, quantity } = this.pickGoods(200, among);
    const delivered = orderId ? model.orders.of(orderId).receipts : undefined;
    const cost = transferred.includes(goods) ? goods.cost : this.dice.between(0, goods.cost * 2);
    const typed = this.dice.chance(0.3) ? cost * 10 + 1 : cost;
    const grnId = randomUUID();
    const body = { supplierId, orderId, lines: [{ itemId, quantity, unitCost: money(typed) }] };
    const receive = () => {
      model.stock.move(itemId, { kind: "receipt", documentId: grnId, units, unitCost: typed });
      delivered?.set(grnId, units);
    };
    if (!(await this.make("grn.post", body, receive, grnId))) {
      return;
    }
    if (typed !== cost) {
      await this.correctCost(grnId, itemId, cost);
    }
    if (this.dice.chance(0.15)) {
      await this.make("grn.reverse", { grnId, reason: REASON }, () => {
        model.stock.reverse(itemId, grnId);
        delivered?.delete(grnId);
      });
      await this.make("flag.review", { operationIds: [grnId] });
    }
  }

  /** Typed again if the device dies, since a transferred item's cost must not stay wrong. */
  private async correctCost(grnId: string, itemId: string, cost: number) {
    const body = { grnId, reason: REASON, lines: [{ line: 1, unitCost: money(cost) }] };
    if (!(await this.make("grn.correct", body, () => this.branch.model.stock.correct(itemId, grnId, cost)))) {
      await this.correctCost(grnId, itemId, cost);
    }
  }

  private loseGoods() {
    const { model, supplierId } = this.branch;
    const { itemId, units, quantity } = this.pickGoods(5);
    const documentId = randomUUID();
    return this.dice.chance(0.5)
      ? this.make(
          "adjustment.post",
          { reason: REASON, lines: [{ itemId, quantity: `-${quantity}` }] },
          () => model.stock.move(itemId, { kind: "out", documentId, line: 0, units }),
          documentId,
        )
      : this.make(
          "supplier.return",
          { supplierId, reason: REASON, lines: [{ itemId, quantity }] },
          () => model.stock.move(itemId, { kind: "to supplier", documentId, units }),
          documentId,
        );
  }

  private async sendTransfer() {
    const { peer = this.branch } = this;
    const { stock } = this.branch.model;
    const { goods, itemId, units, quantity } = this.pickGoods(10, this.branch.transferred);
    const [transferId, isCancelled] = [randomUUID(), this.dice.chance(0.25)];
    const dispatch = () => {
      stock.move(itemId, { kind: "out", documentId: transferId, line: 0, units });
      peer.incoming.push(...(isCancelled ? [] : [{ transferId, sku: goods.sku, quantity: units }]));
    };
    const body = { toLocationId: peer.id, lines: [{ itemId, quantity }] };
    if ((await this.make("transfer.dispatch", body, dispatch, transferId)) && isCancelled) {
      const documentId = randomUUID();
      const cancel = () => stock.move(itemId, { kind: "back", documentId, originId: transferId, line: 0, units });
      await this.make("transfer.cancel", { transferId, reason: REASON }, cancel, documentId);
    }
  }

  /** One unit always arrives damaged. */
  private async receiveTransfer() {
    const { goods, model, incoming } = this.branch;
    const { transferId = "", sku, quantity = 1 } = incoming.shift() ?? {};
    const [documentId, units] = [randomUUID(), quantity - 1];
    const lines = [{ line: 1, accepted: String(units), damaged: "1", missing: "0" }];
    const { id: itemId = "", cost: unitCost = 0 } = goods.find((each) => each.sku === sku) ?? {};
    const arrive = () => model.stock.move(itemId, { kind: "arrival", documentId, units, unitCost });
    await this.make("transfer.receive", { transferId, lines }, units > 0 ? arrive : undefined, documentId);
  }

  private count() {
    const { counted: item, model } = this.branch;
    const counted = this.dice.between(0, 50);
    const lines = [
      { itemId: item.id, counted: String(counted), countedAt: new Date(++this.lastCountAt).toISOString() },
    ];
    return this.make("count.post", { lines }, () => model.stock.onHand.set(item.id, counted));
  }

  private async draftAndDiscard() {
    const draftId = randomUUID();
    const isSaved = await this.make("draft.save", {
      draftId,
      kind: "grn",
      lines: [{ itemId: this.pickGoods(1).itemId }],
    });
    return isSaved && this.make("draft.discard", { draftId });
  }

  private openBalance() {
    const { customerIds, model } = this.branch;
    const customerId = this.dice.pick(customerIds);
    return this.make("account.opening", { customerId, amount: "5.00" }, () => model.balances.add(customerId, 500));
  }

  private async takeInvoice() {
    const { creditorId: supplierId, invoiced, model } = this.branch;
    const [grnId, tax, freight] = [randomUUID(), this.dice.between(0, 500), this.dice.between(0, 500)];
    const oweAt = (unitCost: number) => () => model.payable.set(grnId, 3 * unitCost + tax + freight);
    const lines = [{ itemId: invoiced.id, quantity: "3", unitCost: money(70) }];
    const body = { supplierId, lines, tax: money(tax), freight: money(freight) };
    if (!(await this.make("grn.post", body, oweAt(70), grnId))) {
      return;
    }
    if (this.dice.chance(0.3)) {
      await this.make("grn.correct", { grnId, reason: REASON, lines: [{ line: 1, unitCost: money(40) }] }, oweAt(40));
    }
    if (this.dice.chance(0.2)) {
      await this.make("grn.reverse", { grnId, reason: REASON }, () => model.payable.delete(grnId));
    }
  }

  private async paySupplier() {
    const { creditorId: supplierId, model } = this.branch;
    const [documentId, cents] = [randomUUID(), this.dice.between(1, 900)];
    const body = { supplierId, amount: money(cents) };
    const owe = (change: number) => () => model.payable.set(documentId, change);
    const isMade = await (this.dice.chance(0.25)
      ? this.make("supplier.opening", body, owe(cents), documentId)
      : this.make("supplier.payment", { ...body, method: "bank" }, owe(-cents), documentId));
    if (isMade && this.dice.chance(0.3)) {
      await this.make("supplier.reverse", { documentId, reason: REASON }, owe(0));
    }
  }

  private pickGoods(most: number, among = this.branch.goods) {
    const goods = this.dice.pick(among);
    const units = this.dice.between(1, most);
    return { goods, itemId: goods.id, units, quantity: String(units) };
  }

  private make<Type extends OperationType>(type: Type, body: BodyOf<Type>, effect?: () => void, id?: string) {
    return this.device.make({ id, type, body, actor: this.branch.manager }, { outcome: "applied", effect });
  }
}

import { randomUUID } from "node:crypto";
import type { BodyOf, OperationType } from "../src/api/wire";
import type { Branch } from "./Branch";
import type { Device } from "./Device";
import type { Dice } from "./Dice";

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
      [3, () => this.loseGoods()],
      [this.peer ? 3 : 0, () => this.sendTransfer()],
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

  private async receiveGoods() {
    const { itemId, quantity, move } = this.pickGoods(200);
    const lines = [{ itemId, quantity, unitCost: "0.40" }];
    const grnId = await this.make("grn.post", { supplierId: this.branch.supplierId, lines }, move(1));
    if (grnId && this.dice.chance(0.15)) {
      await this.make("grn.reverse", { grnId, reason: REASON }, move(-1));
      await this.make("flag.review", { operationIds: [grnId] });
    }
  }

  private loseGoods() {
    const { itemId, quantity, move } = this.pickGoods(5);
    return this.dice.chance(0.5)
      ? this.make("adjustment.post", { reason: REASON, lines: [{ itemId, quantity: `-${quantity}` }] }, move(-1))
      : this.make(
          "supplier.return",
          { supplierId: this.branch.supplierId, reason: REASON, lines: [{ itemId, quantity }] },
          move(-1),
        );
  }

  private async sendTransfer() {
    const { peer = this.branch } = this;
    const { itemId, sku, quantity, move } = this.pickGoods(10);
    const [transferId, isCancelled] = [randomUUID(), this.dice.chance(0.25)];
    const dispatch = () => {
      move(-1)();
      peer.incoming.push(...(isCancelled ? [] : [{ transferId, sku, quantity: Number(quantity) }]));
    };
    const body = { toLocationId: peer.id, lines: [{ itemId, quantity }] };
    if ((await this.make("transfer.dispatch", body, dispatch, transferId)) && isCancelled) {
      await this.make("transfer.cancel", { transferId, reason: REASON }, move(1));
    }
  }

  /** One unit always arrives damaged. */
  private async receiveTransfer() {
    const { goods, model, incoming } = this.branch;
    const { transferId = "", sku, quantity = 1 } = incoming.shift() ?? {};
    const lines = [{ line: 1, accepted: String(quantity - 1), damaged: "1", missing: "0" }];
    const itemId = goods.find((each) => each.sku === sku)?.id ?? "";
    await this.make("transfer.receive", { transferId, lines }, () => model.stock.add(itemId, quantity - 1));
  }

  private count() {
    const { counted: item, model } = this.branch;
    const counted = this.dice.between(0, 50);
    const lines = [
      { itemId: item.id, counted: String(counted), countedAt: new Date(++this.lastCountAt).toISOString() },
    ];
    return this.make("count.post", { lines }, () => model.stock.set(item.id, counted));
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

  private pickGoods(most: number) {
    const { id: itemId, sku } = this.dice.pick(this.branch.goods);
    const units = this.dice.between(1, most);
    const move = (sign: 1 | -1) => () => this.branch.model.stock.add(itemId, sign * units);
    return { itemId, sku, quantity: String(units), move };
  }

  private make<Type extends OperationType>(type: Type, body: BodyOf<Type>, effect?: () => void, id?: string) {
    return this.device.make({ id, type, body, actor: this.branch.manager }, { outcome: "applied", effect });
  }
}

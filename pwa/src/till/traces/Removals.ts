import { limits } from "../../api/limits";
import type { Signed, Signer } from "../../sync/compose";
import type { SyncEngine } from "../../sync/SyncEngine";
import { type Cart, isEmpty } from "../bill/cart";
import { defineNote } from "../notes";
import { type TakenOff, takenOff, together } from "./takenOff";

/** Signed as it grows, because after a crash its cashier's key is gone, and the next person must not answer for it. */
const openNote = defineNote<{ taken: TakenOff; signed: Signed }>("removals");

type Step = { actor: Signer; taken: TakenOff; cleared: boolean } | "end";

/** Gathers all that one cashier takes off one bill into one `bill.discard`, which is sent when they are done with it. */
export class Removals {
  private readonly unsaved: Step[] = [];

  private constructor(
    private readonly engine: SyncEngine,
    private isOpen: boolean,
  ) {}

  /** What a reload or a crash left open is ended by the first save. */
  static async load(engine: SyncEngine): Promise<Removals> {
    const removals = new Removals(engine, !!(await openNote.read(engine.db)));
    removals.end();
    return removals;
  }

  get areSaved(): boolean {
    return this.unsaved.length === 0;
  }

  watch(actor: Signer, before: Cart, after: Cart) {
    const taken = takenOff(before, after);
    const cleared = !isEmpty(before) && isEmpty(after);
    if (taken) {
      this.unsaved.push({ actor, taken, cleared });
      this.isOpen = true;
    }
    if (cleared) {
      this.end();
    }
  }

  end() {
    if (this.isOpen) {
      this.unsaved.push("end");
      this.isOpen = false;
    }
  }

  /** In one transaction with the cart, so that no line leaves the disk without its trace. A failure forgets nothing. */
  async saveWith(writeCart: () => Promise<unknown>) {
    const { engine } = this;
    const steps = [...this.unsaved];
    if (steps.length === 0) {
      await writeCart();
      return;
    }
    const ended: Signed[] = [];
    let open = await openNote.read(engine.db);
    for (const step of steps) {
      if (
        open &&
        (step === "end" || open.signed.operation.actorId !== step.actor.id || !fits(open.taken, step.taken))
      ) {
        ended.push(open.signed);
        open = undefined;
      }
      if (step !== "end") {
        const taken = open ? together(open.taken, step.taken) : step.taken;
        const body = { ...taken, cleared: step.cleared };
        open = { taken, signed: await engine.outbox.sign({ type: "bill.discard", actor: step.actor, body }) };
      }
    }
    await engine.enqueueSigned(ended, async () => {
      await openNote.write(engine.db, open);
      await writeCart();
    });
    this.unsaved.splice(0, steps.length);
  }
}

function fits(first: TakenOff, second: TakenOff): boolean {
  return (
    first.lines.length + second.lines.length <= limits.linesPerDocument &&
    first.payments.length + second.payments.length <= limits.paymentsPerDocument
  );
}

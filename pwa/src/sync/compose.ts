import { v7 as uuidv7 } from "uuid";
import { limits } from "../api/limits";
import type { Approval, BodyOf, OperationType } from "../api/wire";
import type { OutboxEntry } from "./database";
import { actorProof, approverProof, contentHash, type PinKey } from "./proofs";

/** Room for the seal and the batch's own brackets. */
const ENVELOPE_BYTES = 4_096;

/** Someone who acts or approves. With their own access token they need no key. */
export interface Signer {
  id: string;
  displayName: string;
  key?: PinKey;
}

export interface Work<Type extends OperationType = OperationType> {
  /** Made up if absent. Enqueueing the same id twice fails, so one cart or draft cannot become two documents. */
  id?: string;
  type: Type;
  body: BodyOf<Type>;
  actor: Signer;
  approval?: { approver: Signer; reason: string };
}

export type Signed = Omit<OutboxEntry, "position">;

export class OperationTooLarge extends Error {}

/** Turns work into a signed operation, ready for the outbox. */
export async function compose(work: Work, locationId: string, now: Date): Promise<Signed> {
  const { id = uuidv7({ msecs: now.getTime() }), type, body, actor } = work;
  const content = asSent({ id, type, occurredAt: now.toISOString(), actorId: actor.id, body });
  const hash = await contentHash(content);
  const operation = asSent({
    ...content,
    proof: actor.key && (await actorProof(actor.key, locationId, hash)),
    approval: work.approval && (await approve(asSent(work.approval.reason), work.approval.approver, locationId, hash)),
  }) as OutboxEntry["operation"];
  const bytes = new TextEncoder().encode(JSON.stringify(operation)).length + ENVELOPE_BYTES;
  if (bytes > limits.bytesPerPush) {
    throw new OperationTooLarge();
  }
  return { id, operation, actorName: actor.displayName, hash, bytes, state: "pending", attempts: 0 };
}

async function approve(reason: string, approver: Signer, locationId: string, hash: string): Promise<Approval> {
  const proof = approver.key && (await approverProof(approver.key, locationId, hash, reason));
  return { approverId: approver.id, reason, proof };
}

/** Drops absent fields, and mends text that JSON or PostgreSQL cannot hold: half an emoji, or a NUL. */
function asSent<Value>(value: Value): Value {
  const mend = (_field: string, part: unknown) =>
    typeof part === "string" ? part.replace(/\p{Surrogate}|\0/gu, "\ufffd") : part;
  return JSON.parse(JSON.stringify(value, mend));
}

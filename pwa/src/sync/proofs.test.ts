import { expect, test } from "vitest";
import { vectors } from "../api/vectors";
import type { Operation } from "../api/wire";
import { compose } from "./compose";
import { keyFromPin } from "./proofs";

type Case = Record<
  "pin" | "salt" | "check" | "locationId" | "hash" | "actorMac" | "approvalReason" | "approvalMac",
  string
> & {
  iterations: number;
  content: Operation & { actorId: string };
};

test.each(vectors<Case>("proof"))("$name", async (vector) => {
  const pinCheck = { ...vector, keyVersion: 3 };
  expect(await keyFromPin("000000", pinCheck)).toBeUndefined();

  const { content } = vector;
  const signer = { id: content.actorId, displayName: "Manager", key: await keyFromPin(vector.pin, pinCheck) };
  const work = { ...content, actor: signer, approval: { approver: signer, reason: vector.approvalReason } };
  const { hash, operation } = await compose(work, vector.locationId, new Date(content.occurredAt));
  expect(hash).toBe(vector.hash);
  expect(operation.proof).toEqual({ keyVersion: 3, mac: vector.actorMac });
  expect(operation.approval?.proof).toEqual({ keyVersion: 3, mac: vector.approvalMac });
});

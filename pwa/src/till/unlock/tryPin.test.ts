import { assert, expect, test } from "vitest";
import { vectors } from "../../api/vectors";
import type { PinCheck, StaffMember } from "../../api/wire";
import { FakeDevice } from "../../sync/testing/FakeDevice";
import { tryPin } from "./tryPin";

const [vector] = vectors<Omit<PinCheck, "keyVersion"> & { pin: string }>("proof");
assert(vector);

const person = (id: string) =>
  ({
    id,
    displayName: id,
    role: "cashier",
    language: "en",
    grants: {},
    pin: { ...vector, keyVersion: 1 },
  }) as StaffMember;

test("five wrong PINs make that person wait, across a restart and longer each time, and nobody else", async () => {
  const device = new FakeDevice();
  const guess = async (pin: string, id = "manager") => tryPin(await device.open(), person(id), pin);
  for (let count = 0; count < 5; count++) {
    expect(await guess("000000")).toEqual({ refused: "wrong" });
  }
  expect(await guess(vector.pin)).toEqual({ refused: "throttled", seconds: 30 });
  expect(await guess(vector.pin, "cashier")).toHaveProperty("unlocked");

  device.server.time += 30_000;
  await guess("000000");
  expect(await guess(vector.pin)).toEqual({ refused: "throttled", seconds: 60 });
  device.server.time += 60_000;
  expect(await guess(vector.pin)).toHaveProperty("unlocked");
});

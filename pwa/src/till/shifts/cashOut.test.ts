import { assert, expect, test } from "vitest";
import { aBranch } from "../../sync/testing/samples";
import { openTill } from "../testing/openTill";
import { askAboutCashOut } from "./cashOut";
import { openShift, openShiftOf } from "./shift";

async function drawerWith(openingFloat: string, cashierMaxCashOut?: string) {
  const till = await openTill({ policy: { ...aBranch().policy, cashierMaxCashOut } });
  await openShift(till.engine, till.cashier, openingFloat);
  const shift = await openShiftOf(till.engine.db);
  assert(shift);
  const body = (amount: string) => ({ shiftId: shift.id, amount, reason: "Milk" });
  return {
    till,
    shift,
    asks: (amount: string) => askAboutCashOut(till, shift, amount),
    move: (amount: string) => till.engine.enqueue({ type: "shift.cash", actor: till.cashier, body: body(amount) }),
  };
}

test("500.00 out of a drawer that holds 50.00 needs a manager, and smaller tries then tell nothing", async () => {
  const { asks } = await drawerWith("50.00");
  expect([await asks("50.00"), await asks("500.00"), await asks("1.00")]).toEqual([false, true, true]);
});

test("a cashier's cash out adds up over the day, and cash put in restores none of it", async () => {
  const { till, asks, move } = await drawerWith("500", "100");
  await move("-60");
  await till.engine.syncOnce();
  await move("60");
  await move("-30");
  expect([await asks("10"), await asks("10.01")]).toEqual([false, true]);
});

test("a manager asks nobody", async () => {
  const { till, shift } = await drawerWith("50", "0");
  const cashier = { id: "manager", role: "store_manager" } as const;
  expect(await askAboutCashOut({ ...till, cashier }, shift, "500")).toBe(false);
});

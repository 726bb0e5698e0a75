import { describe, expect, test } from "vitest";
import { vectors } from "../api/vectors";
import type { Discount, Policy, Role } from "../api/wire";
import { type Account, creditStanding, type Standing } from "./creditPolicy";
import { type DiscountedLine, discountNeeds } from "./discountPolicy";
import { returnNeeds, voidNeeds } from "./voidPolicy";

describe("the discount policy", () => {
  type Case = Policy & { lines: DiscountedLine[]; discount?: Discount; needs: Role };
  test.each(vectors<Case>("discount"))("$name", (vector) => {
    expect(discountNeeds(vector, vector.lines, vector.discount)).toBe(vector.needs);
  });
});

describe("the credit policy", () => {
  test.each(vectors<Account & { credit: string; today: string; standing: Standing }>("credit"))("$name", (vector) => {
    expect(creditStanding(vector, vector.credit, vector.today)).toBe(vector.standing);
  });
});

describe("the void and return windows", () => {
  type Case = Policy & { soldAt: string; receivedAt: string; voidNeeds: Role; returnNeeds: Role };
  test.each(vectors<Case>("void"))("$name", (vector) => {
    expect(voidNeeds(vector, vector.soldAt, new Date(vector.receivedAt))).toBe(vector.voidNeeds);
    expect(returnNeeds(vector, vector.soldAt, new Date(vector.receivedAt))).toBe(vector.returnNeeds);
  });
});

import { expect, test } from "vitest";
import { decimal } from "../../../money/money";
import { withFate } from "./tally";

const TEN = decimal("10");

test("one damaged of ten leaves nine accepted, and a slip of the finger can be taken back", () => {
  const slip = withFate({ accepted: "10" }, "damaged", "12", TEN);
  expect(slip).toEqual({ accepted: "0", damaged: "12" });
  expect(withFate(slip, "damaged", "1", TEN)).toEqual({ accepted: "9", damaged: "1" });
});

test("in a part delivery, what was accepted stays as it was counted", () => {
  expect(withFate({ accepted: "6" }, "missing", "1", TEN)).toEqual({ accepted: "6", missing: "1" });
});

import { expect, test } from "vitest";
import { language } from "../../language/language";
import { causeIn } from "./causes";

test("the server's cause is said in the user's language, with its figures", () => {
  language.set("es");
  expect(causeIn("Must be from 0 to 3650.")).toBe("Debe estar entre 0 y 3650.");
  expect(causeIn("Must be something new.")).toBeUndefined();
});

import { expect, test } from "vitest";
import { language } from "../../../language/language";
import { causeIn } from "./causes";

test("the server's cause is said in the user's language, with its figures", () => {
  language.set("es");
  expect(causeIn("Must be from 0 to 3650.")).toBe("Debe estar entre 0 y 3650.");
  expect(causeIn("Must be something new.")).toBeUndefined();
});

test("a cause may hold a name, or figures of its own", () => {
  language.set("es");
  expect(causeIn("The file has no column called Price 2 (€).")).toBe(
    "El archivo no tiene ninguna columna llamada Price 2 (€).",
  );
  expect(causeIn("Must be an ISO 4217 code such as EUR.")).toBe("Debe ser un código ISO 4217, como EUR.");
  expect(causeIn("Must be one to three digits.")).toBe("Debe tener de una a tres cifras.");
});

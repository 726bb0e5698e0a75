import { describe, expect, test } from "vitest";
import { vectors } from "../api/vectors";
import { anItem } from "../sync/testing/samples";
import { Catalogue } from "./Catalogue";
import { contactFinder } from "./contactFinder";
import { searchText } from "./searchText";

interface Search {
  typed: string;
  stored: string;
  finds: boolean;
}

describe("text is folded as the server folds it", () => {
  test.each(vectors<{ text: string; folded: string }>("folding"))("$name", ({ text, folded }) => {
    expect(searchText(text)).toBe(folded);
  });
});

describe("an item or a person is found by name", () => {
  test.each(vectors<Search>("search"))("$name", ({ typed, stored, finds }) => {
    const catalogue = new Catalogue();
    catalogue.put(anItem({ name: stored, sku: "X" }));
    expect([catalogue.search(typed).length > 0, contactFinder(typed)({ name: stored })]).toEqual([finds, finds]);
  });
});

describe("a person is found by phone", () => {
  test.each(vectors<Search>("phone"))("$name", ({ typed, stored, finds }) => {
    expect(contactFinder(typed)({ name: "Ana", phone: stored })).toBe(finds);
  });
});

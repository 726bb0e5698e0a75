import { readFileSync } from "node:fs";
import { parse } from "acorn";
import { expect, test } from "vitest";
import { newerInScript, newerInStyles, OLDEST } from "./compatibility.ts";

test.for([
  ["Object.groupBy(rows,kindOf)", "Object.groupBy"],
  ["await window.Promise.withResolvers().promise", "Promise.withResolvers"],
  ["ids.union(others)", ".union()"],
  ["new CompressionStream(`gzip`)", "CompressionStream"],
  ["RegExp(`(?<!a)b`)", "lookbehind"],
] as const)("the build notices that %s would fail on an old iPad", ([code, name]) => {
  expect(newerInScript(code)).toContain(name);
});

test("the build notices styles that an old browser would drop", () => {
  const css = ".a:has(b){field-sizing:content;color:light-dark(red,tan);height:5svh}@starting-style{.a{opacity:0}}";
  expect(newerInStyles(css)).toEqual(["field-sizing", ":has", "@starting-style", "light-dark()", "svh"]);
});

test("what the oldest browsers have passes", () => {
  expect(newerInScript("Object.hasOwn(a,b)&&rows.findLast(c).at(-1)&&navigator.locks.request(d)")).toEqual([]);
  expect(newerInStyles("@layer a{.b:is(c){inset:0;width:min(1rem,2vw)}}")).toEqual([]);
});

test("any browser can read the notice for old ones, which names the oldest that work in each language", () => {
  const notice = readFileSync("public/browser-check.js", "utf8");
  expect(() => parse(notice, { ecmaVersion: 5 })).not.toThrow();
  const { chrome, firefox, safari, safari_ios } = OLDEST;
  const versions = new RegExp(`iPadOS ${safari_ios}, Safari ${safari}, .* Edge ${chrome}, .* Firefox ${firefox}`, "g");
  expect(notice.match(versions)).toHaveLength(2);
});

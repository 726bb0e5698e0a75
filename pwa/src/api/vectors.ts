import { readFileSync } from "node:fs";

/** The cases that Java and TypeScript both pass. For tests only. */
export function vectors<Case>(name: string): (Case & { name: string })[] {
  return JSON.parse(readFileSync(new URL(`../../../sync-protocol/vectors/${name}.json`, import.meta.url), "utf8"));
}

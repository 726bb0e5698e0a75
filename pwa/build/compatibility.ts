import { createRequire } from "node:module";
import type { CompatData, Identifier } from "@mdn/browser-compat-data";

/** The oldest browsers that Flux works in. `public/browser-check.js` turns away older ones. */
export const OLDEST = { chrome: 100, firefox: 115, safari: 15.4, safari_ios: 15.4 } as const;

type Browser = keyof typeof OLDEST;
const BROWSERS = Object.keys(OLDEST) as Browser[];

const data: CompatData = createRequire(import.meta.url)("@mdn/browser-compat-data");

/**
 * Built-ins that a script names and one of the oldest browsers lacks, by MDN's data. A bundle has no types, so a
 * method is known by its name alone, and passes if any old interface has one of that name. Options are not seen.
 */
export function newerInScript(code: string): string[] {
  const namesAfter = (pattern: RegExp) => new Set(Array.from(code.matchAll(pattern), ([, name]) => name));
  const paths = namesAfter(/(?<![\w$])(?=((?:[A-Z]\w+|navigator|crypto|document)\.\w+))/g);
  const globals = namesAfter(/(?:new |instanceof |extends )([A-Z]\w+)/g);
  const calls = namesAfter(/\.(\w+)\(/g);
  const { oldMembers, newPaths, newGlobals, newMethods } = scriptFeatures();
  return [
    ...newPaths.filter((path) => paths.has(path)),
    ...newGlobals.filter((name) => globals.has(name)),
    ...newMethods.filter((name) => calls.has(name) && !oldMembers.has(name)).map((name) => `.${name}()`),
    ...(/\(\?<[=!]/.test(code) ? ["lookbehind"] : []),
  ];
}

/** Properties, selectors, at-rules, functions and units that a style sheet names and one of the oldest browsers lacks. */
export function newerInStyles(css: string): string[] {
  const { properties, selectors, types, "at-rules": atRules } = data.css;
  const functions = [types, types?.color, types?.gradient].flatMap(newNamesIn);
  const found = [
    ...newNamesIn(properties).filter((name) => css.includes(`;${name}:`) || css.includes(`{${name}:`)),
    ...newNamesIn(selectors).flatMap((name) => css.match(new RegExp(`:${name}(?=[ ({,:.[>)])`)) ?? []),
    ...newNamesIn(atRules).flatMap((name) => css.match(new RegExp(`@${name}(?![\\w-])`)) ?? []),
    ...functions.flatMap((name) => (new RegExp(`[:,( ]${name}\\(`).test(css) ? `${name}()` : [])),
    ...(css.match(/(?<=\d)([dsl]v[hw]|cq[whib]|r?lh)\b/g) ?? []),
  ];
  return [...new Set(found)];
}

let knownScriptFeatures: ReturnType<typeof readScriptFeatures> | undefined;

function scriptFeatures() {
  knownScriptFeatures ??= readScriptFeatures();
  return knownScriptFeatures;
}

function readScriptFeatures() {
  const owners = [data.javascript.builtins, data.api].flatMap(childrenOf);
  const members = owners.flatMap(([owner, feature]) =>
    childrenOf(feature).map(([key, member]) => {
      const name = key.replace(/_static$/, "");
      const holder = ["Navigator", "Crypto", "Document"].includes(owner) ? owner.toLowerCase() : owner;
      // A new interface is caught where it is named. What only some browsers have even today is likelier a namesake.
      const isMethod = name === key && isOld(feature) && isSupportedBy(member, () => Number.MAX_VALUE);
      return { name, path: `${holder}.${name}`, isOld: isOld(member), isMethod };
    }),
  );
  const newMembers = members.filter((member) => !member.isOld);
  return {
    oldMembers: new Set(members.filter((member) => member.isOld).map(({ name }) => name)),
    newPaths: newMembers.map(({ path }) => path),
    newGlobals: owners.filter(([, feature]) => !isOld(feature)).map(([name]) => name),
    newMethods: [...new Set(newMembers.filter((member) => member.isMethod).map(({ name }) => name))],
  };
}

function childrenOf(feature: Identifier | undefined): [string, Identifier][] {
  return Object.entries(feature ?? {}).filter(([key]) => key !== "__compat") as [string, Identifier][];
}

function newNamesIn(group: Identifier | undefined): string[] {
  return childrenOf(group).flatMap(([name, feature]) => (isOld(feature) || name.startsWith("-") ? [] : name));
}

function isOld(feature: Identifier): boolean {
  return isSupportedBy(feature, (browser) => OLDEST[browser]);
}

/** A prefix counts, since the build adds those. */
function isSupportedBy({ __compat }: Identifier, versionOf: (browser: Browser) => number): boolean {
  return BROWSERS.every((browser) =>
    [__compat?.support[browser] ?? []].flat().some(({ version_added, flags }) => {
      return !flags && Number.parseFloat(String(version_added).replace("≤", "")) <= versionOf(browser);
    }),
  );
}

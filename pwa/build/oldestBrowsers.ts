import type { Plugin, UserConfig } from "vite";
import { newerInScript, newerInStyles, OLDEST } from "./compatibility.ts";

/** What the app names although one of the oldest browsers lacks it, under the reason why that does no harm. */
const ACCOUNTED_FOR = Object.values({
  suppliedInOlderBrowsersTs: [".toReversed()", ".toSorted()", ".toSpliced()", ".with()", "AbortSignal.timeout"],
  usedOnlyIfPresent: [
    ".databases()",
    ".estimate()",
    ".startViewTransition()",
    "navigator.connection",
    "navigator.serial",
    "navigator.share",
    "navigator.usb",
    "navigator.userAgentData",
    "navigator.vibrate",
    "Notification.permission",
    "Notification.requestPermission",
    "OffscreenCanvasRenderingContext2D",
    "Symbol.dispose",
    "TouchEvent",
    "VideoFrame",
  ],
  // Every browser that can reach such a printer has them.
  forDirectPrinters: ["Intl.Segmenter", ".Segmenter()", "OffscreenCanvas"],
  namesakesOfBuiltIns: [".drop()", ".grow()", ".resize()", ".take()", ".toArray()", ":left"],
  inAMessageOfReact: [".requestSubmit()"],
  inComponentsThatFluxDoesNotUse: ["translate"],
  givenAFallback: ["dvh", "color-mix()"],
  // Without these a screen is plainer, and a table on a phone scrolls sideways.
  onlyRefinements: [
    ":has",
    "@container",
    "@page",
    "container",
    "container-type",
    "content-visibility",
    "cqi",
    "forced-color-adjust",
    "lh",
    "mask-composite",
    "overscroll-behavior",
    "resize",
    "scrollbar-width",
    "text-box-edge",
    "text-box-trim",
    "text-wrap",
  ],
}).flat();

/** Chrome before 108 has no `dvh`, on which the height of the till and of every dialog depends. */
const viewportHeights: UserConfig["css"] = {
  postcss: {
    plugins: [
      {
        postcssPlugin: "vh-for-dvh",
        OnceExit(sheet, { AtRule }) {
          sheet.walkDecls((declaration) => {
            if (/\ddvh/.test(declaration.value)) {
              const fallback = declaration.clone({ value: declaration.value.replaceAll("dvh", "vh") });
              declaration.parent?.append(
                new AtRule({ name: "supports", params: "not (height: 1dvh)" }).append(fallback),
              );
            }
          });
        },
      },
    ],
  },
};

/** Compiles syntax for the oldest browsers, and fails the build on anything else that they lack, a library's too. */
export function oldestBrowsers(): Plugin {
  const { chrome, firefox, safari, safari_ios } = OLDEST;
  return {
    name: "oldest-browsers",
    apply: "build",
    config: () => ({
      css: viewportHeights,
      build: { target: [`chrome${chrome}`, `firefox${firefox}`, `safari${safari}`, `ios${safari_ios}`] },
    }),
    writeBundle(_options, bundle) {
      const unaccounted = Object.values(bundle).flatMap((file) => {
        const styles = file.type === "asset" && file.fileName.endsWith(".css") ? String(file.source) : "";
        const newer = file.type === "chunk" ? newerInScript(file.code) : styles ? newerInStyles(styles) : [];
        return newer.filter((name) => !ACCOUNTED_FOR.includes(name)).map((name) => `${name} in ${file.fileName}`);
      });
      if (unaccounted.length > 0) {
        const advice = "The oldest browsers lack these. Do without, or account for them in build/oldestBrowsers.ts:";
        this.error([advice, ...unaccounted].join("\n"));
      }
    },
  };
}

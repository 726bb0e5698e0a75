import type { Plugin } from "vite";

const STAND_IN = "\0no-scroll-area";

/**
 * Mantine's Modal imports ScrollArea only to ask whether it was given one, which in Flux it never is. That import
 * would bring ScrollArea and all of Floating UI into the till. Whatever else imports ScrollArea gets the real one.
 */
export function modalWithoutScrollArea(): Plugin {
  return {
    name: "modal-without-scroll-area",
    apply: "build",
    enforce: "pre",
    resolveId: {
      filter: { id: /\/ScrollArea\.mjs$/ },
      handler: (_source, importer) => (importer?.endsWith("/Modal/ModalRoot.mjs") ? STAND_IN : undefined),
    },
    load: {
      filter: { id: new RegExp(`^${STAND_IN}$`) },
      handler: () => "export const ScrollArea = { Autosize: {} };",
    },
  };
}

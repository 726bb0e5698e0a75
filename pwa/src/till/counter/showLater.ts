import type { ReactNode } from "react";
import { language } from "../../language/language";
import { Store } from "../../state/Store";
import { useStore } from "../../state/useStore";
import type { Till } from "../context";
import { frameStrings } from "../frame/strings";

type Later = typeof import("./laterDialogs");
export type LaterDialog = (dialogs: Later) => ReactNode;

const loaded = new Store<Later | undefined>(undefined);

export async function loadLater(): Promise<Later | undefined> {
  if (!loaded.get()) {
    loaded.set(await import("./laterDialogs").catch(() => undefined));
  }
  return loaded.get();
}

export function preloadLaterDialogs() {
  void loadLater();
}

/** For what a screen can do without until it has loaded. */
export function useLater(): Later | undefined {
  return useStore(loaded);
}

/** Loading fails only if the line dropped in the first seconds of a new till. Selling goes on regardless. */
export async function showLater({ show, notify }: Pick<Till, "show" | "notify">, dialog: LaterDialog) {
  const dialogs = await loadLater();
  if (dialogs) {
    show(dialog(dialogs));
  } else {
    notify(frameStrings.in(language.get())("notLoaded"), "problem");
  }
}

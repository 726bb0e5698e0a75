import type { ReactNode } from "react";
import { language } from "../../language/language";
import type { Till } from "../context";
import { frameStrings } from "../frame/strings";

export type LaterDialog = (dialogs: typeof import("./laterDialogs")) => ReactNode;

const load = () => import("./laterDialogs").catch(() => undefined);

export function preloadLaterDialogs() {
  void load();
}

/** Loading fails only if the line dropped in the first seconds of a new till. Selling goes on regardless. */
export async function showLater({ show, notify }: Pick<Till, "show" | "notify">, dialog: LaterDialog) {
  const dialogs = await load();
  if (dialogs) {
    show(dialog(dialogs));
  } else {
    notify(frameStrings.in(language.get())("notLoaded"), "problem");
  }
}

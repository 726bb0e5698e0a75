import { language } from "../../language/language";
import type { Till } from "../context";
import { counterStrings } from "../counter/strings";

/** A window of its own, which can be dragged to the screen that faces the customer. */
export function openDisplay({ close, notify }: Till) {
  close();
  if (!window.open("/display", "flux-display", "popup,width=1024,height=640")) {
    notify(counterStrings.in(language.get())("displayBlocked"), "problem");
  }
}

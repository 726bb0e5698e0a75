import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { SlipView } from "./SlipView";
import type { Slip } from "./slip";

let removeLastPaper: (() => void) | undefined;

/** The paper stays until the next one, because some browsers return from `print` before they have read the page. */
export function printInBrowser(slip: Slip) {
  removePaper();
  const paper = document.body.appendChild(document.createElement("div"));
  paper.className = "slip-paper";
  document.documentElement.classList.add("has-slip");
  const root = createRoot(paper);
  flushSync(() => root.render(<SlipView slip={slip} />));
  removeLastPaper = () => {
    root.unmount();
    paper.remove();
  };
  window.print();
}

/** For a slip that the browser's own menu must not be able to print again. */
export function removePaper() {
  removeLastPaper?.();
  removeLastPaper = undefined;
  document.documentElement.classList.remove("has-slip");
}

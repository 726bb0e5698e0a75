import { Notification } from "@mantine/core";
import { useEffect } from "react";
import { useStrings } from "../../../language/strings";
import { Store } from "../../../state/Store";
import { useStore } from "../../../state/useStore";
import { words } from "../words/words";
import classes from "./notices.module.css";

const COLOURS = { done: undefined, warning: "yellow", problem: "red" };
const SHOWN_MS = { done: 4_000, warning: 12_000, problem: 20_000 };

const notice = new Store<{ text: string; tone: keyof typeof COLOURS } | undefined>(undefined);
const dismiss = () => notice.set(undefined);

export function notify(text: string, tone: keyof typeof COLOURS = "done") {
  notice.set({ text, tone });
}

/** A complaint is about one attempt on one page, and must not outlive either. */
export function dismissProblem() {
  if (notice.get()?.tone === "problem") {
    dismiss();
  }
}

export function Notices() {
  const t = useStrings(words);
  const shown = useStore(notice);
  useEffect(() => {
    const timer = shown && setTimeout(dismiss, SHOWN_MS[shown.tone]);
    return () => clearTimeout(timer);
  }, [shown]);
  return (
    <div className={classes.notices} aria-live="polite">
      {shown && (
        <Notification
          color={COLOURS[shown.tone]}
          withBorder
          onClose={dismiss}
          closeButtonProps={{ "aria-label": t("close") }}
          role="status"
        >
          {shown.text}
        </Notification>
      )}
    </div>
  );
}

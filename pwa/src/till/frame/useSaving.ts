import { useRef, useState } from "react";
import { language } from "../../language/language";
import { isStorageLost } from "../../sync/ReopeningDatabase";
import { frameStrings } from "./strings";

/** Runs one write at a time, however often its button is pressed, and puts a failure into words. */
export function useSaving() {
  const isBusy = useRef(false);
  const [problem, setProblem] = useState<string>();

  async function save(write: () => unknown) {
    if (isBusy.current) {
      return;
    }
    isBusy.current = true;
    setProblem(undefined);
    try {
      await write();
    } catch (error) {
      setProblem(whyNotSaved(error));
    } finally {
      isBusy.current = false;
    }
  }

  return { save, problem };
}

export function whyNotSaved(error: unknown): string {
  const t = frameStrings.in(language.get());
  // Dexie reports a write that failed at commit as an abort, with the cause inside.
  const { name, message, inner } = error as Error & { inner?: Error };
  const names = [name, inner?.name];
  if (names.includes("QuotaExceededError")) {
    return t("notSavedFull");
  }
  if (isStorageLost(error)) {
    return t("notSavedLost");
  }
  return names.includes("ConstraintError") ? t("notSavedTwice") : t("notSaved", { problem: message });
}

import type { BodyOf, OperationType, Reason, Result } from "../../../api/wire";
import { keepStorage } from "../../../device/storageManager";
import { language } from "../../../language/language";
import { useStrings } from "../../../language/strings";
import { notify } from "../feedback/Notices";
import { Objection } from "../server/problems";
import { useOffice } from "../session/context";
import { reasonsInWords } from "../words/reasonsInWords";
import { words } from "../words/words";

/** The operation is safe in the outbox by now, so a weak signal need not keep anyone waiting. */
const PATIENCE_MS = 5_000;

/**
 * Posts a document through the outbox and tells the user how it went. It resolves with no `result` while the document
 * is still queued. A rejection is thrown, so that the form stays open with what was typed.
 */
export function usePost() {
  const t = useStrings(words);
  const { engine, user, formats } = useOffice();
  const inWords = (reasons: Reason[]) => reasonsInWords(reasons, language.get(), formats).join(" ");

  return async <Type extends OperationType>(type: Type, body: BodyOf<Type>, done: string) => {
    const { id } = await engine.enqueue({ type, body, actor: user });
    const late = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MS));
    const result: Result | undefined = await Promise.race([engine.outcomeOf(id), late]);
    if (!result) {
      // The browser must not clear this site to make room while it holds the only copy.
      void keepStorage();
      notify(t("queued"));
    } else if (result.outcome === "rejected") {
      await engine.dismiss(id);
      throw new Objection(inWords(result.reasons));
    } else if (result.outcome === "held") {
      notify(t("heldBecause", { reasons: inWords(result.reasons) }), "warning");
    } else {
      notify(`${done} ${inWords(result.flags)}`, result.flags.length > 0 ? "warning" : "done");
    }
    return { id, result };
  };
}

import type { BodyOf } from "../../../api/wire";
import { language } from "../../../language/language";
import { useStrings } from "../../../language/strings";
import { notify } from "../../kit/feedback/Notices";
import { useOffice } from "../../kit/session/context";
import { reasonsInWords } from "../../kit/words/reasonsInWords";
import { words } from "../../kit/words/words";
import { approvalStrings } from "./strings";

type Answer = Omit<BodyOf<"approval.decide">, "operationId">;

/** Gives one answer to many held operations. Each is a decision of its own, so one that is refused stops no other. */
export function useDecideAll() {
  const t = useStrings(approvalStrings);
  const w = useStrings(words);
  const { engine, user, formats } = useOffice();

  return async (operationIds: string[], answer: Answer) => {
    const ids: string[] = [];
    for (const operationId of operationIds) {
      ids.push((await engine.enqueue({ type: "approval.decide", body: { operationId, ...answer }, actor: user })).id);
    }
    const refused = [];
    for (const id of ids) {
      const result = await engine.outcomeOf(id);
      if (!result) {
        return notify(w("queued"));
      }
      if (result.outcome === "rejected") {
        await engine.dismiss(id);
      }
      if (result.outcome !== "applied") {
        refused.push(result.reasons);
      }
    }
    const decided = t("decidedMany", { count: ids.length - refused.length });
    if (refused.length === 0) {
      return notify(decided, "done");
    }
    const reasons = reasonsInWords(refused.flat(), language.get(), formats).join(" ");
    notify(`${decided} ${t("notDecided", { count: refused.length, reasons })}`, "warning");
  };
}

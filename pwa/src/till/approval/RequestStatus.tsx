import { Alert } from "@mantine/core";
import { useLiveQuery } from "dexie-react-hooks";
import { language } from "../../language/language";
import { reasonText } from "../../language/reasons";
import { useStrings } from "../../language/strings";
import { useTill } from "../context";
import { requestOf } from "./requests";
import { approvalStrings } from "./strings";

/** The answer to a request, which appears by itself when a manager gives it. */
export function RequestStatus({ requestId }: { requestId: string }) {
  const t = useStrings(approvalStrings);
  const { engine, formats } = useTill();
  const request = useLiveQuery(() => requestOf(engine, requestId), [engine, requestId]);
  if (!request) {
    return null;
  }
  const { decidedBy: name = "", note, reasons = [] } = request.result ?? {};
  const refusal = reasons.map((reason) => reasonText(reason, language.get(), formats)).join(" ");
  const { color, title } = {
    pending: { color: "yellow", title: t("waiting") },
    held: { color: "yellow", title: t("waiting") },
    applied: { color: undefined, title: t("approvedBy", { name }) },
    rejected: { color: "red", title: name ? t("declinedBy", { name }) : refusal },
  }[request.state];
  return (
    <Alert color={color} title={title} py="xs">
      {note}
    </Alert>
  );
}

import type { OperationType } from "../../../api/wire";
import { shopWords } from "../../../language/shopWords";
import { useStrings } from "../../../language/strings";
import { useOffice } from "../../kit/session/context";
import { EVERYTHING, type Webhook } from "./WebhookForm";
import { webhookStrings } from "./webhookStrings";

export function useWebhookFacts() {
  const t = useStrings(webhookStrings);
  const shop = useStrings(shopWords);
  const { branches } = useOffice();
  return {
    eventsOf: ({ events }: Webhook) =>
      events.includes(EVERYTHING) ? t("everything") : events.map((type) => shop(type as OperationType)).join(", "),
    branchOf: ({ locationId }: Webhook) => branches.find(({ id }) => id === locationId)?.name ?? t("everyBranch"),
  };
}

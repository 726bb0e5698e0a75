import { useStrings } from "../../../language/strings";
import { Tag } from "../../kit/frame/Tag";
import type { Webhook } from "./WebhookForm";
import { webhookStrings } from "./webhookStrings";

export function WebhookStanding({ webhook: { active, waiting, failed } }: { webhook: Webhook }) {
  const t = useStrings(webhookStrings);
  return (
    <span>
      {!active && <Tag>{t("off")}</Tag>} {active && waiting + failed === 0 && <Tag tone="good">{t("working")}</Tag>}{" "}
      {waiting > 0 && <Tag tone="warning">{t("waitingCount", { count: waiting })}</Tag>}{" "}
      {failed > 0 && <Tag tone="bad">{t("failedCount", { count: failed })}</Tag>}
    </span>
  );
}

import { Plus, Webhook } from "lucide-react";
import { useStrings } from "../../../language/strings";
import { usePages } from "../../kit/data/queries";
import { Empty } from "../../kit/feedback/Empty";
import { DialogButton } from "../../kit/forms/DialogButton";
import { Card } from "../../kit/frame/Page";
import { PagedTable } from "../../kit/tables/PagedTable";
import { words } from "../../kit/words/words";
import { useWebhookFacts } from "./useWebhookFacts";
import { WebhookForm } from "./WebhookForm";
import { WebhookStanding } from "./WebhookStanding";
import { webhookStrings } from "./webhookStrings";

export function WebhooksCard() {
  const t = useStrings(webhookStrings);
  const w = useStrings(words);
  const webhooks = usePages("/webhooks");
  const { eventsOf, branchOf } = useWebhookFacts();
  return (
    <Card
      title={t("webhooks")}
      actions={
        <DialogButton label={t("add")} icon={Plus} wide>
          <WebhookForm />
        </DialogButton>
      }
    >
      <PagedTable
        pages={webhooks}
        link={({ id }) => `/office/integrations/webhooks/${id}`}
        empty={<Empty icon={Webhook} title={t("empty")} hint={t("emptyHint")} />}
        columns={[
          { title: w("name"), cell: ({ name }) => name },
          { title: t("events"), cell: eventsOf },
          { title: w("branch"), cell: branchOf },
          { title: w("status"), cell: (webhook) => <WebhookStanding webhook={webhook} /> },
        ]}
      />
    </Card>
  );
}

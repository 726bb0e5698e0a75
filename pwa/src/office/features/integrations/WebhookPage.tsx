import { Pencil, Trash2 } from "lucide-react";
import { useLocation } from "wouter";
import { useStrings } from "../../../language/strings";
import { useRead } from "../../kit/data/queries";
import { Loaded } from "../../kit/feedback/Loaded";
import { ConfirmButton } from "../../kit/forms/ConfirmButton";
import { DialogButton } from "../../kit/forms/DialogButton";
import { Facts } from "../../kit/frame/Facts";
import { Card, Page } from "../../kit/frame/Page";
import { useOffice } from "../../kit/session/context";
import { sectionNames } from "../../kit/words/sectionNames";
import { words } from "../../kit/words/words";
import { useWebhookFacts } from "./useWebhookFacts";
import { type Webhook, WebhookForm } from "./WebhookForm";
import { WebhookLog } from "./WebhookLog";
import { WebhookStanding } from "./WebhookStanding";
import { webhookStrings } from "./webhookStrings";

const LIST = "/office/integrations";

export default function WebhookPage({ id }: { id: string }) {
  const webhook = useRead("/webhooks/{id}", { id });
  return <Loaded query={webhook}>{(found) => <OneWebhook webhook={found} />}</Loaded>;
}

function OneWebhook({ webhook }: { webhook: Webhook }) {
  const t = useStrings(webhookStrings);
  const w = useStrings(words);
  const names = useStrings(sectionNames);
  const { eventsOf, branchOf } = useWebhookFacts();
  const { api } = useOffice();
  const [, navigate] = useLocation();
  const { id, name, url } = webhook;

  return (
    <Page
      title={name}
      tag={<WebhookStanding webhook={webhook} />}
      lead={<span style={{ overflowWrap: "anywhere" }}>{url}</span>}
      parent={{ label: names("integrations"), to: LIST }}
      actions={
        <>
          <ConfirmButton
            label={w("remove")}
            icon={Trash2}
            title={t("removeTitle", { name })}
            warning={t("removeWarning")}
            onConfirm={() => api.delete("/webhooks/{id}", { id }).then(() => navigate(LIST))}
          />
          <DialogButton label={w("edit")} title={name} icon={Pencil} wide>
            <WebhookForm webhook={webhook} />
          </DialogButton>
        </>
      }
    >
      <Card>
        <Facts
          facts={[
            [t("events"), eventsOf(webhook)],
            [w("branch"), branchOf(webhook)],
          ]}
        />
      </Card>
      <WebhookLog webhook={webhook} />
    </Page>
  );
}

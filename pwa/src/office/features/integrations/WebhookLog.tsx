import { Text } from "@mantine/core";
import { Send } from "lucide-react";
import { useEffect } from "react";
import type { OperationType, Schemas } from "../../../api/wire";
import { shopWords } from "../../../language/shopWords";
import { useStrings } from "../../../language/strings";
import { usePages } from "../../kit/data/queries";
import { Empty } from "../../kit/feedback/Empty";
import { notify } from "../../kit/feedback/Notices";
import { ChoiceFilter, FilterBar } from "../../kit/filters/Filters";
import { oneOf, useFilters, withFilters } from "../../kit/filters/useFilters";
import { ActionButton } from "../../kit/forms/ActionButton";
import { documentAddress } from "../../kit/frame/addresses";
import { Named } from "../../kit/frame/Named";
import { Card } from "../../kit/frame/Page";
import { Tag } from "../../kit/frame/Tag";
import { refreshLive } from "../../kit/server/refresh";
import { useOffice } from "../../kit/session/context";
import { PagedTable } from "../../kit/tables/PagedTable";
import { words } from "../../kit/words/words";
import type { Webhook } from "./WebhookForm";
import { webhookStrings } from "./webhookStrings";

type Delivery = Schemas["WebhookDelivery"];

const STATES = ["waiting", "delivered", "failed"] as const;
const TONES = { waiting: "warning", delivered: "good", failed: "bad" } as const;
const GONE = 410;
const REFRESH_MS = 2_000;

export function WebhookLog({ webhook }: { webhook: Webhook }) {
  const t = useStrings(webhookStrings);
  const w = useStrings(words);
  const shop = useStrings(shopWords);
  const { api, branches, formats } = useOffice();
  const [filters] = useFilters();
  const webhookId = webhook.id;
  const deliveries = usePages("/webhooks/{webhookId}/deliveries", { webhookId, state: oneOf(STATES, filters.state) });
  const isSending = webhook.waiting > 0 || !!deliveries.data?.some(({ state }) => state === "waiting");

  // A delivery changes nothing in the branch, so nothing else would say that it has ended.
  useEffect(() => {
    const timer = isSending ? setInterval(refreshLive, REFRESH_MS) : undefined;
    return () => clearInterval(timer);
  }, [isSending]);

  const branchOf = ({ locationId }: Delivery) =>
    branches.length > 1 && !webhook.locationId && branches.find(({ id }) => id === locationId)?.name;

  async function resendFailed() {
    notify(t("resent", await api.post("/webhooks/{webhookId}/deliveries/resend", { webhookId })));
  }

  return (
    <>
      <FilterBar>
        <ChoiceFilter name="state" label={w("status")} choices={STATES.map((value) => ({ value, label: t(value) }))} />
      </FilterBar>
      <Card
        title={t("log")}
        actions={
          webhook.active &&
          (webhook.failed > 0 || deliveries.data?.some(({ failure }) => failure)) && (
            <ActionButton variant="default" action={resendFailed}>
              {t("resendFailed")}
            </ActionButton>
          )
        }
      >
        <PagedTable
          pages={deliveries}
          link={addressOf}
          empty={<Empty icon={Send} title={t("logEmpty")} hint={t("logEmptyHint")} />}
          columns={[
            {
              title: w("document"),
              cell: (row) => <Named name={shop(row.type as OperationType)} details={[row.label, branchOf(row)]} />,
            },
            { title: w("status"), cell: (row) => <Outcome delivery={row} /> },
            {
              title: t("lastTry"),
              unbroken: true,
              cell: ({ attemptedAt }) => attemptedAt && formats.dateTime(attemptedAt),
            },
            { title: t("tries"), numeric: true, cell: (row) => row.attempts },
          ]}
          actions={
            webhook.active &&
            (({ id }) => (
              <ActionButton
                variant="subtle"
                size="compact-sm"
                action={() => api.post("/webhooks/{webhookId}/deliveries/{id}/resend", { webhookId, id })}
              >
                {t("resend")}
              </ActionButton>
            ))
          }
        />
      </Card>
    </>
  );
}

function addressOf({ type, documentId, locationId }: Delivery) {
  const address = documentAddress(type, documentId);
  return address && withFilters(address, { branch: locationId });
}

function Outcome({ delivery: { state, failure, status = 0, nextAttemptAt } }: { delivery: Delivery }) {
  const t = useStrings(webhookStrings);
  const { formats } = useOffice();
  return (
    <div>
      <Tag tone={TONES[state]}>{t(state)}</Tag>
      {failure && (
        <Text size="sm" c="dimmed">
          {t(meaningOf(status) ?? failure, { status })}{" "}
          {nextAttemptAt && t("nextTry", { time: formats.dateTime(nextAttemptAt) })}
        </Text>
      )}
    </div>
  );
}

/** The answers that ask something of the Owner. */
function meaningOf(status: number) {
  if (status === GONE) {
    return "gone";
  }
  return status >= 300 && status < 400 ? "redirected" : undefined;
}

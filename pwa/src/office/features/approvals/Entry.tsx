import { Alert, Group, Paper, Stack, Text, Title } from "@mantine/core";
import type { OperationType } from "../../../api/wire";
import { language } from "../../../language/language";
import { shopWords } from "../../../language/shopWords";
import { useStrings } from "../../../language/strings";
import { documentAddress } from "../../kit/frame/addresses";
import { Tag } from "../../kit/frame/Tag";
import { To } from "../../kit/frame/To";
import { useOffice } from "../../kit/session/context";
import { reasonsInWords } from "../../kit/words/reasonsInWords";
import { contentsOf } from "./contents";
import { Decision } from "./Decision";
import { Document } from "./Document";
import type { InboxEntry } from "./inbox";
import { ReviewButton } from "./ReviewButton";
import { approvalStrings } from "./strings";

/** One held, flagged or decided operation: why it is here, all that it says, and what can be done about it. */
export function Entry({ entry }: { entry: InboxEntry }) {
  const t = useStrings(approvalStrings);
  const shop = useStrings(shopWords);
  const { formats, can } = useOffice();
  const { id, state, flags, seenBy } = entry;
  const kind = shop(entry.type as OperationType);
  const address = state === "applied" ? documentAddress(entry.type, id) : undefined;
  const corrected = entry.corrections.map(({ from, to }) => [from, entry.names[to]]);
  const reasons = reasonsInWords([...entry.reasons, ...flags], language.get(), formats);
  const awaitsReview = flags.length > 0 && state === "applied" && !seenBy;
  return (
    <Paper component="article" withBorder aria-label={kind}>
      <Stack gap="xs" px="md" pt="md">
        <div>
          <Group justify="space-between" gap="0 16px">
            <Title order={2} size="h4">
              {address ? <To href={address}>{kind}</To> : kind}
            </Title>
            {entry.total && (
              <Text fz="h4" fw={650}>
                {formats.money(entry.total)}
              </Text>
            )}
          </Group>
          <Text size="sm" c="dimmed">
            {[entry.actor.name, entry.tillName, formats.dateTime(entry.occurredAt)].filter(Boolean).join(" · ")}
          </Text>
        </div>
        {reasons.length > 0 && (
          <Alert role="note" color={state === "held" || awaitsReview ? "yellow" : "gray"} py="xs">
            {reasons.map((reason) => (
              <div key={reason}>{reason}</div>
            ))}
          </Alert>
        )}
      </Stack>
      <Document
        isHeld={entry.state === "held"}
        contents={contentsOf(entry.body)}
        names={{ ...entry.names, ...Object.fromEntries(corrected) }}
      />
      <Stack gap="xs" px="md" pb="md">
        <Verdict entry={entry} />
        {seenBy && <Text size="sm">{t("reviewedBy", { name: seenBy })}</Text>}
        {can("decide_approval") && state === "held" && <Decision entry={entry} />}
        {can("decide_approval") && awaitsReview && (
          <Group justify="flex-end">
            <ReviewButton entries={[entry]} label={t("reviewed")} />
          </Group>
        )}
      </Stack>
    </Paper>
  );
}

function Verdict({ entry: { state, signoff, aftermath } }: { entry: InboxEntry }) {
  const t = useStrings(approvalStrings);
  const { formats } = useOffice();
  if (!signoff || state === "held") {
    return null;
  }
  const remarks = [
    signoff.note,
    aftermath?.goodsReturned === false && t("goodsLost"),
    aftermath?.moneyReturned === false && t("moneyLost"),
  ];
  return (
    <div>
      <Group gap="xs">
        <Tag tone={state === "applied" ? "good" : state === "declined" ? "bad" : "quiet"}>
          {t(state === "declined" ? "declinedBy" : state, signoff.by)}
        </Tag>
        <Text size="sm" c="dimmed">
          {state === "applied" && `${t(signoff.way)} · `}
          {formats.dateTime(signoff.at)}
        </Text>
      </Group>
      <Text size="sm" mt={4} style={{ overflowWrap: "anywhere" }}>
        {remarks.filter(Boolean).join(" · ")}
      </Text>
    </div>
  );
}

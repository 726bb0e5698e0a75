import { Alert, Button, Group, Progress, Stack, Text, Title } from "@mantine/core";
import { useLiveQuery } from "dexie-react-hooks";
import type { Formats } from "../language/format";
import { useStrings } from "../language/strings";
import { useStore } from "../state/useStore";
import type { SyncEngine } from "../sync/SyncEngine";
import { OutboxRow } from "./OutboxRow";
import { saveWorkToFile } from "./saveWorkToFile";
import { syncStrings } from "./strings";

const MOST_ROWS = 50;

interface Props {
  engine: SyncEngine;
  formats: Formats;
}

/** Each unsent, held or rejected operation of this device, in words. */
export function SyncScreen({ engine, formats }: Props) {
  const t = useStrings(syncStrings);
  const { link, lastError = "", lastContactAt, pending, backlog } = useStore(engine.status);
  const isTrouble = link === "unauthorised" || link === "failing";
  const progress = t("progress", {
    sent: formats.quantity(`${backlog - pending}`),
    total: formats.quantity(`${backlog}`),
  });
  return (
    <Stack>
      <Alert color={isTrouble ? "red" : link === "online" ? undefined : "gray"} role="note">
        {link === "failing" ? t("failingHelp", { problem: lastError }) : t(`${link}Help`)}
        {lastContactAt && link !== "online" && <div>{t("lastContact", { time: formats.dateTime(lastContactAt) })}</div>}
      </Alert>
      {backlog > pending && (
        <Stack gap={4}>
          <Progress value={(100 * (backlog - pending)) / backlog} aria-label={progress} />
          <Text size="sm">{progress}</Text>
        </Stack>
      )}
      <Section engine={engine} formats={formats} state="rejected" />
      <Section engine={engine} formats={formats} state="held" />
      <Section engine={engine} formats={formats} state="pending" />
      <Group>
        <Button size="md" variant="default" onClick={() => engine.wake()}>
          {t("sendNow")}
        </Button>
        <Button
          size="md"
          variant={link === "unauthorised" ? "filled" : "default"}
          onClick={() => saveWorkToFile(engine)}
        >
          {t("saveFile")}
        </Button>
      </Group>
    </Stack>
  );
}

function Section({ engine, formats, state }: Props & { state: "pending" | "held" | "rejected" }) {
  const t = useStrings(syncStrings);
  const count = useStore(engine.status)[state];
  const entries = useLiveQuery(() => {
    const shown = engine.outbox.inState(state).filter((entry) => !entry.dismissed);
    return shown.limit(MOST_ROWS).toArray();
  }, [engine, state]);
  if (!entries?.length) {
    return null;
  }
  return (
    <Stack component="section" gap="xs" aria-label={t(`${state}Title`)}>
      <Title order={2} size="h5">
        {t(`${state}Title`)}
      </Title>
      {entries.map((entry) => (
        <OutboxRow key={entry.id} entry={entry} formats={formats} onDismiss={() => engine.dismiss(entry.id)} />
      ))}
      {count > MOST_ROWS && <Text c="dimmed">{t("more", { count: count - MOST_ROWS })}</Text>}
    </Stack>
  );
}

import { Checkbox, Group, Text, TextInput } from "@mantine/core";
import { useLiveQuery } from "dexie-react-hooks";
import { useState } from "react";
import { limits } from "../../../api/limits";
import { useStrings } from "../../../language/strings";
import { decimal } from "../../../money/money";
import { atLeast } from "../../../policy/roles";
import { useStore } from "../../../state/useStore";
import { usePost } from "../../kit/data/usePost";
import { ActionButton } from "../../kit/forms/ActionButton";
import { DialogButton } from "../../kit/forms/DialogButton";
import { Form } from "../../kit/forms/Form";
import { useForm } from "../../kit/forms/useForm";
import { useOffice } from "../../kit/session/context";
import { words } from "../../kit/words/words";
import { Correction, type Known } from "./Correction";
import { contentsOf, strangersIn } from "./contents";
import type { InboxEntry } from "./inbox";
import { approvalStrings } from "./strings";

export function Decision({ entry }: { entry: InboxEntry }) {
  const t = useStrings(approvalStrings);
  const { user, engine } = useOffice();
  const post = usePost();
  const [meant, setMeant] = useState<Record<string, Known | undefined>>({});
  const strangers = strangersIn(contentsOf(entry.body), entry.names);
  const corrections = strangers.flatMap(({ id }) => (meant[id] ? { from: id, to: meant[id].id } : []));
  const hasRank = atLeast(user.role, entry.needs ?? "store_manager");
  const isQueued = useLiveQuery(async () => {
    const decisions = await engine.db.entriesOf("approval.decide");
    return decisions.some(({ state, operation }) => state === "pending" && operation.body.operationId === entry.id);
  }, [engine, entry.id]);
  const isOffline = useStore(engine.status).link !== "online";

  if (isQueued && isOffline) {
    return <Text size="sm">{t("answerQueued")}</Text>;
  }
  const approve = () =>
    post("approval.decide", { operationId: entry.id, decision: "approve", corrections }, t("approved"));
  return (
    <>
      {hasRank &&
        !entry.waitsFor &&
        strangers.map((stranger) => (
          <Correction
            key={stranger.id}
            stranger={stranger}
            value={meant[stranger.id]}
            onChange={(known) => setMeant({ ...meant, [stranger.id]: known })}
          />
        ))}
      <Group justify="flex-end" gap="sm">
        {!hasRank && (
          <Text size="sm" mr="auto">
            {t("needsOwner")}
          </Text>
        )}
        <DialogButton label={t("decline")}>
          <DeclineForm entry={entry} />
        </DialogButton>
        {hasRank && !entry.waitsFor && (
          <ActionButton action={approve} disabled={corrections.length < strangers.length} miw={120}>
            {t("approve")}
          </ActionButton>
        )}
      </Group>
    </>
  );
}

/** How to ask whether the goods went back, for the kinds that move any. */
const GOODS_QUESTIONS: Record<string, "goodsReturned" | "goodsKept" | "swappedBack"> = {
  "sale.post": "goodsReturned",
  "sale.exchange": "swappedBack",
  "sale.return": "goodsKept",
  "return.unreceipted": "goodsKept",
  "sale.void": "goodsKept",
};

/** How to ask whether the money went back, if any changed hands. */
function moneyQuestionOf({ type, total = "0" }: InboxEntry) {
  switch (type) {
    case "sale.post":
    case "account.payment":
      return "moneyReturned";
    case "sale.exchange":
      if (decimal(total).eq(0)) {
        return undefined;
      }
      return decimal(total).lt(0) ? "moneyRecovered" : "moneyReturned";
    case "sale.return":
    case "return.unreceipted":
    case "sale.void":
    case "account.reverse":
      return "moneyRecovered";
    case "supplier.payment":
      // Only cash from a drawer is below zero.
      return decimal(total).lt(0) ? "cashRecovered" : undefined;
    case "shift.cash":
      return decimal(total).lt(0) ? "cashRecovered" : "moneyReturned";
    default:
      return undefined;
  }
}

function DeclineForm({ entry }: { entry: InboxEntry }) {
  const t = useStrings(approvalStrings);
  const w = useStrings(words);
  const post = usePost();
  const form = useForm({ note: "", goodsReturned: true, moneyReturned: true });
  const goodsQuestion = GOODS_QUESTIONS[entry.type];
  const moneyQuestion = moneyQuestionOf(entry);
  const decline = (answer: typeof form.values) =>
    post("approval.decide", { operationId: entry.id, decision: "decline", ...answer }, t("declined"));
  return (
    <Form form={form} onSubmit={decline} submitLabel={t("decline")} danger>
      <TextInput label={w("reason")} required maxLength={limits.noteLength} data-autofocus {...form.text("note")} />
      {goodsQuestion && <Checkbox label={t(goodsQuestion)} {...form.check("goodsReturned")} />}
      {moneyQuestion && <Checkbox label={t(moneyQuestion)} {...form.check("moneyReturned")} />}
      {(goodsQuestion || moneyQuestion) && (
        <Text size="sm" c="dimmed">
          {t("lossHelp")}
        </Text>
      )}
    </Form>
  );
}

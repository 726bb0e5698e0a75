import { Checkbox, Divider, SegmentedControl, Text, TextInput } from "@mantine/core";
import { limits } from "../../../api/limits";
import type { OperationType } from "../../../api/wire";
import { language } from "../../../language/language";
import { shopWords } from "../../../language/shopWords";
import { useStrings } from "../../../language/strings";
import { sum } from "../../../money/money";
import { useRead } from "../../kit/data/queries";
import { Loaded } from "../../kit/feedback/Loaded";
import { Form } from "../../kit/forms/Form";
import { useForm } from "../../kit/forms/useForm";
import { Objection } from "../../kit/server/problems";
import { useOffice } from "../../kit/session/context";
import { reasonsInWords } from "../../kit/words/reasonsInWords";
import { words } from "../../kit/words/words";
import { type Alike, groupAlike } from "./alike";
import type { InboxEntry } from "./inbox";
import { approvalStrings } from "./strings";
import { useDecideAll } from "./useDecideAll";

const MOST_AT_ONCE = 500;

/** Decides many held operations at once, such as the sales of a till that was long offline. */
export function DecideManyForm() {
  const t = useStrings(approvalStrings);
  const { user } = useOffice();
  const held = useRead("L/reviews", { list: "held", limit: MOST_AT_ONCE }, { live: false });
  return (
    <Loaded query={held}>
      {({ data }) => {
        const groups = groupAlike(data, user.role);
        return groups.length > 0 ? <Choice groups={groups} outOf={data.length} /> : <Text>{t("noneToDecide")}</Text>;
      }}
    </Loaded>
  );
}

function Choice({ groups, outOf }: { groups: Alike<InboxEntry>[]; outOf: number }) {
  const t = useStrings(approvalStrings);
  const w = useStrings(words);
  const shop = useStrings(shopWords);
  const { formats } = useOffice();
  const decideAll = useDecideAll();
  const form = useForm({ ids: new Set<string>(), decision: "approve" as "approve" | "decline", note: "" });
  const { ids, decision, note } = form.values;
  const all = groups.flatMap(({ entries }) => entries);
  // What is ticked is kept by id, so nothing that arrives meanwhile is decided unseen.
  const chosen = all.filter(({ id }) => ids.has(id)).map(({ id }) => id);
  const declines = decision === "decline";

  function tickFor(entries: InboxEntry[]) {
    const checked = entries.every(({ id }) => ids.has(id));
    const these = new Set(entries.map(({ id }) => id));
    return {
      checked,
      indeterminate: !checked && entries.some(({ id }) => ids.has(id)),
      onChange: () =>
        form.set({ ids: new Set(checked ? [...ids].filter((id) => !these.has(id)) : [...ids, ...these]) }),
    };
  }

  function titleOf({ first, entries }: Alike<InboxEntry>) {
    const total = first.total && t("inAll", { total: formats.money(sum(entries, (entry) => entry.total ?? "0")) });
    return [`${entries.length} × ${shop(first.type as OperationType)}`, total].filter(Boolean).join(" · ");
  }

  async function decide() {
    if (chosen.length === 0) {
      throw new Objection(t("chooseSome"));
    }
    await decideAll(chosen, { decision, note });
  }

  return (
    <Form
      form={form}
      onSubmit={decide}
      submitLabel={chosen.length > 0 ? t(`${decision}Many`, { count: chosen.length }) : t(decision)}
      danger={declines}
    >
      {groups.length > 1 && <Checkbox label={t("chooseAll")} fw={600} {...tickFor(all)} />}
      {groups.map((group) => (
        <Checkbox
          key={group.key}
          label={titleOf(group)}
          description={reasonsInWords(group.first.reasons, language.get(), formats).join(" ")}
          {...tickFor(group.entries)}
        />
      ))}
      {all.length < outOf && (
        <Text size="sm" c="dimmed">
          {t("leftOut")}
        </Text>
      )}
      <Divider />
      <SegmentedControl
        aria-label={t("decision")}
        data={(["approve", "decline"] as const).map((value) => ({ value, label: t(value) }))}
        value={decision}
        onChange={(value) => form.set({ decision: value })}
      />
      <TextInput
        label={w(declines ? "reason" : "note")}
        description={declines && t("declineManyHelp")}
        required={declines}
        maxLength={limits.noteLength}
        {...form.text("note")}
      />
    </Form>
  );
}

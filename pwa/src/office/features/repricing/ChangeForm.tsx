import { Checkbox, NativeSelect, type NativeSelectProps, SimpleGrid } from "@mantine/core";
import { use, useState } from "react";
import { v7 as uuidv7 } from "uuid";
import type { Branch, Item, Schemas } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import { useNamed } from "../../kit/data/useCopy";
import { notify } from "../../kit/feedback/Notices";
import { choicesOf } from "../../kit/filters/Filters";
import { CloseDialog } from "../../kit/forms/Dialog";
import { Form } from "../../kit/forms/Form";
import { useForm } from "../../kit/forms/useForm";
import { Objection } from "../../kit/server/problems";
import { useOffice } from "../../kit/session/context";
import { useOtherBranches } from "../../kit/session/useOtherBranches";
import { words } from "../../kit/words/words";
import { StartField } from "../items/StartField";
import { itemStrings } from "../items/strings";
import { useTaxChoices } from "../taxes/useTaxChoices";
import { ChangePreview } from "./ChangePreview";
import { editOf, isInMoney, mayWait, SUBJECTS, type Typed } from "./edit";
import { PriceFields } from "./PriceFields";
import { repricingStrings } from "./strings";
import type { Chosen } from "./useSelection";

interface Props {
  chosen: Chosen;
  /** The one item that is chosen, on its own page. */
  item?: Item;
  areArchived?: boolean;
  startsAt?: string;
  onDone?(): void;
}

/** Its button previews, and only once the preview is of what is typed does it make the change. */
export function ChangeForm({ chosen, item, areArchived, startsAt, onDone }: Props) {
  const t = useStrings(repricingStrings);
  const { api, branch } = useOffice();
  const close = use(CloseDialog);
  const reachable = [branch, ...useOtherBranches()];
  // One id for as long as the dialog is open, so that pressing again after a lost answer changes nothing twice.
  const [id] = useState(() => uuidv7());
  const [previewed, setPreviewed] = useState<{ request: string; outcomes: Schemas["ChangeOutcome"][] }>();
  const form = useForm<Typed>({
    subject: areArchived ? "restore" : "price",
    way: item ? "to" : "upPercent",
    figure: undefined,
    ending: "",
    packPrices: {},
    taxRate: "",
    categoryId: "",
    startsAt,
    locationIds: reachable.map((each) => each.id),
  });
  const typed = form.values;
  const fits = (other: Branch) => !isInMoney(typed) || other.currency === branch.currency;
  const locationIds = reachable
    .filter((each) => fits(each) && typed.locationIds.includes(each.id))
    .map((each) => each.id);
  const body = {
    id,
    ...chosen,
    edit: editOf(typed),
    startsAt: mayWait(typed) ? typed.startsAt : undefined,
    locationIds,
  };
  const request = JSON.stringify(body);
  const outcomes = previewed?.request === request ? previewed.outcomes : undefined;
  const count = Math.max(0, ...(outcomes ?? []).map(({ counts }) => counts.changed));

  async function submit() {
    if (locationIds.length === 0) {
      throw new Objection(t("noBranch"));
    }
    const answer = await api.post("L/item-changes", { dryRun: count === 0, body });
    if (count === 0) {
      setPreviewed({ request, outcomes: answer.branches });
      return;
    }
    const waiting = answer.branches.filter(({ unfinished }) => unfinished).map(({ branchName }) => branchName);
    const done = t(body.startsAt ? "scheduled" : "changed");
    notify(waiting.length > 0 ? `${done} ${t("notYetIn", { names: waiting.join(", ") })}` : done);
    close?.();
    onDone?.();
  }

  const subjects = SUBJECTS.filter((subject) => subject !== (areArchived ? "archive" : "restore"));
  const confirm = t(body.startsAt ? "schedule" : "apply");
  return (
    // The preview must not close the dialog, as a form that has saved does.
    <CloseDialog value={undefined}>
      <Form form={form} onSubmit={submit} submitLabel={count > 0 ? confirm : t("preview")}>
        <NativeSelect
          label={t("subject")}
          data={subjects.slice(0, item ? 2 : undefined).map((value) => ({ value, label: t(value) }))}
          {...form.text("subject")}
        />
        {typed.subject === "price" && <PriceFields form={form} packs={item?.packs ?? []} />}
        {typed.subject === "tax" && <RateField {...form.text("taxRate")} />}
        {typed.subject === "category" && <CategoryField {...form.text("categoryId")} />}
        {mayWait(typed) && <StartField {...form.value("startsAt")} />}
        {reachable.length > 1 && (
          <Checkbox.Group label={t("branches")} value={locationIds} onChange={(ids) => form.set({ locationIds: ids })}>
            <SimpleGrid cols={{ base: 1, xs: 3 }} spacing="xs" mt={6}>
              {reachable.map((each) => (
                <Checkbox
                  key={each.id}
                  value={each.id}
                  label={each.name}
                  disabled={!fits(each)}
                  description={!fits(each) && t("otherCurrency")}
                />
              ))}
            </SimpleGrid>
          </Checkbox.Group>
        )}
        {outcomes && <ChangePreview outcomes={outcomes} subject={typed.subject} />}
      </Form>
    </CloseDialog>
  );
}

function RateField(select: NativeSelectProps) {
  const i = useStrings(itemStrings);
  const w = useStrings(words);
  const choices = useTaxChoices().choices();
  return (
    <NativeSelect label={i("taxRate")} required data={[{ value: "", label: w("choose") }, ...choices]} {...select} />
  );
}

function CategoryField(select: NativeSelectProps) {
  const w = useStrings(words);
  const choices = choicesOf(useNamed("categories").inUse);
  return <NativeSelect label={w("category")} data={[{ value: "", label: w("noCategory") }, ...choices]} {...select} />;
}

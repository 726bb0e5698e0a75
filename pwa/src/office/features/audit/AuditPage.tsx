import { Text, VisuallyHidden } from "@mantine/core";
import { ScrollText } from "lucide-react";
import type { OperationType, Schemas } from "../../../api/wire";
import { language } from "../../../language/language";
import { shopWords } from "../../../language/shopWords";
import { useStrings } from "../../../language/strings";
import { useStore } from "../../../state/useStore";
import { usePages } from "../../kit/data/queries";
import { useCatalogue, useNamed } from "../../kit/data/useCopy";
import { Empty } from "../../kit/feedback/Empty";
import { ChoiceFilter, FilterBar, LinkedFilter, SearchFilter } from "../../kit/filters/Filters";
import { useDays } from "../../kit/filters/useDays";
import { oneOf, useFilters } from "../../kit/filters/useFilters";
import { withBothEnds } from "../../kit/filters/withBothEnds";
import { documentAddress } from "../../kit/frame/addresses";
import { Named } from "../../kit/frame/Named";
import { Card, Page } from "../../kit/frame/Page";
import { Tabs } from "../../kit/frame/Tabs";
import { useOffice } from "../../kit/session/context";
import { ExportButton } from "../../kit/tables/ExportButton";
import { PagedTable } from "../../kit/tables/PagedTable";
import { sectionNames } from "../../kit/words/sectionNames";
import { words } from "../../kit/words/words";
import { PersonFilter } from "../users/PersonFilter";
import { type Change, changesIn } from "./changes";
import { auditKinds, EVENTS, SUBJECTS } from "./kindNames";
import { auditStrings } from "./strings";

type Entry = Schemas["AuditEntry"];

export default function AuditPage({ id }: { id: string }) {
  const t = useStrings(auditStrings);
  const w = useStrings(words);
  const kinds = useStrings(auditKinds);
  const names = useStrings(sectionNames);
  const shop = useStrings(shopWords);
  const { branch, branches, formats, can } = useOffice();
  const [categories, units] = [useNamed("categories"), useNamed("units")];
  const taxGroups = useNamed("taxGroups");
  const { catalogue } = useCatalogue();
  const [{ q, actorId, kind, subjectId }] = useFilters();
  const period = useDays("always");
  const isHeadOffice = id === "head-office";
  const entries = usePages(isHeadOffice ? "/locations/head-office/audit" : "L/audit", {
    q,
    actorId,
    kind,
    subjectId,
    ...period.days,
  });
  const nameOf = (id: string) =>
    categories.nameOf(id) ??
    units.nameOf(id) ??
    taxGroups.nameOf(id) ??
    catalogue.get(id)?.name ??
    branches.find((each) => each.id === id)?.name;
  const wording = { language: useStore(language), formats, timeZone: branch.timeZone, nameOf };

  function happened({ kind, details }: Entry): string {
    const [subject, verb] = kind.split(".");
    const event = oneOf(EVENTS, details?.cleared ? "bill.clear" : kind);
    const thing = oneOf(SUBJECTS, subject);
    const change = ({ create: "added", change: "changed", import: "imported" } as const)[verb ?? ""];
    if (event) {
      return kinds(event);
    }
    return thing && change ? t(change, { thing: kinds(thing) }) : shop(kind as OperationType);
  }

  return (
    <Page
      title={names("audit")}
      actions={
        !isHeadOffice && (
          <ExportButton name="audit-log" {...{ q, actorId, kind, subjectId }} {...withBothEnds(period.days)} />
        )
      }
    >
      {can("manage_branches") && (
        <Tabs
          label={names("audit")}
          tabs={[
            { to: "/office/audit", label: t("branchLog") },
            { to: "/office/audit/head-office", label: t("headOffice") },
          ]}
        />
      )}
      <FilterBar>
        <SearchFilter hint={t("search")} />
        {period.control}
        <PersonFilter label={t("person")} />
        <ChoiceFilter
          name="kind"
          label={t("kind")}
          choices={SUBJECTS.map((value) => ({ value, label: kinds(value) }))}
        />
        <LinkedFilter name="subjectId" label={t("oneSubject")} />
      </FilterBar>
      <Card>
        <PagedTable
          pages={entries}
          link={addressOf}
          empty={<Empty icon={ScrollText} title={t("empty")} hint={t("emptyHint")} />}
          columns={[
            {
              title: t("what"),
              cell: (entry) => <Named name={happened(entry)} details={[!entry.details?.goods && entry.label]} />,
            },
            { title: w("when"), unbroken: true, cell: (entry) => formats.dateTime(entry.recordedAt) },
            { title: t("person"), cell: (entry) => entry.actorName || t("nobody") },
            {
              title: t("details"),
              cell: (entry) =>
                changesIn(detailsOf(entry), wording).map((change) => <ChangeLine key={change.label} {...change} />),
            },
          ]}
        />
      </Card>
    </Page>
  );
}

/** A change of points has its count where a card's has money. */
function detailsOf({ kind, details = {} }: Entry) {
  const { amount, ...rest } = details;
  return kind === "card.adjust" && details.customerId ? { ...rest, points: amount } : details;
}

function addressOf({ kind, subjectId }: Entry): string | undefined {
  const [subject = ""] = kind.split(".");
  const list =
    kind === "operation.reject"
      ? undefined
      : { item: "items", offer: "offers", customer: "customers", operation: "approvals" }[subject];
  return subjectId && (list ? `/office/${list}/${subjectId}` : documentAddress(kind, subjectId));
}

function ChangeLine({ label, before, after }: Change) {
  const t = useStrings(auditStrings);
  return (
    <div>
      <Text span inherit c="dimmed">
        {label}:{" "}
      </Text>
      {before !== undefined && (
        <>
          {before || t("nothing")} <span aria-hidden>→</span>
          <VisuallyHidden>{t("to")}</VisuallyHidden>{" "}
        </>
      )}
      {after || t("nothing")}
    </div>
  );
}

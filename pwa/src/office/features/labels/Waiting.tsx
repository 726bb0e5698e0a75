import { Button } from "@mantine/core";
import type { Schemas } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import { useRead } from "../../kit/data/queries";
import { Loaded } from "../../kit/feedback/Loaded";
import { useFilters } from "../../kit/filters/useFilters";
import { Named } from "../../kit/frame/Named";
import { Card } from "../../kit/frame/Page";
import { useOffice } from "../../kit/session/context";
import { Table } from "../../kit/tables/Table";
import { LabelMaker } from "./LabelMaker";
import { labelStrings } from "./strings";

/** The shelf labels that are out of date, and those that each coming change will need. */
export function Waiting() {
  const t = useStrings(labelStrings);
  const { formats } = useOffice();
  const [{ waiting }, filter] = useFilters();
  const batches = useRead("L/labels/batches", undefined, { live: false }).data?.data ?? [];
  const nameOf = ({ startsAt }: Schemas["LabelBatch"]) =>
    startsAt ? t("forChange", { time: formats.dateTime(startsAt) }) : t("sinceLastPrint");
  return (
    !waiting &&
    batches.length > 0 && (
      <Card title={t("waiting")}>
        <Table
          rows={batches}
          columns={[
            {
              title: t("which"),
              cell: (batch) => <Named name={nameOf(batch)} details={[t("labels", { count: batch.count })]} />,
            },
          ]}
          actions={({ changeId = "now" }) => (
            <Button variant="light" size="compact-sm" onClick={() => filter({ waiting: changeId })}>
              {t("prepare")}
            </Button>
          )}
        />
      </Card>
    )
  );
}

export function WaitingLabels({ changeId }: { changeId: string | undefined }) {
  const labels = useRead("L/labels", { changeId }, { live: false });
  // What an earlier visit read may since have been printed.
  return (
    <Loaded query={{ ...labels, data: labels.isFetchedAfterMount ? labels.data : undefined }}>
      {({ itemIds, startsAt }) => (
        <LabelMaker initial={new Map(itemIds.map((id) => [id, 1]))} usualKind="shelf" batch={{ startsAt }} />
      )}
    </Loaded>
  );
}

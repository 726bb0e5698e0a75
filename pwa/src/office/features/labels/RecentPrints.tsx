import { useStrings } from "../../../language/strings";
import { useRead } from "../../kit/data/queries";
import { ActionButton } from "../../kit/forms/ActionButton";
import { Named } from "../../kit/frame/Named";
import { Card } from "../../kit/frame/Page";
import { useOffice } from "../../kit/session/context";
import { Table } from "../../kit/tables/Table";
import { words } from "../../kit/words/words";
import { labelStrings } from "./strings";

/** A browser cannot tell whether the paper came out, so a print can be taken back. */
export function RecentPrints() {
  const t = useStrings(labelStrings);
  const w = useStrings(words);
  const { api, formats } = useOffice();
  const prints = useRead("L/label-prints", undefined, { live: false }).data?.data ?? [];
  return (
    prints.length > 0 && (
      <Card title={t("recent")}>
        <Table
          rows={prints}
          columns={[
            {
              title: w("when"),
              cell: ({ printedAt, printedBy, count }) => (
                <Named name={formats.dateTime(printedAt)} details={[t("labels", { count }), printedBy]} />
              ),
            },
          ]}
          actions={({ id }) => (
            <ActionButton variant="subtle" size="compact-sm" action={() => api.delete("L/label-prints/{id}", { id })}>
              {t("takeBack")}
            </ActionButton>
          )}
        />
      </Card>
    )
  );
}

import { Text } from "@mantine/core";
import { useLiveQuery } from "dexie-react-hooks";
import { FileUp, Plus, TabletSmartphone } from "lucide-react";
import type { Schemas } from "../../../api/wire";
import { readEnrolment } from "../../../device/enrolment";
import { useStrings } from "../../../language/strings";
import { usePages } from "../../kit/data/queries";
import { Empty } from "../../kit/feedback/Empty";
import { ConfirmButton } from "../../kit/forms/ConfirmButton";
import { DialogButton } from "../../kit/forms/DialogButton";
import { Card, Page } from "../../kit/frame/Page";
import { Tag } from "../../kit/frame/Tag";
import { useOffice } from "../../kit/session/context";
import { ExportButton } from "../../kit/tables/ExportButton";
import { PagedTable } from "../../kit/tables/PagedTable";
import { sectionNames } from "../../kit/words/sectionNames";
import { words } from "../../kit/words/words";
import { ConnectCard } from "./ConnectCard";
import { RescueForm } from "./RescueForm";
import { tillStrings } from "./strings";
import { EnrolForm, TillForm } from "./TillForms";

type Till = Schemas["Till"];

const isBehind = (till: Till) => till.behind && !till.revokedAt;

export default function TillsPage() {
  const t = useStrings(tillStrings);
  const w = useStrings(words);
  const names = useStrings(sectionNames);
  const { api, formats, can } = useOffice();
  const tills = usePages("L/tills");
  const own = useLiveQuery(readEnrolment);
  const mayChange = can("manage_tills");

  const actionsOn = (till: Till) =>
    !till.revokedAt && (
      <>
        <DialogButton label={w("edit")} title={till.name} look="row">
          <TillForm till={till} />
        </DialogButton>
        <ConfirmButton
          label={t("revoke")}
          title={t("revokeTitle", till)}
          warning={t("revokeWarning")}
          look="row"
          onConfirm={() => api.delete("L/tills/{id}", { id: till.id })}
        />
      </>
    );

  return (
    <Page
      title={names("tills")}
      actions={
        mayChange && (
          <>
            <ExportButton name="tills" />
            <DialogButton label={t("upload")} icon={FileUp}>
              <RescueForm />
            </DialogButton>
            <DialogButton label={t("enrol")} icon={Plus} look="main">
              <EnrolForm number={(tills.data?.length ?? 0) + 1} presentName={own?.name} />
            </DialogButton>
          </>
        )
      }
    >
      <Card>
        <PagedTable
          pages={tills}
          empty={<Empty icon={TabletSmartphone} title={t("empty")} hint={t("emptyHint")} />}
          actions={mayChange && actionsOn}
          columns={[
            {
              title: w("name"),
              cell: (till) => (
                <>
                  {till.name} {till.id === own?.id && <Tag tone="good">{t("thisDevice")}</Tag>}{" "}
                  {till.revokedAt && <Tag>{t("revoked")}</Tag>}
                </>
              ),
            },
            { title: t("prefix"), cell: (till) => till.prefix },
            { title: t("enrolled"), cell: (till) => formats.dateTime(till.enrolledAt) },
            {
              title: t("lastContact"),
              cell: (till) => (till.lastContactAt ? formats.dateTime(till.lastContactAt) : t("never")),
            },
            {
              title: t("version"),
              cell: (till) => (
                <>
                  {till.appVersion} {isBehind(till) && <Tag tone="warning">{t("behind")}</Tag>}
                </>
              ),
            },
            { title: t("ownerMayUnlock"), cell: (till) => w(till.ownerMayUnlock ? "yes" : "no") },
          ]}
        />
      </Card>
      {tills.data?.some(isBehind) && <Text size="sm">{t("behindHelp")}</Text>}
      {mayChange && <ConnectCard />}
    </Page>
  );
}

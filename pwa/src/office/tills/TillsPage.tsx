import { Alert, Checkbox, Text } from "@mantine/core";
import { useLiveQuery } from "dexie-react-hooks";
import { FileUp, Plus, TabletSmartphone } from "lucide-react";
import type { Schemas } from "../../api/wire";
import { readEnrolment } from "../../device/enrolment";
import { useStrings } from "../../language/strings";
import { ConfirmButton } from "../forms/ConfirmButton";
import { DialogButton } from "../forms/DialogButton";
import { Form } from "../forms/Form";
import { NameField } from "../forms/fields";
import { type FormState, useForm } from "../forms/useForm";
import { Empty } from "../frame/Empty";
import { Tag } from "../frame/Facts";
import { Card, Page } from "../frame/Page";
import { PagedTable } from "../frame/Table";
import { words } from "../frame/words";
import { ExportButton } from "../reports/ExportButton";
import { usePages } from "../server/queries";
import { useOffice } from "../session/context";
import { sectionNames } from "../shell/strings";
import { ConnectCard } from "./ConnectCard";
import { enrolThisDevice } from "./enrolThisDevice";
import { RescueForm } from "./RescueForm";
import { tillStrings } from "./strings";

type Till = Schemas["Till"];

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
            { title: t("ownerMayUnlock"), cell: (till) => w(till.ownerMayUnlock ? "yes" : "no") },
          ]}
        />
      </Card>
      {mayChange && <ConnectCard />}
    </Page>
  );
}

function EnrolForm({ number, presentName }: { number: number; presentName?: string }) {
  const t = useStrings(tillStrings);
  const { api, branch, can } = useOffice();
  // An Owner who enrols a till in person would otherwise be locked out of it.
  const form = useForm({ name: t("usualName", { number }), ownerMayUnlock: can("manage_branches") });
  return (
    <Form form={form} onSubmit={(till) => enrolThisDevice(api, branch.id, till)} submitLabel={t("enrolAndOpen")}>
      <Text size="sm">{t("enrolHelp", branch)}</Text>
      {presentName && <Alert color="yellow">{t("alreadyTill", { name: presentName })}</Alert>}
      <TillFields form={form} />
    </Form>
  );
}

function TillForm({ till: { id, name, ownerMayUnlock } }: { till: Till }) {
  const { api } = useOffice();
  const form = useForm({ name, ownerMayUnlock });
  return (
    <Form form={form} onSubmit={(body) => api.patch("L/tills/{id}", { id, body })}>
      <TillFields form={form} />
    </Form>
  );
}

function TillFields({ form }: { form: FormState<Pick<Till, "name" | "ownerMayUnlock">> }) {
  const t = useStrings(tillStrings);
  const { can } = useOffice();
  return (
    <>
      <NameField label={t("name")} {...form.text("name")} />
      {can("manage_branches") && (
        <Checkbox label={t("ownerMayUnlock")} description={t("ownerHelp")} {...form.check("ownerMayUnlock")} />
      )}
    </>
  );
}

import { Alert, Checkbox, NativeSelect, Text } from "@mantine/core";
import type { Schemas } from "../../../api/wire";
import { language } from "../../../language/language";
import { useStrings } from "../../../language/strings";
import type { Days } from "../../kit/filters/periods";
import { Form } from "../../kit/forms/Form";
import { useForm } from "../../kit/forms/useForm";
import { saveFile } from "../../kit/server/saveFile";
import { useOffice } from "../../kit/session/context";
import { journalStrings } from "./strings";

const PROGRAMS = [
  { value: "xero", label: "Xero" },
  { value: "quickbooks", label: "QuickBooks Online" },
  { value: "hledger", label: "hledger" },
];

export function DownloadForm({ days, mayOpen }: { days: Days; mayOpen: boolean }) {
  const t = useStrings(journalStrings);
  const { api, today } = useOffice();
  const form = useForm({ format: "csv" as Schemas["JournalFormat"], withReports: true, opening: false });

  async function download({ withReports, ...options }: typeof form.values) {
    const route = withReports ? "L/journal/month" : "L/journal";
    saveFile(await api.download(route, { ...days, ...options, language: language.get() }));
  }

  return (
    <Form form={form} onSubmit={download} submitLabel={t("download")}>
      <NativeSelect
        label={t("format")}
        data={[{ value: "csv", label: t("csv") }, ...PROGRAMS]}
        data-autofocus
        {...form.text("format")}
      />
      <Checkbox label={t("withReports")} description={t("withReportsHelp")} {...form.check("withReports")} />
      {mayOpen && <Checkbox label={t("withOpening")} description={t("withOpeningHelp")} {...form.check("opening")} />}
      <Text size="sm">{t("handsOver")}</Text>
      {(days.to ?? today) >= today && (
        <Alert color="yellow" role="note">
          {t("notOver")}
        </Alert>
      )}
    </Form>
  );
}

import { Checkbox, NativeSelect, SimpleGrid } from "@mantine/core";
import { useStrings } from "../../../language/strings";
import { HELP_BELOW } from "../../kit/forms/fields";
import { Card } from "../../kit/frame/Page";
import { choosing, columnAt, isOfCards, NO_COLUMN, parameterOf, type StepProps } from "./options";
import { fieldNames, importStrings } from "./strings";
import { UnusedColumns } from "./UnusedColumns";
import { useColumnChoices } from "./useColumnChoices";

/** Each is named in a script that it writes, which needs no translation. */
const ENCODINGS = Object.entries({
  "UTF-8": "Unicode",
  "windows-1252": "Español, Français, Deutsch",
  "windows-1250": "Polski, Čeština, Hrvatski",
  "windows-1251": "Русский",
  "windows-1253": "Ελληνικά",
  "windows-1254": "Türkçe",
  "windows-1255": "עברית",
  "windows-1256": "العربية",
  "windows-1257": "Lietuvių, Latviešu, Eesti",
  "windows-1258": "Tiếng Việt",
  "windows-874": "ไทย",
  "windows-31j": "日本語",
  "windows-949": "한국어",
  GB18030: "简体中文",
  Big5: "繁體中文",
}).map(([value, script]) => ({ value, label: `${value} · ${script}` }));

export function Mapping({ preview, options, onChange }: StepProps) {
  const t = useStrings(importStrings);
  const names = useStrings(fieldNames);
  const choices = [{ value: NO_COLUMN, label: t("notInFile") }, ...useColumnChoices(preview)];
  const { fields, columns, sheets, source } = preview;
  const set = (parameter: string, value: string | boolean | undefined) => onChange(choosing(options, parameter, value));
  const roles = [
    ...fields.map((field) => ({ parameter: parameterOf(field), label: names(field), index: columns[field] })),
    ...(isOfCards(preview) ? [{ parameter: "expiry", label: t("expiry"), index: preview.expiryColumn }] : []),
    { parameter: "status", label: t("status"), index: preview.statusColumn },
  ];
  const isWorkbook = sheets.length > 0;
  const reading = isWorkbook ? "sheet" : "encoding";

  return (
    <Card title={t("columns")} padded>
      <SimpleGrid cols={{ base: 2, sm: 4, lg: 5 }} spacing="sm">
        {roles.map(({ parameter, label, index }) => (
          <NativeSelect
            key={parameter}
            label={label}
            data={choices}
            value={columnAt(index)}
            styles={{ input: index === undefined ? { color: "var(--mantine-color-dimmed)" } : {} }}
            onChange={(event) => set(parameter, event.currentTarget.value)}
          />
        ))}
        <NativeSelect
          label={t(reading)}
          description={!isWorkbook && t("encodingHelp")}
          data={[{ value: "", label: options[reading] ? t("detected") : source }, ...(isWorkbook ? sheets : ENCODINGS)]}
          value={options[reading] ?? ""}
          onChange={(event) => set(reading, event.currentTarget.value || undefined)}
          {...HELP_BELOW}
        />
      </SimpleGrid>
      <Checkbox
        label={t("hasHeader")}
        checked={options.header ?? preview.hasHeader}
        onChange={(event) => set("header", event.currentTarget.checked)}
      />
      {(columns.stock !== undefined || options.openingStock) && (
        <Checkbox
          label={t("openingStock")}
          checked={options.openingStock ?? (options.stock ?? NO_COLUMN) !== NO_COLUMN}
          onChange={(event) => set("openingStock", event.currentTarget.checked)}
        />
      )}
      <UnusedColumns names={preview.unusedColumns} />
    </Card>
  );
}

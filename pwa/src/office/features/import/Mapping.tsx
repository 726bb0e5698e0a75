import { Alert, Button, Checkbox, Group, NativeSelect, SimpleGrid, Stack, Text } from "@mantine/core";
import type { Schemas } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import { HELP_BELOW } from "../../kit/forms/fields";
import { Card } from "../../kit/frame/Page";
import type { Input } from "../../kit/server/routes";
import { Table } from "../../kit/tables/Table";
import { fieldNames, importStrings } from "./strings";

export type Options = Omit<Input<"post", "L/items/import">, "body" | "dryRun">;
type Field = Schemas["ImportField"];

const NO_COLUMN = "-";
const ENCODINGS = [
  "UTF-8",
  "windows-1252",
  "windows-1250",
  "windows-1251",
  "windows-1256",
  "TIS-620",
  "Shift_JIS",
  "GB18030",
];

const parameterOf = (field: Field) => field.replace(/_(\w)/g, (_, letter: string) => letter.toUpperCase());

interface Props {
  preview: Schemas["ImportPreview"];
  options: Options;
  onChange(options: Options): void;
}

export function Mapping({ preview, options, onChange }: Props) {
  const t = useStrings(importStrings);
  const names = useStrings(fieldNames);
  const { headers, fields, columns, questions } = preview;
  const set = (parameter: string, value: string | boolean | undefined) => onChange({ ...options, [parameter]: value });
  // By position, since two columns may share a title.
  const columnChoices = headers.map((title, index) => ({
    value: `#${index + 1}`,
    label: title || t("untitled", { number: index + 1 }),
  }));
  const noColumn = { value: NO_COLUMN, label: t("notInFile") };
  const chosenFor = (field: Field) => (columns[field] === undefined ? NO_COLUMN : `#${columns[field] + 1}`);
  const mapped = fields.filter((field) => columns[field] !== undefined);

  function question({ parameter, message, choices: answers }: Schemas["ImportQuestion"]) {
    const field = fields.find((each) => parameterOf(each) === parameter);
    const offered = field
      ? [
          ...columnChoices.filter((_, index) => answers.includes(headers[index] ?? "")),
          ...(field === "name" ? [] : [noColumn]),
        ]
      : (["point", "comma"] as const).map((value) => ({ value, label: t(value) }));
    return (
      <div key={parameter}>
        <Text size="sm" mb={6}>
          {field ? t("whichColumn", { field: names(field) }) : message}
        </Text>
        <Group gap="xs">
          {offered.map(({ value, label }) => (
            <Button key={value} variant="default" maw="100%" onClick={() => set(parameter, value)}>
              {label}
            </Button>
          ))}
        </Group>
      </div>
    );
  }

  return (
    <>
      {questions.length > 0 && (
        <Alert color="yellow" title={t("questions")}>
          <Stack gap="sm">{questions.map(question)}</Stack>
        </Alert>
      )}
      <Card title={t("columns")} padded>
        <SimpleGrid cols={{ base: 2, sm: 4, lg: 5 }} spacing="sm">
          {fields.map((field) => (
            <NativeSelect
              key={field}
              label={names(field)}
              data={[noColumn, ...columnChoices]}
              value={chosenFor(field)}
              styles={{ input: chosenFor(field) === NO_COLUMN ? { color: "var(--mantine-color-dimmed)" } : {} }}
              onChange={(event) => set(parameterOf(field), event.currentTarget.value)}
            />
          ))}
          <NativeSelect
            label={t("encoding")}
            description={t("encodingHelp")}
            data={[{ value: "", label: t("detected") }, ...ENCODINGS]}
            value={options.encoding ?? ""}
            onChange={(event) => set("encoding", event.currentTarget.value || undefined)}
            {...HELP_BELOW}
          />
        </SimpleGrid>
        {(mapped.includes("stock") || options.openingStock) && (
          <Checkbox
            label={t("openingStock")}
            checked={options.openingStock ?? (options.stock ?? NO_COLUMN) !== NO_COLUMN}
            onChange={(event) => set("openingStock", event.currentTarget.checked)}
          />
        )}
      </Card>
      {mapped.length > 0 && (
        <Card title={t("sample")}>
          <Table
            rows={preview.sample.slice(0, 5)}
            columns={mapped.map((field) => ({
              title: names(field),
              cell: (row: string[]) => row[columns[field] ?? 0],
            }))}
          />
        </Card>
      )}
    </>
  );
}

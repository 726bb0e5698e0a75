import { Alert, Button, Group, Stack, Text } from "@mantine/core";
import type { Schemas } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import { choosing, type Field, isOfCards, NO_COLUMN, parameterOf, type StepProps } from "./options";
import { importStrings } from "./strings";
import { useColumnChoices } from "./useColumnChoices";

/** What the server could not tell. Here its doubts wait for an answer too, though the API goes on without one. */
export function Questions({ preview, options, onChange }: StepProps) {
  const t = useStrings(importStrings);
  const columns = useColumnChoices(preview);
  const asked = [...preview.questions, ...preview.doubts];

  function answersTo(question: Schemas["ImportQuestion"]) {
    const { parameter, choices } = question;
    if (parameter === "decimalMark") {
      return (["point", "comma"] as const).map((value) => ({ value, label: t(value) }));
    }
    if (parameter === "dateOrder") {
      return (["day_first", "month_first"] as const).map((value) => ({ value, label: t(value) }));
    }
    if (parameter === "sheet") {
      return choices.map((value) => ({ value, label: value }));
    }
    const offered = columns.filter(({ value, label }) => choices.includes(value) || choices.includes(label));
    const hasColumn = Object.keys(preview.columns).some((field) => parameterOf(field as Field) === parameter);
    if (preview.doubts.includes(question) && !hasColumn) {
      const agreeing = offered.map(({ value, label }) => ({ value, label: t("thisOne", { column: label }) }));
      return [...agreeing, { value: NO_COLUMN, label: t("neither") }];
    }
    return parameter === "name" || isOfCards(preview)
      ? offered
      : [...offered, { value: NO_COLUMN, label: t("notInFile") }];
  }

  return (
    asked.length > 0 && (
      <Alert color="yellow" title={t("questions")}>
        <Stack gap="sm">
          {asked.map((question) => (
            <div key={question.parameter}>
              <Text size="sm" mb={6}>
                {question.message}
              </Text>
              <Group gap="xs">
                {answersTo(question).map(({ value, label }) => (
                  <Button
                    key={value}
                    variant="default"
                    maw="100%"
                    onClick={() => onChange(choosing(options, question.parameter, value))}
                  >
                    {label}
                  </Button>
                ))}
              </Group>
            </div>
          ))}
        </Stack>
      </Alert>
    )
  );
}

import { ActionIcon, Button, CloseButton, Group, NativeSelect, Paper, Stack, TextInput } from "@mantine/core";
import { ArrowUp, Plus } from "lucide-react";
import { limits } from "../../../api/limits";
import { DecimalInput } from "../../../controls/DecimalInput";
import { useStrings } from "../../../language/strings";
import { wordKey } from "../../../money/taxes";
import { taxStrings } from "./strings";
import { isPercentage, KINDS, type TypedTax, typedTax } from "./typedTaxes";

interface Props {
  value: TypedTax[];
  onChange(taxes: TypedTax[]): void;
}

/** What is wrong with one of a group's taxes, if anything. */
export function faultOf(tax: TypedTax, taxes: TypedTax[]) {
  if (isPercentage(tax) && Number(tax.figure) > 100) {
    return "overHundred";
  }
  const first = taxes.find(({ name }) => wordKey(name) === wordKey(tax.name));
  return tax.name.trim() && first !== tax ? "sameName" : undefined;
}

/** A group's taxes, in the order in which they are charged. */
export function TaxFields({ value: taxes, onChange }: Props) {
  const t = useStrings(taxStrings);
  return (
    <Stack gap="xs">
      {taxes.map((tax, index) => {
        const number = index + 1;
        const fault = faultOf(tax, taxes);
        const change = (changes: Partial<TypedTax>) => onChange(taxes.with(index, { ...tax, ...changes }));
        return (
          <Paper key={tax.key} role="group" aria-label={t("taxNumber", { number })} withBorder p="sm">
            <Group wrap="nowrap" align="flex-start" gap="xs">
              <Group flex={1} gap="xs" align="flex-start" miw={0}>
                <TextInput
                  label={t("taxName")}
                  required
                  flex="1 1 118px"
                  autoComplete="off"
                  maxLength={limits.nameLength}
                  value={tax.name}
                  error={fault === "sameName" && t(fault)}
                  onChange={(event) => change({ name: event.currentTarget.value })}
                />
                <DecimalInput
                  label={t(isPercentage(tax) ? "percentFigure" : "amountFigure")}
                  required
                  flex="0 0 104px"
                  places={4}
                  value={tax.figure}
                  error={fault === "overHundred" && t(fault)}
                  onChange={(figure) => change({ figure })}
                />
                <NativeSelect
                  label={t("kind")}
                  flex="2 1 240px"
                  miw={0}
                  data={KINDS.map((value) => ({ value, label: t(value) }))}
                  value={tax.kind}
                  onChange={({ currentTarget }) => change({ kind: KINDS[currentTarget.selectedIndex] })}
                />
              </Group>
              {taxes.length > 1 && (
                <Stack gap={4}>
                  <CloseButton
                    aria-label={t("removeTax", { number })}
                    onClick={() => onChange(taxes.toSpliced(index, 1))}
                  />
                  {index > 0 && (
                    <ActionIcon
                      variant="subtle"
                      color="gray"
                      aria-label={t("moveUp", { number })}
                      onClick={() => onChange(taxes.toSpliced(index, 1).toSpliced(index - 1, 0, tax))}
                    >
                      <ArrowUp size={18} />
                    </ActionIcon>
                  )}
                </Stack>
              )}
            </Group>
          </Paper>
        );
      })}
      {taxes.length < limits.taxesPerGroup && (
        <div>
          <Button
            variant="subtle"
            size="compact-sm"
            leftSection={<Plus size={16} />}
            onClick={() => onChange([...taxes, typedTax()])}
          >
            {t("addTax")}
          </Button>
        </div>
      )}
    </Stack>
  );
}

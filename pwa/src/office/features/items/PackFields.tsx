import { Button, CloseButton, Group, Paper, SimpleGrid, TextInput } from "@mantine/core";
import { randomId } from "@mantine/hooks";
import { Plus } from "lucide-react";
import { limits } from "../../../api/limits";
import type { Pack } from "../../../api/wire";
import { DecimalInput } from "../../../controls/DecimalInput";
import { useStrings } from "../../../language/strings";
import { decimal } from "../../../money/money";
import { words } from "../../kit/words/words";
import { itemStrings } from "./strings";

type TypedPack = Partial<Pack> & { key: string };

export const typedPack = (pack: Partial<Pack>): TypedPack => ({ ...pack, key: randomId() });

export function packOf({ name = "", size = "0", price, barcode }: TypedPack): Pack {
  return { name, size, price, barcode: barcode?.trim() || undefined };
}

interface Props {
  value: TypedPack[];
  onChange(packs: TypedPack[]): void;
  error?: string;
}

export function PackFields({ value: packs, onChange, error }: Props) {
  const t = useStrings(itemStrings);
  const w = useStrings(words);
  return (
    <>
      {packs.map((pack, index) => {
        const change = (changes: Partial<Pack>) => onChange(packs.with(index, { ...pack, ...changes }));
        const isEmpty = pack.size !== undefined && decimal(pack.size).eq(0);
        return (
          <Paper key={pack.key} withBorder p="sm">
            <Group wrap="nowrap" align="flex-start" gap="xs">
              <SimpleGrid cols={2} spacing="xs" flex={1}>
                <TextInput
                  label={t("packName")}
                  required
                  maxLength={limits.nameLength}
                  value={pack.name ?? ""}
                  onChange={(event) => change({ name: event.currentTarget.value })}
                />
                <DecimalInput
                  label={t("packSize")}
                  name="packs"
                  required
                  places={3}
                  value={pack.size}
                  onChange={(size) => change({ size })}
                  error={isEmpty ? t("packSizeZero") : error}
                />
                <DecimalInput
                  label={t("packPrice")}
                  places={4}
                  value={pack.price}
                  onChange={(price) => change({ price })}
                />
                <TextInput
                  label={t("barcode")}
                  maxLength={limits.codeLength}
                  value={pack.barcode ?? ""}
                  onChange={(event) => change({ barcode: event.currentTarget.value })}
                  // A scanner ends with Enter, which must not save a half-filled form.
                  onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
                />
              </SimpleGrid>
              <CloseButton aria-label={w("remove")} onClick={() => onChange(packs.toSpliced(index, 1))} />
            </Group>
          </Paper>
        );
      })}
      <div>
        <Button
          variant="subtle"
          size="compact-sm"
          leftSection={<Plus size={16} />}
          onClick={() => onChange([...packs, typedPack({})])}
        >
          {t("addPack")}
        </Button>
      </div>
    </>
  );
}

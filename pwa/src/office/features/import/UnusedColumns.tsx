import { Text } from "@mantine/core";
import { useStrings } from "../../../language/strings";
import { importStrings } from "./strings";

export function UnusedColumns({ names }: { names: string[] }) {
  const t = useStrings(importStrings);
  const spelled = names.map((name) => (/^#\d+$/.test(name) ? t("untitled", { number: name.slice(1) }) : name));
  return (
    names.length > 0 && (
      <Text size="sm" style={{ overflowWrap: "anywhere" }}>
        {t("unusedColumns", { names: spelled.join(", ") })}
      </Text>
    )
  );
}

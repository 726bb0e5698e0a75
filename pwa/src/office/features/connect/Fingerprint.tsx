import { Code, Text } from "@mantine/core";
import { useStrings } from "../../../language/strings";
import { connectStrings } from "./strings";

export function Fingerprint({ value }: { value: string }) {
  const t = useStrings(connectStrings);
  return (
    <div>
      <Text size="sm" c="dimmed">
        {t("fingerprint")}
      </Text>
      <Code style={{ overflowWrap: "anywhere" }}>{value}</Code>
    </div>
  );
}

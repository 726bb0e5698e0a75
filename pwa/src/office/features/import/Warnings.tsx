import { Alert, Stack, Text } from "@mantine/core";
import type { Schemas } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import { importStrings } from "./strings";

export function Warnings({ warnings }: { warnings: Schemas["ImportWarning"][] }) {
  const t = useStrings(importStrings);
  return (
    warnings.length > 0 && (
      <Alert color="yellow" title={t("warnings")}>
        <Stack gap={6}>
          {warnings.map(({ code, message }) => (
            <Text key={code} size="sm">
              {message}
            </Text>
          ))}
        </Stack>
      </Alert>
    )
  );
}

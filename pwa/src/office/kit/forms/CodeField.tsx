import { Anchor, Stack, TextInput, type TextInputProps } from "@mantine/core";
import { useState } from "react";
import { useStrings } from "../../../language/strings";
import { words } from "../words/words";

export function AppCodeField(props: TextInputProps) {
  const t = useStrings(words);
  return <TextInput label={t("appCode")} required inputMode="numeric" autoComplete="one-time-code" {...props} />;
}

/** The server takes either kind of code in the same field, but a phone's keypad for digits has no letters. */
export function CodeField(props: TextInputProps) {
  const t = useStrings(words);
  const [recovers, setRecovers] = useState(false);
  return (
    <Stack gap={6} align="flex-start">
      <AppCodeField
        w="100%"
        {...(recovers && { label: t("recoveryCode"), inputMode: "text", autoComplete: "off", autoCapitalize: "none" })}
        {...props}
      />
      <Anchor component="button" type="button" size="sm" py={2} onClick={() => setRecovers(!recovers)}>
        {t(recovers ? "useAppCode" : "useRecoveryCode")}
      </Anchor>
    </Stack>
  );
}

import { Button, Code, CopyButton, Group, Stack, Text } from "@mantine/core";
import { type ReactNode, useContext } from "react";
import { useStrings } from "../../../language/strings";
import { words } from "../words/words";
import { CloseDialog } from "./Dialog";

interface Props {
  secret: string;
  /** What to do with it. */
  help: string;
  /** Other ways to keep it. */
  children?: ReactNode;
  /** Closes the dialog, unless it is given. */
  onDone?(): void;
}

/** A secret that the server will never tell again. */
export function ShownOnce({ secret, help, children, onDone }: Props) {
  const t = useStrings(words);
  const close = useContext(CloseDialog);
  return (
    <Stack>
      <Text role="status">{help}</Text>
      <Code block fz="sm" style={{ whiteSpace: "pre-wrap", overflowWrap: "anywhere", userSelect: "all" }}>
        {secret}
      </Code>
      <Group justify="flex-end" gap="sm">
        {children}
        <CopyButton value={secret}>
          {({ copied, copy }) => (
            <Button variant="default" autoFocus onClick={copy}>
              {t(copied ? "secretCopied" : "copySecret")}
            </Button>
          )}
        </CopyButton>
        <Button onClick={onDone ?? close}>{t("secretKept")}</Button>
      </Group>
    </Stack>
  );
}

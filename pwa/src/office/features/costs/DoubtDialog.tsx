import { Button, Group, Stack } from "@mantine/core";
import { useStrings } from "../../../language/strings";
import { ActionButton } from "../../kit/forms/ActionButton";
import { Dialog } from "../../kit/forms/Dialog";
import { Named } from "../../kit/frame/Named";
import type { Doubt } from "./doubts";
import { costStrings } from "./strings";
import { useDoubtText } from "./useDoubtText";

export type LineDoubt = Doubt & { key: string; name: string };

interface Props {
  doubts: LineDoubt[];
  onConfirm(): Promise<unknown>;
  onClose(): void;
}

/** Enter goes back, so that hurrying through does not post the slip. */
export function DoubtDialog({ doubts, onConfirm, onClose }: Props) {
  const t = useStrings(costStrings);
  const doubtText = useDoubtText();
  return (
    <Dialog title={t("doubtTitle")} onClose={onClose}>
      <Stack>
        {doubts.map((doubt) => (
          <div key={doubt.key}>
            <Named name={doubt.name} details={[doubtText(doubt)]} />
          </div>
        ))}
        <Group justify="flex-end" gap="sm">
          <ActionButton variant="default" action={onConfirm}>
            {t("postAnyway")}
          </ActionButton>
          <Button data-autofocus onClick={onClose}>
            {t("goBack")}
          </Button>
        </Group>
      </Stack>
    </Dialog>
  );
}

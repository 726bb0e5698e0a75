import { Alert } from "@mantine/core";
import { useStrings } from "../../language/strings";
import { SyncScreen } from "../../sync-screen/SyncScreen";
import { useTill } from "../context";
import { Dialog } from "./Dialog";
import { frameStrings } from "./strings";
import { useStorageHealth } from "./useStorageHealth";

export function SyncDialog({ onClose }: { onClose?(): void }) {
  const t = useStrings(frameStrings);
  const { engine, formats } = useTill();
  const { isKept } = useStorageHealth();
  return (
    <Dialog title={t("sync")} onClose={onClose} wide>
      <SyncScreen engine={engine} formats={formats} />
      {!isKept && (
        <Alert color="yellow" role="note">
          {t("storageNotKept")}
        </Alert>
      )}
    </Dialog>
  );
}

import { Text } from "@mantine/core";
import { useStrings } from "../../../language/strings";
import { useOffice } from "../session/context";
import { useOtherBranches } from "../session/useOtherBranches";
import { words } from "../words/words";
import { ActionButton } from "./ActionButton";
import { DialogButton } from "./DialogButton";
import { Form } from "./Form";
import { useEveryBranch } from "./useEveryBranch";
import { useForm } from "./useForm";

interface Props {
  route: `L/${"items" | "categories" | "units" | "tax-rates" | "tax-groups" | "customers" | "suppliers"}/{id}`;
  record: { id: string; name: string; archived: boolean };
  look?: "row" | "plain";
}

/** Archives a record, or brings an archived one back. */
export function ArchiveButton({ route, record, look = "row" }: Props) {
  const t = useStrings(words);
  const { api } = useOffice();
  const isOnlyHere = useOtherBranches().length === 0;
  const { id, name, archived } = record;
  if (archived && isOnlyHere) {
    const looks = look === "row" ? { variant: "subtle", size: "compact-sm" } : { variant: "default" };
    return (
      <ActionButton {...looks} action={() => api.patch(route, { id, body: { archived: false } })}>
        {t("restore")}
      </ActionButton>
    );
  }
  return (
    <DialogButton
      label={t(archived ? "restore" : "archive")}
      title={t(archived ? "restoreTitle" : "archiveTitle", { name })}
      look={look}
    >
      <ArchiveForm route={route} record={record} />
    </DialogButton>
  );
}

function ArchiveForm({ route, record: { id, archived } }: Props) {
  const t = useStrings(words);
  const { api } = useOffice();
  const form = useForm({});
  const { everyBranch, choice } = useEveryBranch();
  const submit = () =>
    archived
      ? api.patch(route, { id, everyBranch, body: { archived: false } })
      : api.delete(route, { id, everyBranch });
  return (
    <Form form={form} onSubmit={submit} submitLabel={t(archived ? "restore" : "archive")} danger={!archived}>
      {!archived && <Text>{t("archiveWarning")}</Text>}
      {choice}
    </Form>
  );
}

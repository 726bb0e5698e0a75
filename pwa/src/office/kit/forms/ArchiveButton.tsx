import { useStrings } from "../../../language/strings";
import { useOffice } from "../session/context";
import { words } from "../words/words";
import { ActionButton } from "./ActionButton";
import { ConfirmButton } from "./ConfirmButton";

interface Props {
  route: `L/${"items" | "categories" | "units" | "tax-rates" | "customers" | "suppliers"}/{id}`;
  record: { id: string; name: string; archived: boolean };
  look?: "row" | "plain";
}

/** Archives a record, or brings an archived one back. */
export function ArchiveButton({ route, record: { id, name, archived }, look = "row" }: Props) {
  const t = useStrings(words);
  const { api } = useOffice();
  if (archived) {
    const looks = look === "row" ? { variant: "subtle", size: "compact-sm" } : { variant: "default" };
    return (
      <ActionButton {...looks} action={() => api.patch(route, { id, body: { archived: false } })}>
        {t("restore")}
      </ActionButton>
    );
  }
  return (
    <ConfirmButton
      label={t("archive")}
      title={t("archiveTitle", { name })}
      warning={t("archiveWarning")}
      look={look}
      onConfirm={() => api.delete(route, { id })}
    />
  );
}

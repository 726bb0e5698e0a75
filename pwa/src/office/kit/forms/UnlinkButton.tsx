import { useStrings } from "../../../language/strings";
import { useOffice } from "../session/context";
import { words } from "../words/words";
import { ConfirmButton } from "./ConfirmButton";

interface Props {
  subject: "item" | "supplier" | "customer";
  id: string;
  /** The branch that has this record, if not the present one. */
  at?: { id: string; name: string };
}

/** Undoes a wrong link between a branch's record and those of the others. */
export function UnlinkButton({ subject, id, at }: Props) {
  const t = useStrings(words);
  const { api, branch } = useOffice();
  const { id: locationId, name } = at ?? branch;
  return (
    <ConfirmButton
      label={t("unlink")}
      title={t("unlinkTitle", { name })}
      warning={t("unlinkWarning", { name })}
      look="row"
      onConfirm={() => api.post("/links/undo", { body: { subject, locationId, id } })}
    />
  );
}

import { useStrings } from "../../language/strings";
import { ConfirmButton } from "../forms/ConfirmButton";
import { usePost } from "../server/usePost";
import { useOffice } from "../session/context";
import { costStrings } from "./strings";

export function MendButton() {
  const t = useStrings(costStrings);
  const post = usePost();
  return (
    useOffice().can("mend_costs") && (
      <ConfirmButton
        label={t("mend")}
        look="main"
        warning={t("mendWarning")}
        onConfirm={() => post("cost.mend", {}, t("mended"))}
      />
    )
  );
}

import { useStrings } from "../../../language/strings";
import { usePost } from "../../kit/data/usePost";
import { ConfirmButton } from "../../kit/forms/ConfirmButton";
import { useOffice } from "../../kit/session/context";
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

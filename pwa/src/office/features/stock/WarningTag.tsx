import { useStrings } from "../../../language/strings";
import { Tag } from "../../kit/frame/Tag";
import { stockStrings } from "./strings";
import { WARNINGS, type Warning } from "./warnings";

export function WarningTag({ warning }: { warning: Warning | undefined }) {
  const t = useStrings(stockStrings);
  return (
    warning && (
      <>
        <Tag tone={WARNINGS[warning]}>{t(warning)}</Tag>{" "}
      </>
    )
  );
}

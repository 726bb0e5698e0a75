import { Checkbox } from "@mantine/core";
import { useState } from "react";
import { useStrings } from "../../../language/strings";
import { useOffice } from "../session/context";
import { useOtherBranches } from "../session/useOtherBranches";
import { words } from "../words/words";

/** The Owner's `choice` of how far a change reaches, and the request's `everyBranch` that follows from it. */
export function useEveryBranch(whatStays?: string, isUsual = true) {
  const t = useStrings(words);
  const { branch } = useOffice();
  const isOffered = useOtherBranches().length > 0;
  const [isOn, setOn] = useState(isUsual);
  return {
    everyBranch: (isOffered && isOn) || undefined,
    isDeclined: isOffered && !isOn,
    choice: isOffered && (
      <Checkbox
        label={t("everyBranch")}
        description={isOn ? whatStays : t("onlyHere", branch)}
        checked={isOn}
        onChange={(event) => setOn(event.currentTarget.checked)}
      />
    ),
  };
}

import { Button } from "@mantine/core";
import { useStrings } from "../../../language/strings";
import { ShownOnce } from "../../kit/forms/ShownOnce";
import { saveFile } from "../../kit/server/saveFile";
import { securityStrings } from "./securityStrings";

export function RecoveryCodes({ codes, onDone }: { codes: string[]; onDone?(): void }) {
  const t = useStrings(securityStrings);
  const text = codes.join("\n");
  return (
    <ShownOnce secret={text} help={t("keepCodes")} onDone={onDone}>
      <Button variant="default" onClick={() => saveFile(new File([text], t("codesFile"), { type: "text/plain" }))}>
        {t("saveCodes")}
      </Button>
    </ShownOnce>
  );
}

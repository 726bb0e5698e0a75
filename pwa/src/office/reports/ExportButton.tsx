import { Button, Menu } from "@mantine/core";
import { Download } from "lucide-react";
import { useState } from "react";
import { language } from "../../language/language";
import { useStrings } from "../../language/strings";
import { objectionTo } from "../forms/problems";
import { notify } from "../frame/Notices";
import { saveFile } from "../frame/saveFile";
import type { Input } from "../server/routes";
import { useOffice } from "../session/context";
import { reportStrings } from "./strings";

const FORMATS = ["xlsx", "csv"] as const;

/** Downloads a whole report or list, if this role and the branch's policy allow it. */
export function ExportButton({
  allBranches,
  ...report
}: Input<"get", "L/reports/{name}/export"> & { allBranches?: boolean }) {
  const t = useStrings(reportStrings);
  const { api, user, branch, can } = useOffice();
  const [isBusy, setBusy] = useState(false);
  if (!can("export_reports") || (user.grants.export_reports === "if" && !branch.policy.managerMayExport)) {
    return null;
  }

  function download(format: (typeof FORMATS)[number]) {
    setBusy(true);
    api
      .download(allBranches ? "/reports/{name}/export" : "L/reports/{name}/export", {
        ...report,
        format,
        language: language.get(),
      })
      .then(saveFile, (error) => notify(objectionTo(error).message, "problem"))
      .finally(() => setBusy(false));
  }

  return (
    <Menu position="bottom-end" withInitialFocusPlaceholder={false}>
      <Menu.Target>
        <Button variant="default" loading={isBusy} leftSection={<Download size={16} />}>
          {t("export")}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        {FORMATS.map((format) => (
          <Menu.Item key={format} onClick={() => download(format)}>
            {t(format)}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}

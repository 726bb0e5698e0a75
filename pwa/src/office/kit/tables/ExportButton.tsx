import { Button, Menu } from "@mantine/core";
import { Download } from "lucide-react";
import { language } from "../../../language/language";
import { useStrings } from "../../../language/strings";
import { useAction } from "../feedback/useAction";
import type { Input } from "../server/routes";
import { saveFile } from "../server/saveFile";
import { useOffice } from "../session/context";
import { exportStrings } from "./strings";

const FORMATS = ["xlsx", "csv"] as const;

/** Downloads every page of a report or list, under the filters that it is given, if this role and the branch's policy allow it. */
export function ExportButton({
  allBranches,
  ...report
}: Input<"get", "L/reports/{name}/export"> & { allBranches?: boolean; byBranch?: boolean }) {
  const t = useStrings(exportStrings);
  const { api, user, branch, can } = useOffice();
  const route = allBranches ? "/reports/{name}/combined/export" : "L/reports/{name}/export";
  const { isBusy, run: download } = useAction((format: (typeof FORMATS)[number]) =>
    api.download(route, { ...report, format, language: language.get() }).then(saveFile),
  );
  if (!can("export_reports") || (user.grants.export_reports === "if" && !branch.policy.managerMayExport)) {
    return null;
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

import { ThemeIcon } from "@mantine/core";
import {
  CalendarClock,
  CircleCheck,
  CircleCheckBig,
  CircleHelp,
  Contact,
  Flag,
  Link2,
  PackageMinus,
  PackageX,
  ScanBarcode,
  Store,
  Truck,
  WifiOff,
  Wrench,
} from "lucide-react";
import type { Schemas } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import { Empty } from "../../kit/feedback/Empty";
import { Card } from "../../kit/frame/Page";
import { Row, Rows } from "../../kit/frame/Rows";
import { dashboardStrings } from "./strings";
import { useSharingCounts } from "./useSharingCounts";

/** The most pressing first. Each leads to just the rows that it counts. */
const MATTERS = [
  { name: "held", to: "/office/approvals", Icon: CircleCheckBig, color: "red" },
  { name: "silentTills", to: "/office/reports/tills?only=silent", Icon: WifiOff, color: "red" },
  { name: "unfinishedChanges", to: "/office/items/branches", Icon: Store, color: "red" },
  { name: "transfersToReceive", to: "/office/transfers?direction=in&status=in_transit", Icon: Truck, color: "yellow" },
  { name: "expiringLots", to: "/office/reports/expiry?only=within_week", Icon: CalendarClock, color: "yellow" },
  { name: "negativeStock", to: "/office/reports/negative-stock", Icon: PackageX, color: "yellow" },
  { name: "lowStock", to: "/office/reports/low-stock", Icon: PackageMinus, color: "yellow" },
  { name: "overdueAccounts", to: "/office/reports/receivables?only=overdue", Icon: Contact, color: "yellow" },
  { name: "misvalued", to: "/office/reports/misvalued", Icon: Wrench, color: "yellow" },
  { name: "unknownCosts", to: "/office/reports/unknown-costs", Icon: CircleHelp, color: "yellow" },
  { name: "unknownBarcodes", to: "/office/items/unlisted?withBarcode=1", Icon: ScanBarcode, color: "yellow" },
  { name: "doubtfulLinks", to: "/office/items/branches", Icon: Link2, color: "gray" },
  { name: "flagged", to: "/office/approvals/flagged", Icon: Flag, color: "gray" },
] as const;

export function Attention({ counts: ofBranch }: { counts: Schemas["Attention"] }) {
  const counts = { ...ofBranch, ...useSharingCounts() };
  const t = useStrings(dashboardStrings);
  const matters = MATTERS.filter(({ name }) => counts[name] > 0);
  return (
    <Card title={t("attention")}>
      {matters.length === 0 && <Empty icon={CircleCheck} hint={t("allWell")} />}
      <Rows>
        {matters.map(({ name, to, Icon, color }) => (
          <Row
            key={name}
            to={to}
            before={
              <ThemeIcon component="span" variant="light" color={color} radius="xl">
                <Icon size={16} />
              </ThemeIcon>
            }
          >
            {t(name, { count: counts[name] })}
          </Row>
        ))}
      </Rows>
    </Card>
  );
}

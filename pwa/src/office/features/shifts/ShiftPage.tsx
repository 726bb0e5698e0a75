import { Alert, Button } from "@mantine/core";
import { Link } from "wouter";
import type { Schemas } from "../../../api/wire";
import { shopWords, wayName } from "../../../language/shopWords";
import { useStrings } from "../../../language/strings";
import { decimal, sum } from "../../../money/money";
import { useRead } from "../../kit/data/queries";
import { Loaded } from "../../kit/feedback/Loaded";
import { DialogButton } from "../../kit/forms/DialogButton";
import { Difference } from "../../kit/frame/Difference";
import { Facts } from "../../kit/frame/Facts";
import { Card, Page } from "../../kit/frame/Page";
import { PrintButton } from "../../kit/frame/PrintButton";
import { Tag } from "../../kit/frame/Tag";
import { useOffice } from "../../kit/session/context";
import { Table } from "../../kit/tables/Table";
import { sectionNames } from "../../kit/words/sectionNames";
import { words } from "../../kit/words/words";
import { CloseForm } from "./CloseForm";
import { shiftStrings } from "./strings";

type Totals = Schemas["MethodTotals"];

const PARTS = ["sales", "refunds", "accountPayments", "cashMovements", "held", "declined"] as const;

const isStoredValue = ({ way }: Totals) => way === "gift_card" || way === "points";

export default function ShiftPage({ id }: { id: string }) {
  return <Loaded query={useRead("L/shifts/{id}", { id })}>{(shift) => <ShiftView shift={shift} />}</Loaded>;
}

function ShiftView({ shift }: { shift: Schemas["ShiftReport"] }) {
  const t = useStrings(shiftStrings);
  const w = useStrings(words);
  const names = useStrings(sectionNames);
  const shop = useStrings(shopWords);
  const { formats, can } = useOffice();
  const has = (totals: Totals, part: (typeof PARTS)[number]) => !decimal(totals[part]).eq(0);
  const methods = shift.tenders.filter(
    (totals) =>
      !isStoredValue(totals) && (totals.method === "cash" || totals.counted || PARTS.some((part) => has(totals, part))),
  );
  const netOf = (lines: Totals[]) => sum(lines, ({ sales, refunds }) => decimal(sales).plus(refunds));
  const spent = (way: string) => {
    const lines = shift.tenders.filter((totals) => totals.way === way);
    return lines.length > 0 && formats.money(netOf(lines));
  };
  const parts = PARTS.filter((part) => part === "sales" || methods.some((totals) => has(totals, part)));
  return (
    <Page
      title={t(shift.closedAt ? "zReport" : "xReport")}
      lead={shift.tillName}
      tag={!shift.closedAt && <Tag tone="good">{t("open")}</Tag>}
      parent={{ label: names("shifts"), to: "/office/shifts" }}
      actions={
        <>
          <Button component={Link} href={`/office/sales?shiftId=${shift.id}&period=always`} variant="default">
            {t("itsSales")}
          </Button>
          <PrintButton />
          {!shift.closedAt && can("decide_approval") && (
            <DialogButton label={t("close")} look="main">
              <CloseForm shiftId={shift.id} />
            </DialogButton>
          )}
        </>
      }
    >
      {shift.amended && (
        <Alert color="yellow" role="note">
          {t("amendedNote")}
        </Alert>
      )}
      <Card>
        <Facts
          facts={[
            [t("opened"), `${formats.dateTime(shift.openedAt)}\n${shift.openedBy}`],
            [t("closed"), shift.closedAt && `${formats.dateTime(shift.closedAt)}\n${shift.closedBy ?? ""}`],
            [t("float"), formats.money(shift.openingFloat)],
            [w("note"), shift.note],
          ]}
        />
      </Card>
      {methods.length === 0 ? (
        <Alert variant="default" role="note">
          {t("blind")}
        </Alert>
      ) : (
        <Card title={t("drawer")}>
          <Table<Totals>
            rows={methods}
            columns={[
              { title: w("method"), cell: (totals) => wayName(shop, totals) },
              ...parts.map((part) => ({
                title: t(part),
                numeric: true,
                cell: (totals: Totals) => has(totals, part) && formats.money(totals[part]),
              })),
              {
                title: t("expected"),
                numeric: true,
                cell: ({ expected }) => <strong>{formats.money(expected)}</strong>,
              },
              !!shift.closedAt && {
                title: t("counted"),
                numeric: true,
                cell: ({ counted }) => counted && formats.money(counted),
              },
              !!shift.closedAt && {
                title: t("variance"),
                numeric: true,
                cell: ({ variance }) => variance && <Difference value={variance} format={formats.money} />,
              },
            ]}
          />
        </Card>
      )}
      {(shift.cardsSold || shift.tenders.some(isStoredValue)) && (
        <Card title={t("cards")}>
          <Facts
            facts={[
              [t("realTakings"), formats.money(netOf(shift.methods.filter(({ method }) => method !== "credit")))],
              [t("cardsSold"), shift.cardsSold && formats.money(shift.cardsSold)],
              [t("cardsSpent"), spent("gift_card")],
              [t("pointsSpent"), spent("points")],
            ]}
          />
        </Card>
      )}
      {shift.cashMovements.length > 0 && (
        <Card title={t("cashMovements")}>
          <Table
            rows={shift.cashMovements}
            whole
            columns={[
              { title: w("reason"), cell: (movement) => movement.reason },
              { title: w("when"), cell: (movement) => formats.time(movement.occurredAt) },
              { title: w("amount"), numeric: true, cell: (movement) => formats.money(movement.amount) },
            ]}
          />
        </Card>
      )}
    </Page>
  );
}

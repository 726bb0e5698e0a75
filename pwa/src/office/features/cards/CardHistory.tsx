import { Gift } from "lucide-react";
import type { Schemas } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import { decimal } from "../../../money/money";
import type { Pages } from "../../kit/data/queries";
import { Empty } from "../../kit/feedback/Empty";
import { Named } from "../../kit/frame/Named";
import { useOffice } from "../../kit/session/context";
import { PagedTable } from "../../kit/tables/PagedTable";
import { words } from "../../kit/words/words";
import { cardStrings } from "./strings";

type Line = Schemas["CardLine"];

/** Of a gift card, or of a customer's points. */
export function CardHistory({ lines, format }: { lines: Pages<Line>; format(amount: string): string }) {
  const t = useStrings(cardStrings);
  const w = useStrings(words);
  const { formats } = useOffice();
  const nameOf = ({ kind, amount }: Line) => t(kind === "earned" && decimal(amount).lt(0) ? "unearned" : kind);
  const whereOf = (line: Line) => (line.elsewhere ? (line.branchName ?? t("elsewhere")) : line.label);
  return (
    <PagedTable
      pages={lines}
      link={({ saleId }) => saleId && `/office/sales/${saleId}`}
      empty={<Empty icon={Gift} title={t("noPoints")} hint={t("noPointsHint")} />}
      columns={[
        { title: t("what"), cell: (line) => <Named name={nameOf(line)} details={[whereOf(line)]} /> },
        { title: w("when"), unbroken: true, cell: (line) => formats.dateTime(line.occurredAt) },
        { title: t("change"), numeric: true, cell: (line) => format(line.amount) },
        { title: t("balance"), numeric: true, cell: (line) => format(line.balance) },
      ]}
    />
  );
}

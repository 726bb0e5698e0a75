import { ChevronRight } from "lucide-react";
import { useState } from "react";
import type { Schemas } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import { Named } from "../../kit/frame/Named";
import { Tag } from "../../kit/frame/Tag";
import { useOffice } from "../../kit/session/context";
import classes from "./journal.module.css";
import { Lines, sumOf } from "./Lines";
import { journalStrings } from "./strings";

const MOST_DAYS_NAMED = 3;

export function useDayList() {
  const { formats } = useOffice();
  return (days: string[]) => {
    const named = days.map((day) => formats.day(day));
    return named.length > MOST_DAYS_NAMED ? `${named[0]} – ${named[named.length - 1]}` : named.join(", ");
  };
}

export function Entries({ entries }: { entries: Schemas["JournalEntry"][] }) {
  return entries.map((entry) => <Entry key={entry.reference} entry={entry} />);
}

/** A line that opens to show the entry. */
function Entry({ entry }: { entry: Schemas["JournalEntry"] }) {
  const t = useStrings(journalStrings);
  const { formats } = useOffice();
  const dayList = useDayList();
  const [isOpen, setOpen] = useState(false);
  const { date, number, corrects, handedOver, imbalance, lines } = entry;
  const sold = sumOf(lines, "sales", "returns").neg();
  const about = number
    ? `${t("correction", { number })}, ${t("corrects", { days: dayList(corrects) })}`
    : !sold.eq(0) && `${t("sales")}: ${formats.money(sold.toFixed())}`;
  return (
    <details className={classes.entry} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        <ChevronRight size={16} />
        <span className={classes.about}>
          <Named name={formats.day(date)} details={[about]} />
        </span>
        {imbalance && <Tag tone="bad">{t("outBy", { amount: formats.money(imbalance.replace("-", "")) })}</Tag>}
        {handedOver && <Tag>{t("handedOver")}</Tag>}
      </summary>
      {isOpen && <Lines lines={lines} />}
    </details>
  );
}

import Big from "big.js";
import type { Schemas } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import { Named } from "../../kit/frame/Named";
import { useOffice } from "../../kit/session/context";
import classes from "./journal.module.css";
import { journalStrings } from "./strings";

type Line = Schemas["JournalLine"];

export function sumOf(lines: Line[], ...accounts: Line["account"][]): Big {
  return lines.filter(({ account }) => accounts.includes(account)).reduce((sum, line) => sum.plus(line.amount), Big(0));
}

/** Debits and credits keep their two columns on a phone too, which the usual table would not do. */
export function Lines({ lines }: { lines: Line[] }) {
  const t = useStrings(journalStrings);
  const { formats } = useOffice();
  return (
    <table className={classes.lines}>
      <thead>
        <tr>
          <th scope="col">{t("account")}</th>
          <th scope="col">{t("debit")}</th>
          <th scope="col">{t("credit")}</th>
        </tr>
      </thead>
      <tbody>
        {lines.map(({ account, detail, label, name, amount }) => (
          <tr key={`${account} ${detail}`}>
            <td>
              <Named name={label} details={[name]} />
            </td>
            <td>{!amount.startsWith("-") && formats.money(amount)}</td>
            <td>{amount.startsWith("-") && formats.money(amount.slice(1))}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

import { useLiveQuery } from "dexie-react-hooks";
import { paymentName } from "../../language/paymentName";
import { useStrings } from "../../language/strings";
import { useCounter } from "../context";
import { Option, Options } from "./Options";
import { CASH, type Way } from "./refund";
import { returnStrings } from "./strings";

/** How money goes back: in cash, to a card, or by one of the shop's own ways to pay. */
export function WayBackPicker({ value, onChange }: { value: Way; onChange(way: Way): void }) {
  const t = useStrings(returnStrings);
  const { db } = useCounter().engine;
  const own = useLiveQuery(async () => (await db.read("till_setup"))?.waysToPay, [db]) ?? [];
  const others = own.length > 0 ? own : [undefined];
  const ways: Way[] = [CASH, { method: "card" }, ...others.map((way) => ({ method: "other" as const, way }))];
  const isChosen = ({ method, way }: Way) => method === value.method && way === value.way;
  return (
    <Options label={t("refundBy")} areShort>
      {(ways.some(isChosen) ? ways : [...ways, value]).map((way) => (
        <Option key={`${way.method} ${way.way}`} isChosen={isChosen(way)} onClick={() => onChange(way)}>
          {paymentName(way)}
        </Option>
      ))}
    </Options>
  );
}

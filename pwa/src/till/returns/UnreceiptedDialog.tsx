import { Checkbox, Input, Text } from "@mantine/core";
import { useLiveQuery } from "dexie-react-hooks";
import { useState } from "react";
import { limits } from "../../api/limits";
import type { Item } from "../../api/wire";
import { shopWords } from "../../language/shopWords";
import { useStrings } from "../../language/strings";
import { decimal, ZERO } from "../../money/money";
import { BY_CARD } from "../../money/payments";
import { price } from "../../money/pricing";
import { taxesOnLine } from "../../money/taxes";
import { atLeast } from "../../policy/roles";
import type { Scan } from "../../scanning/resolveScan";
import { Authorise } from "../approval/Authorise";
import { isSensibleQuantity, MOST_QUANTITY } from "../bill/quantity";
import { StoreCredit } from "../cards/StoreCredit";
import { type Unlocked, useCounter } from "../context";
import { customerById } from "../customers/customers";
import { Dialog } from "../frame/Dialog";
import { Form, Problem } from "../frame/Form";
import { WayPicker } from "../pay/WayPicker";
import { askForRefund } from "./askedRefunds";
import type { WayBack } from "./asPaid";
import { lowestRecentPrice } from "./lowestPrice";
import { ItemFinder } from "./picking/ItemFinder";
import { ReasonPicker, useReturnReasons } from "./picking/ReasonPicker";
import { type Picked, ReturnRow } from "./picking/ReturnRow";
import { RefundedDialog } from "./RefundedDialog";
import { RefundGrounds } from "./RefundGrounds";
import { lacksCard, paidOut } from "./refund";
import { returnStrings } from "./strings";

interface Row extends Picked {
  item: Item;
  unitPrice: string;
}

/** Takes goods back with no sale to show for them, each at its lowest recent price. */
export function UnreceiptedDialog() {
  const t = useStrings(returnStrings);
  const word = useStrings(shopWords);
  const counter = useCounter();
  const { engine, branch, cashier, shift, cart, money, taxes, formats, show, close, notify } = counter;
  const { reasons, spoils } = useReturnReasons();
  const [rows, setRows] = useState<Row[]>([]);
  const [reason, setReason] = useState("");
  const [way, setWay] = useState<WayBack>(BY_CARD);
  const [problem, setProblem] = useState<string>();
  const [step, setStep] = useState<"card" | "authorising">();
  const onBill = useLiveQuery(() => customerById(engine.db, cart.get().customerId), [engine, cart]);
  const [isTheirs, setTheirs] = useState(true);
  const customer = isTheirs ? onBill : undefined;

  const lines = rows.map(({ item, unitPrice, quantity = "0", writesOff = spoils(reason) }) => ({
    itemId: item.id,
    name: item.name,
    quantity,
    unitPrice,
    taxRate: item.taxRate,
    taxes: taxesOnLine(taxes, item, engine.clock.now(), customer?.exemptFrom),
    restock: !writesOff,
  }));
  const totals = price(money, branch.pricesIncludeTax, lines);
  const amounts = totals.byLine();
  const goods = lines.map((line, index) => ({ ...line, total: amounts[index]?.total ?? ZERO }));
  const payments = paidOut(counter, totals.total, way);
  const body = {
    reason: reason.trim(),
    lines,
    total: money.text(totals.total),
    payments,
    shiftId: shift?.id,
    customerId: customer?.id,
    customerName: customer?.name,
  };
  const work = { type: "return.unreceipted", actor: cashier, body } as const;
  const threshold = branch.policy.adjustmentApprovalValue;
  const needs = threshold && totals.total.gt(threshold) ? "super_admin" : "store_manager";

  async function add(scan: Scan) {
    const unitPrice = await lowestRecentPrice(counter, scan.item);
    setProblem(unitPrice ? undefined : t("noPrice", { name: scan.item.name }));
    if (unitPrice) {
      setRows((before) => withScan(before, scan, unitPrice));
    }
  }

  function change(row: Row, picked: Picked | undefined) {
    setRows(rows.flatMap((other) => (other === row ? (picked ? { ...row, ...picked } : []) : other)));
  }

  function proceed(chosen: WayBack) {
    setWay(chosen);
    if (paidOut(counter, totals.total, chosen).some(lacksCard)) {
      return setStep("card");
    }
    return atLeast(cashier.role, needs) ? refund(chosen) : setStep("authorising");
  }

  async function refund(chosen: WayBack, approver?: Unlocked) {
    const approval = approver && { approver, reason: body.reason };
    const paid = { ...body, payments: paidOut(counter, totals.total, chosen) };
    show(<RefundedDialog entry={await engine.enqueue({ ...work, body: paid, approval })} />);
  }

  async function ask() {
    await askForRefund(engine, work);
    close();
    notify(t("returnSent"));
  }

  const shown = { total: formats.money(totals.total), reason };
  if (step === "card") {
    return (
      <Dialog title={word(work.type)}>
        <StoreCredit amount={totals.total} onChoose={proceed} onBack={() => setStep(undefined)} />
      </Dialog>
    );
  }
  if (step === "authorising") {
    return (
      <Dialog title={word(work.type)} wide>
        <Authorise
          needs={needs}
          why={t("unreceiptedWhy", shown)}
          grounds={<RefundGrounds goods={goods} payments={payments} />}
          onApprove={(approver) => refund(way, approver)}
          onAsk={ask}
        />
      </Dialog>
    );
  }
  return (
    <Dialog title={word(work.type)} wide>
      <ItemFinder onFind={add} />
      <Problem text={problem} />
      {rows.length === 0 ? (
        <Text c="dimmed">{t("unreceiptedHelp", { days: limits.recentPriceDays })}</Text>
      ) : (
        <Form
          submit={t("refund", shown)}
          disabled={!body.reason || !lines.every(({ quantity }) => isSensibleQuantity(quantity))}
          onSubmit={() => proceed(way)}
        >
          {rows.map((row, index) => (
            <ReturnRow
              key={row.item.id}
              line={{ itemId: row.item.id, name: row.item.name, quantity: row.quantity ?? "0" }}
              detail={t("lowestPrice", { price: formats.price(row.unitPrice) })}
              figure={formats.money(goods[index]?.total ?? ZERO)}
              most={decimal(MOST_QUANTITY)}
              picked={row}
              isSpoiled={spoils(reason)}
              onPick={(picked) => change(row, picked)}
            />
          ))}
          {onBill && (
            <Checkbox
              size="md"
              py={12}
              label={t("forCustomer", { name: onBill.name })}
              checked={isTheirs}
              onChange={({ currentTarget }) => setTheirs(currentTarget.checked)}
            />
          )}
          <ReasonPicker reasons={reasons} value={reason} onChange={setReason} />
          <Input.Wrapper label={t("refundBy")} labelElement="div" size="md">
            <WayPicker withStoreCredit value={way} onChange={setWay} />
          </Input.Wrapper>
        </Form>
      )}
    </Dialog>
  );
}

/** A pack comes back as its units. */
function withScan(rows: Row[], { item, pack, quantity = "1" }: Scan, unitPrice: string): Row[] {
  const same = rows.find((row) => row.item.id === item.id);
  const units = decimal(quantity)
    .times(pack?.size ?? 1)
    .plus(same?.quantity ?? 0);
  const row = { ...same, item, unitPrice, quantity: units.toFixed() };
  return same ? rows.map((other) => (other === same ? row : other)) : [...rows, row];
}

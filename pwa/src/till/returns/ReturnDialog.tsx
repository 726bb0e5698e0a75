import { Input } from "@mantine/core";
import { useState } from "react";
import { useStrings } from "../../language/strings";
import { sum } from "../../money/money";
import { atLeast } from "../../policy/roles";
import { returnNeeds } from "../../policy/voidPolicy";
import { Authorise } from "../approval/Authorise";
import { type Unlocked, useCounter } from "../context";
import { Dialog } from "../frame/Dialog";
import { Form, Problem } from "../frame/Form";
import { WayPicker } from "../pay/WayPicker";
import { mayReturn, type TillSale } from "../sales/tillSale";
import { useFreshSale } from "../sales/useFreshSale";
import { askForRefund } from "./askedRefunds";
import { ReasonPicker, useReturnReasons } from "./picking/ReasonPicker";
import { type Picks, returnLinesOf, SoldLines } from "./picking/SoldLines";
import { RefundedDialog } from "./RefundedDialog";
import { RefundGrounds } from "./RefundGrounds";
import { goodsBack, refundPayments, usualWayBack } from "./refund";
import { returnStrings } from "./strings";

export function ReturnDialog({ sale: seen }: { sale: TillSale }) {
  const t = useStrings(returnStrings);
  const counter = useCounter();
  const { engine, branch, cashier, shift, money, formats, show, close, notify } = counter;
  const sale = useFreshSale(seen);
  const { reasons, spoils } = useReturnReasons();
  const [picks, setPicks] = useState<Picks>({});
  const [reason, setReason] = useState("");
  const [way, setWay] = useState(usualWayBack(sale));
  const [isAuthorising, setAuthorising] = useState(false);

  const lines = returnLinesOf(sale, picks, spoils(reason));
  const goods = goodsBack(money, sale, lines);
  const total = money.text(sum(goods, (each) => each.total));
  const payments = refundPayments(counter, sale, total, way);
  const body = { saleId: sale.id, reason: reason.trim(), lines, total, payments, shiftId: shift?.id };
  const needs = returnNeeds(branch.policy, sale.occurredAt, engine.clock.now());

  async function refund(approver?: Unlocked) {
    const approval = approver && { approver, reason: body.reason };
    const entry = await engine.enqueue({ type: "sale.return", actor: cashier, body, approval });
    show(<RefundedDialog entry={entry} sale={sale} />);
  }

  async function ask() {
    await askForRefund(engine, { type: "sale.return", actor: cashier, body }, sale);
    close();
    notify(t("returnSent"));
  }

  const shown = { number: sale.number, total: formats.money(total), reason };
  const isReady = goods.length > 0 && body.reason !== "";
  return (
    <Dialog title={t("returnTitle", shown)} wide>
      {isAuthorising && isReady ? (
        <Authorise
          needs={needs}
          why={t("returnWhy", shown)}
          grounds={<RefundGrounds sale={sale} goods={goods} payments={payments} />}
          onApprove={refund}
          onAsk={ask}
        />
      ) : (
        <Form
          submit={t("refund", shown)}
          disabled={!isReady}
          onSubmit={() => (atLeast(cashier.role, needs) ? refund() : setAuthorising(true))}
        >
          <Problem text={mayReturn(sale) ? undefined : t("alreadyBack")} />
          <SoldLines sale={sale} picks={picks} isSpoiled={spoils(reason)} onChange={setPicks} />
          <ReasonPicker reasons={reasons} value={reason} onChange={setReason} />
          {payments.some(({ method }) => method !== "credit") && (
            <Input.Wrapper label={t("refundBy")} labelElement="div" size="md">
              <WayPicker value={way} onChange={setWay} />
            </Input.Wrapper>
          )}
        </Form>
      )}
    </Dialog>
  );
}

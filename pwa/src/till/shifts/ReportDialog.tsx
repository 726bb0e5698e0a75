import { useLiveQuery } from "dexie-react-hooks";
import { useState } from "react";
import { useStrings } from "../../language/strings";
import { atLeast } from "../../policy/roles";
import { SlipView } from "../../receipts/SlipView";
import { Authorise } from "../approval/Authorise";
import { useCounter } from "../context";
import { Dialog } from "../frame/Dialog";
import { Form } from "../frame/Form";
import { PrintButton } from "../printing/PrintButton";
import { useSlipContext } from "../printing/useSlipContext";
import { drawerOf } from "./drawer";
import type { Shift } from "./shift";
import { goodsOf } from "./shiftGoods";
import { shiftReport } from "./shiftReport";
import { shiftStrings } from "./strings";

/** Until the drawer has been counted, only a manager sees what it should hold. */
export function ReportDialog({ shift }: { shift: Shift }) {
  const t = useStrings(shiftStrings);
  const counter = useCounter();
  const slipContext = useSlipContext();
  const [maySee, setMaySee] = useState(!!shift.closed || atLeast(counter.cashier.role, "store_manager"));
  const drawer = useLiveQuery(() => drawerOf(counter, shift), [counter, shift]);
  const goods = useLiveQuery(() => goodsOf(counter, shift), [counter, shift]);
  const report = drawer && goods && shiftReport(slipContext, shift, drawer, goods);
  return (
    <Dialog title={t(shift.closed ? "zReport" : "xReport")}>
      {!maySee && <Authorise needs="store_manager" why={t("xWhy")} onApprove={() => setMaySee(true)} />}
      {maySee && report && (
        <Form
          submit={t("done")}
          focusSubmit
          onSubmit={counter.close}
          beside={<PrintButton of="report" slip={() => report} />}
        >
          <SlipView slip={report} />
        </Form>
      )}
    </Dialog>
  );
}

import { Alert, Button, Group } from "@mantine/core";
import { useLiveQuery } from "dexie-react-hooks";
import type { Sale } from "../../api/wire";
import { useStrings } from "../../language/strings";
import { saleReceipt } from "../../receipts/receipts";
import { SlipView } from "../../receipts/SlipView";
import { withdrawRequest } from "../approval/requests";
import { useCounter } from "../context";
import { PaperlessButton } from "../customer-facing/PaperlessButton";
import { PaperlessDialog } from "../customer-facing/PaperlessDialog";
import { ExchangeDialog } from "../exchanges/ExchangeDialog";
import { Dialog } from "../frame/Dialog";
import { Problem } from "../frame/Form";
import { focusFirst } from "../frame/focus";
import { useSaving } from "../frame/useSaving";
import { PrintButton } from "../printing/PrintButton";
import { useRecordCopy } from "../printing/useRecordCopy";
import { useSlipContext } from "../printing/useSlipContext";
import { ReturnDialog } from "../returns/ReturnDialog";
import { saleById } from "./findSales";
import { mayExchange, mayReturn, mayVoid, standingOf } from "./standing";
import { saleStrings } from "./strings";
import { VoidDialog } from "./VoidDialog";

export function SaleDialog({ sale: found }: { sale: Sale }) {
  const t = useStrings(saleStrings);
  const counter = useCounter();
  const slipContext = useSlipContext();
  const recordCopy = useRecordCopy();
  const { save, problem } = useSaving();
  const sale = useLiveQuery(() => saleById(counter, found.id, found), [counter, found]);
  if (!sale) {
    return null;
  }
  const standing = standingOf(sale);
  const action = { size: "lg", fz: "md", px: "xs", variant: "default" };
  return (
    <Dialog title={t("sale", { number: sale.number })}>
      {standing && <Alert color="yellow" py="xs" title={t(standing)} />}
      <Problem text={problem} />
      <Group grow preventGrowOverflow={false} gap="xs">
        <Button
          {...action}
          {...(mayReturn(sale) && focusFirst)}
          disabled={!mayReturn(sale)}
          onClick={() => counter.show(<ReturnDialog sale={sale} />)}
        >
          {t("return")}
        </Button>
        <Button {...action} disabled={!mayExchange(sale)} onClick={() => counter.show(<ExchangeDialog sale={sale} />)}>
          {t("exchange")}
        </Button>
        {sale.voidRequestId ? (
          <Button {...action} onClick={() => save(() => withdrawRequest(counter, sale.voidRequestId))}>
            {t("withdraw")}
          </Button>
        ) : (
          !sale.exchange && (
            <Button {...action} disabled={!mayVoid(sale)} onClick={() => counter.show(<VoidDialog sale={sale} />)}>
              {t("void")}
            </Button>
          )
        )}
      </Group>
      <Group grow gap="xs">
        <PrintButton of={sale} slip={() => saleReceipt(slipContext, sale, true)} />
        <PaperlessButton
          onClick={async () => (await recordCopy(sale)) && counter.show(<PaperlessDialog sale={sale} isCopy />)}
        />
      </Group>
      <SlipView slip={saleReceipt(slipContext, sale, false)} />
    </Dialog>
  );
}

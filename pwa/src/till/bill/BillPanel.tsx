import { Button, Text } from "@mantine/core";
import { useLiveQuery } from "dexie-react-hooks";
import {
  ChevronDown,
  ChevronUp,
  CirclePause,
  Percent,
  StickyNote,
  TicketPercent,
  Trash2,
  UserRound,
} from "lucide-react";
import { lazy, Suspense, useDeferredValue, useMemo } from "react";
import { useStrings } from "../../language/strings";
import { useStorePart } from "../../state/useStore";
import { RequestStatus } from "../approval/RequestStatus";
import { useCounter } from "../context";
import type { Commands } from "../counter/commands";
import { useLater } from "../counter/showLater";
import { customerById } from "../customers/customers";
import { ComingBack } from "../exchanges/ComingBack";
import { LastSale } from "../pay/LastSale";
import { BillLines } from "./BillLines";
import { BillSums } from "./BillSums";
import classes from "./bill.module.css";
import { CardLines } from "./CardLines";
import { isEmpty, itemCount } from "./cart";
import { billStrings } from "./strings";

const later = () => import("../offers/later");
const Coupons = lazy(async () => ({ default: (await later()).Coupons }));
const HintLine = lazy(async () => ({ default: (await later()).HintLine }));

interface Props {
  commands: Commands;
  /** On a phone, the bill and the items take turns. */
  isOpen: boolean;
  onToggle(): void;
}

export function BillPanel({ commands, isOpen, onToggle }: Props) {
  const t = useStrings(billStrings);
  const { cart, engine } = useCounter();
  const customerId = useStorePart(cart, (open) => open.customerId);
  const requestId = useStorePart(cart, (open) => open.requestId);
  const note = useStorePart(cart, (open) => open.note);
  const isBillEmpty = useStorePart(cart, isEmpty);
  const hasGoods = useStorePart(cart, (open) => open.lines.length > 0);
  const PointsTag = useLater()?.PointsTag;
  const hasOffers = useStorePart(cart.pricer, (pricer) => !!pricer?.offers);
  const hasCoupons = useStorePart(cart, (open) => !!open.coupons?.length) && hasOffers;
  const takesCoupons = useStorePart(cart.pricer, (pricer) => pricer?.offers?.takesCoupons);
  const customer = useLiveQuery(() => customerById(engine.db, customerId), [engine, customerId]);
  const quiet = { variant: "subtle", color: "gray", h: 48, fullWidth: true };
  const action = { variant: "default", h: 48, px: 6, disabled: isBillEmpty };
  return (
    <section
      className={classes.panel}
      aria-label={t("bill")}
      data-open={isOpen || undefined}
      data-bill-empty={isBillEmpty || undefined}
    >
      <LastSale onPaperless={commands.paperless.run} />
      <div className={classes.customer}>
        <Button
          {...quiet}
          justify="start"
          px="xs"
          fz="md"
          fw={customer ? 650 : 500}
          leftSection={<UserRound size={20} />}
          onClick={commands.customer.run}
        >
          <Text span inherit truncate lh={1.4}>
            {customer?.name ?? t("addCustomer")}
            {customer && PointsTag && <PointsTag />}
          </Text>
        </Button>
        {takesCoupons && (
          <Button
            {...quiet}
            fullWidth={false}
            flex="none"
            px="sm"
            title={t("coupon")}
            aria-label={t("coupon")}
            onClick={commands.coupon.run}
          >
            <TicketPercent size={22} />
          </Button>
        )}
        {!isBillEmpty && (
          <Button
            {...quiet}
            fullWidth={false}
            flex="none"
            px="xs"
            fz="md"
            fw={500}
            leftSection={<StickyNote size={20} />}
            onClick={commands.note.run}
          >
            {t("note")}
          </Button>
        )}
      </div>
      {note && <p className={classes.billNote}>{note}</p>}
      <ComingBack />
      <BillLines>
        <CardLines />
        <Suspense>{hasCoupons && <Coupons areSaving />}</Suspense>
      </BillLines>
      <div className={classes.foot}>
        <Button
          {...quiet}
          className={classes.toggle}
          leftSection={isOpen ? <ChevronDown /> : <ChevronUp />}
          onClick={onToggle}
        >
          {isOpen ? t("showItems") : <ShowBill />}
        </Button>
        {requestId && <RequestStatus requestId={requestId} />}
        <Suspense>
          {hasCoupons && <Coupons areSaving={false} />}
          {hasOffers && <HintLine />}
        </Suspense>
        <BillSums />
        <div className={classes.actions}>
          <Button {...action} disabled={!hasGoods} leftSection={<Percent size={16} />} onClick={commands.discount.run}>
            {t("discount")}
          </Button>
          <Button {...action} leftSection={<CirclePause size={16} />} onClick={commands.park.run}>
            {t("park")}
          </Button>
          <Button {...action} leftSection={<Trash2 size={16} />} onClick={commands.clear.run}>
            {t("clear")}
          </Button>
        </div>
        <Button className={classes.pay} size="xl" fz={22} disabled={isBillEmpty} onClick={commands.pay.run}>
          {t("pay")}
        </Button>
      </div>
    </section>
  );
}

/** On its own, so that a scan redraws these words and not the panel's buttons. */
function ShowBill() {
  const t = useStrings(billStrings);
  const { cart, unitOf } = useCounter();
  const lines = useDeferredValue(useStorePart(cart, (open) => open.lines));
  const cards = useStorePart(cart, (open) => open.cards?.length ?? 0);
  return t("showBill", { count: useMemo(() => itemCount(lines, unitOf), [lines, unitOf]) + cards });
}

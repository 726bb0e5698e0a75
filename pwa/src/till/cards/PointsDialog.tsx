import { Text } from "@mantine/core";
import { useState } from "react";
import { DecimalInput } from "../../controls/DecimalInput";
import { shopWords } from "../../language/shopWords";
import { useStrings } from "../../language/strings";
import { decimal, min, sum } from "../../money/money";
import { POINTS } from "../../money/payments";
import { useStore } from "../../state/useStore";
import { useCounter } from "../context";
import { Dialog } from "../frame/Dialog";
import { Figure } from "../frame/Figure";
import { DrawForm } from "./DrawForm";
import { payableOf } from "./drawing";
import { paymentInPoints, pointsToPay } from "./points";
import { cardStrings } from "./strings";
import { usePoints } from "./usePoints";

/** `offer` is the amount that was typed at Pay. */
export function PointsDialog({ pointValue, offer }: { pointValue: string; offer?: string }) {
  const t = useStrings(cardStrings);
  const word = useStrings(shopWords);
  const counter = useCounter();
  const { engine, money, formats, showPay } = counter;
  const cart = useStore(counter.cart);
  const holding = usePoints();
  const [typed, setTyped] = useState<{ points?: string }>();
  if (!holding) {
    return null;
  }
  const onBill = cart.payments.filter(({ way }) => way === POINTS);
  const left = holding.balance.minus(sum(onBill, (paid) => String(paid.points)));
  const due = payableOf(counter, cart);
  const most = min(left, pointsToPay(money, pointValue, due).most);
  const usual = min(left, pointsToPay(money, pointValue, min(due, decimal(offer ?? due))).usual);
  const points = typed ? typed.points : usual.toFixed();
  const isTooMany = !!points && most.lt(points);
  const payment = points && !isTooMany ? paymentInPoints(money, pointValue, decimal(points), due) : undefined;
  return (
    <Dialog title={word(POINTS)} onClose={showPay}>
      <Figure label={t(holding.takenOffline ? "lastKnown" : "balance")} value={formats.quantity(left)} />
      {due.eq(0) ? (
        <Text>{t("goodsOnly")}</Text>
      ) : (
        <DrawForm
          holding={holding}
          onBill={onBill}
          payment={payment && decimal(payment.amount).gt(0) ? payment : undefined}
          onRetry={() => engine.wake()}
        >
          <DecimalInput
            label={t("pointsToUse")}
            description={t("pointWorth", { value: formats.price(pointValue) })}
            size="lg"
            places={0}
            value={points}
            error={isTooMany && t("atMost", { most: formats.quantity(most) })}
            onChange={(next) => setTyped({ points: next })}
          />
        </DrawForm>
      )}
    </Dialog>
  );
}

/** Beside the customer's name. */
export function PointsTag() {
  const t = useStrings(cardStrings);
  const points = usePoints()?.balance;
  return (
    points && (
      <Text span display="block" size="sm" ta="start" fw={500}>
        {t("points", { count: points.toNumber() })}
      </Text>
    )
  );
}

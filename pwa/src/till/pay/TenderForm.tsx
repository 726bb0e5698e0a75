import { Button, Text } from "@mantine/core";
import { useMergedRef } from "@mantine/hooks";
import { useRef, useState } from "react";
import type { Payment } from "../../api/wire";
import { DecimalInput } from "../../controls/DecimalInput";
import { WithKeypad } from "../../controls/Keypad";
import { useStrings } from "../../language/strings";
import { decimal } from "../../money/money";
import { leftToPay, type Way } from "../../money/payments";
import { useCounter } from "../context";
import { useLater } from "../counter/showLater";
import { type CustomerAccount, creditLeft } from "../customers/account";
import { Figure } from "../frame/Figure";
import { Problem } from "../frame/Form";
import { focusFirst } from "../frame/focus";
import { Question } from "../frame/Question";
import { tenderQuestion } from "../frame/questions";
import { useSaving } from "../frame/useSaving";
import { OnAccount } from "./OnAccount";
import classes from "./pay.module.css";
import { payStrings } from "./strings";
import { dueBy, quickTenders, type Refusal, tender } from "./tender";
import { WayButtons } from "./WayButtons";

const CASH: Way = { method: "cash" };

interface Props {
  total: string;
  taken: Payment[];
  account?: CustomerAccount;
  onTake(payment: Payment, settles: boolean): Promise<void>;
}

/** With nothing typed, a way to pay takes all that is left. A smaller amount leaves the rest for another. Enter is cash. */
export function TenderForm({ total, taken, account, onTake }: Props) {
  const t = useStrings(payStrings);
  const counter = useCounter();
  const { money, formats } = counter;
  const { save, problem } = useSaving();
  const StoredValueWays = useLater()?.StoredValueWays;
  const field = useRef<HTMLInputElement>(null);
  const fieldRef = useMergedRef(field, focusFirst.ref);
  const [offer, setOffer] = useState<string>();
  const [hitch, setHitch] = useState<Refusal | "unusual" | "whoseAccount">();
  const left = leftToPay(total, taken);
  const cashDue = dueBy(counter, "cash", left);
  const question = offer && tenderQuestion(counter, offer, cashDue);

  async function take(way: Way, amount: string | undefined) {
    const outcome = tender(counter, total, taken, way, amount);
    if ("refused" in outcome) {
      setHitch(outcome.refused);
    } else {
      await onTake(outcome.payment, outcome.settles);
    }
  }

  function pick(way: Way) {
    if (!field.current?.reportValidity()) {
      return;
    }
    if (way.method === "cash" && question) {
      setHitch("unusual");
    } else if (way.method === "credit" && !account) {
      setHitch("whoseAccount");
    } else {
      void save(() => take(way, offer));
    }
  }

  function retype() {
    setHitch(undefined);
    field.current?.focus();
  }

  function detailOf({ method }: Way) {
    if (method === "credit") {
      const available = account && creditLeft(account);
      return available && t("creditLeft", { amount: formats.money(available) });
    }
    if (method === "other" || (method === "cash" && question)) {
      return undefined;
    }
    const takesOffer = offer && (method === "cash" || left.gt(offer));
    return formats.money(takesOffer ? offer : dueBy(counter, method, left));
  }

  if (hitch === "whoseAccount") {
    const amount = offer ?? money.text(left);
    return (
      <OnAccount account={account} amount={amount} onPut={() => take({ method: "credit" }, offer)} onBack={retype} />
    );
  }
  const change = offer && !left.eq(offer) && !question && cashDue.lt(offer) && decimal(offer).minus(cashDue);
  return (
    <>
      {hitch === "unusual" && question ? (
        <Question text={question} onYes={() => save(() => take(CASH, offer))} onNo={retype} />
      ) : (
        <div>
          <Figure label={t(taken.length > 0 ? "left" : "due")} value={formats.money(left)} />
          <Text c="dimmed" ta="center" mih={25}>
            {change
              ? t("changeWillBe", { amount: formats.money(change) })
              : !cashDue.eq(left) && t("rounded", { amount: formats.money(cashDue) })}
          </Text>
        </div>
      )}
      <Problem text={problem} />
      <div className={classes.tender}>
        <form
          className={classes.amount}
          onSubmit={(event) => {
            event.preventDefault();
            pick(CASH);
          }}
        >
          <WithKeypad isWanted>
            <DecimalInput
              {...focusFirst}
              ref={fieldRef}
              aria-label={t("received")}
              placeholder={t("received")}
              size="xl"
              places={money.digits}
              value={offer}
              error={hitch && hitch !== "unusual" && t(hitch)}
              errorProps={{ role: "alert" }}
              onChange={(typed) => {
                setOffer(typed);
                setHitch(undefined);
              }}
            />
          </WithKeypad>
        </form>
        <div className={classes.notes}>
          {quickTenders(cashDue, money.digits).map((amount) => (
            <Button key={amount.toFixed()} variant="light" onClick={() => save(() => take(CASH, money.text(amount)))}>
              {formats.money(amount)}
            </Button>
          ))}
        </div>
        <WayButtons withCredit detailOf={detailOf} onPick={pick}>
          {StoredValueWays && <StoredValueWays offer={offer} />}
        </WayButtons>
      </div>
    </>
  );
}

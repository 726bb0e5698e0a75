import { Alert, Group, SegmentedControl } from "@mantine/core";
import type Big from "big.js";
import { useState } from "react";
import type { BillLine, Discount } from "../../api/wire";
import { DecimalInput } from "../../controls/DecimalInput";
import type { Formats } from "../../language/format";
import { useStrings } from "../../language/strings";
import { decimal, HUNDRED } from "../../money/money";
import { discountNeeds, fromOfferPrice } from "../../policy/discountPolicy";
import { atLeast } from "../../policy/roles";
import { useCounter } from "../context";
import { focusFirst } from "../frame/focus";
import { billStrings } from "./strings";

export function discountText(discount: Discount, formats: Formats): string {
  return discount.percent ? formats.percent(discount.percent) : formats.money(discount.amount ?? "0");
}

/** A discount as it is being typed. `base` is what it is taken from. */
export function useDiscount(initial: Discount | undefined, base: Big) {
  const [kind, setKind] = useState<keyof Discount>(initial?.amount ? "amount" : "percent");
  const [value, setValue] = useState(initial?.amount ?? initial?.percent);
  const most = kind === "percent" ? HUNDRED : base;
  const isTooLarge = value !== undefined && most.lt(value);
  const discount: Discount | undefined = value && decimal(value).gt(0) ? { [kind]: value } : undefined;
  return { kind, setKind, value, setValue, most, isTooLarge, discount };
}

export function DiscountField({ typed, isFirst }: { typed: ReturnType<typeof useDiscount>; isFirst?: boolean }) {
  const t = useStrings(billStrings);
  const { money, formats } = useCounter();
  const { kind, most, value } = typed;
  const places = { percent: 2, amount: money.digits };
  const mostText = kind === "percent" ? formats.percent(most) : formats.money(most);
  return (
    <Group align="start" wrap="nowrap" gap="xs">
      <DecimalInput
        {...(isFirst && focusFirst)}
        key={kind}
        label={t("discount")}
        size="lg"
        flex={1}
        miw={0}
        places={places[kind]}
        value={value}
        error={typed.isTooLarge && t("discountTooLarge", { most: mostText })}
        onChange={typed.setValue}
      />
      <SegmentedControl
        aria-label={t("discountKind")}
        size="lg"
        mt={29}
        flex="none"
        styles={{ control: { flex: "auto" }, label: { fontSize: 15, lineHeight: "28px", paddingInline: 8 } }}
        value={kind}
        data={(["percent", "amount"] as const).map((each) => ({ value: each, label: t(each) }))}
        onChange={(chosen) => {
          typed.setKind(chosen);
          typed.setValue(value && decimal(value).round(places[chosen]).eq(value) ? value : undefined);
        }}
      />
    </Group>
  );
}

/** Says so before the customer is promised a discount that the cashier cannot give alone. */
export function OverLimitNote({ lines, discount }: { lines: BillLine[]; discount?: Discount }) {
  const t = useStrings(billStrings);
  const { branch, cashier, money } = useCounter();
  const limited = lines.map((line) => fromOfferPrice(money, line));
  const isWithin = atLeast(cashier.role, discountNeeds(branch.policy, limited, discount));
  return !isWithin && <Alert color="yellow">{t("needsApproval")}</Alert>;
}

import { Alert, NativeSelect, Stack, Text } from "@mantine/core";
import { useState } from "react";
import { v7 as uuidv7 } from "uuid";
import { useLocation } from "wouter";
import { DecimalInput } from "../../../controls/DecimalInput";
import { useLocale } from "../../../language/format";
import { useStrings } from "../../../language/strings";
import { decimal, Money } from "../../../money/money";
import { useNamed } from "../../kit/data/useCopy";
import { choicesOf } from "../../kit/filters/Filters";
import { ActionButton } from "../../kit/forms/ActionButton";
import { HELP_BELOW, Pair } from "../../kit/forms/fields";
import { SelectOrAdd } from "../../kit/forms/SelectOrAdd";
import { Facts } from "../../kit/frame/Facts";
import { ActionBar, Card } from "../../kit/frame/Page";
import { Objection } from "../../kit/server/problems";
import { useOffice } from "../../kit/session/context";
import { ShowMore } from "../../kit/tables/ShowMore";
import { words } from "../../kit/words/words";
import { KINDS } from "../drafts/kinds";
import { useOrders } from "../on-order/useOrders";
import { SupplierForm } from "../suppliers/SupplierForm";
import { supplierStrings } from "../suppliers/strings";
import { LineMatch } from "./LineMatch";
import { type Delivery, isUnmatched, type MatchedLine, receiptOf } from "./receiptOf";
import { deliveryStrings } from "./strings";

const LINES_AT_A_TIME = 40;

interface Props {
  delivery: Delivery;
  supplierId: string | undefined;
  /** While it is being read again for another supplier. */
  isStale: boolean;
  onSupplier(id: string): void;
}

export function Matching({ delivery, supplierId, isStale, onSupplier }: Props) {
  const t = useStrings(deliveryStrings);
  const w = useStrings(words);
  const s = useStrings(supplierStrings);
  const locale = useLocale();
  const { engine, user, branch, formats } = useOffice();
  const [, navigate] = useLocation();
  const suppliers = useNamed("suppliers").inUse;
  const [byHand, setByHand] = useState<Record<number, Partial<MatchedLine>>>({});
  const [typedRate, setTypedRate] = useState<string>();
  const [chosenOrderId, setChosenOrderId] = useState<string>();
  const [shownCount, setShownCount] = useState(LINES_AT_A_TIME);
  const { currency, sellerName, warnings } = delivery;
  const isForeign = currency !== branch.currency;
  const lines = delivery.lines.map((line, index) => ({
    ...line,
    ...byHand[index],
    index,
    wasUnmatched: isUnmatched(line),
  }));
  const orders = (useOrders() ?? [])
    .filter((order) => order.status === "open" && order.supplierId === supplierId)
    .reverse();
  const arriving = new Set(lines.map((line) => line.itemId));
  const orderId = orders.find((order) =>
    chosenOrderId === undefined ? order.lines.some(({ itemId }) => arriving.has(itemId)) : order.id === chosenOrderId,
  )?.id;
  const unmatched = lines.filter(isUnmatched).length;
  // What the file left open comes first, and stays in its place once it is matched.
  const inOrder = lines.toSorted((first, second) => Number(second.wasUnmatched) - Number(first.wasUnmatched));
  const foreign = new Intl.NumberFormat(locale, { minimumFractionDigits: 2, maximumFractionDigits: 4 });
  const price = (amount: string) =>
    isForeign ? `${foreign.format(Number(amount))} ${currency}` : formats.price(amount);
  const unlessZero = (amount = "0") => !decimal(amount).eq(0) && price(amount);

  async function makeDraft() {
    const rate = isForeign ? (typedRate ?? "0") : "1";
    const receipt = receiptOf(delivery, lines, rate, new Money(branch.currencyDigits));
    const lack =
      (!supplierId && "needsSupplier") ||
      (decimal(rate).eq(0) && "needsRate") ||
      (unmatched > 0 && "needsMatches") ||
      (receipt.lines.length === 0 && "noGoods");
    if (lack) {
      throw new Objection(t(lack));
    }
    const draftId = uuidv7();
    await engine.enqueue({
      type: "draft.save",
      body: { ...receipt, draftId, kind: "grn", supplierId, orderId },
      actor: user,
    });
    navigate(`${KINDS.grn.list}/drafts/${draftId}`, { replace: true });
  }

  return (
    <>
      {warnings.length > 0 && (
        <Alert color="yellow">
          <Stack gap={6}>
            {warnings.map(({ message }) => (
              <span key={message}>{message}</span>
            ))}
          </Stack>
        </Alert>
      )}
      <Card padded>
        <Pair>
          <SelectOrAdd
            label={w("supplier")}
            description={sellerName && t("sentBy", { name: sellerName })}
            {...HELP_BELOW}
            choices={[{ value: "", label: w("choose") }, ...choicesOf(suppliers)]}
            addLabel={s("add")}
            addForm={<SupplierForm supplier={{ name: sellerName }} onSaved={({ id }) => onSupplier(id)} />}
            value={supplierId ?? ""}
            onChange={onSupplier}
          />
          {orders.length > 0 && (
            <NativeSelect
              label={t("forOrder")}
              data={[
                { value: "", label: t("noOrder") },
                ...orders.map(({ id, number, placedAt }) => ({
                  value: id,
                  label: `${number} ${formats.dateTime(placedAt)}`.trim(),
                })),
              ]}
              value={orderId ?? ""}
              onChange={(event) => setChosenOrderId(event.currentTarget.value)}
            />
          )}
          {isForeign && (
            <DecimalInput
              label={t("rate", { from: currency, to: branch.currency })}
              places={8}
              value={typedRate}
              onChange={setTypedRate}
            />
          )}
        </Pair>
      </Card>
      <Card>
        <Facts
          facts={[
            [t("invoice"), delivery.invoiceNo],
            [t("charges"), unlessZero(delivery.charges)],
            [w("discount"), unlessZero(delivery.allowances)],
            [t("net"), unlessZero(delivery.net)],
            [w("tax"), unlessZero(delivery.tax)],
            [t("due"), delivery.dueOn && formats.day(delivery.dueOn)],
          ]}
        />
      </Card>
      <Card>
        {inOrder.slice(0, shownCount).map((line) => (
          <LineMatch
            key={line.index}
            line={line}
            price={price}
            onChange={(match) => setByHand((before) => ({ ...before, [line.index]: match }))}
          />
        ))}
        {shownCount < lines.length && <ShowMore onClick={() => setShownCount(shownCount + LINES_AT_A_TIME)} />}
      </Card>
      <Text size="sm" c="dimmed">
        {t("remembered")}
      </Text>
      <ActionBar>
        <Text mr="auto" size="sm" role="status">
          {unmatched > 0 ? t("toMatch", { count: unmatched }) : t("allMatched")}
        </Text>
        <ActionButton flex="none" disabled={isStale} action={makeDraft}>
          {t("makeDraft")}
        </ActionButton>
      </ActionBar>
    </>
  );
}

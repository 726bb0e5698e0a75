import { Divider, Group, Stack, Text } from "@mantine/core";
import { useLiveQuery } from "dexie-react-hooks";
import { useState } from "react";
import type { Discount, Payment } from "../../../api/wire";
import { endingOf } from "../../../cards/cardKey";
import type { Formats } from "../../../language/format";
import { shopWords, wayName } from "../../../language/shopWords";
import { useStrings } from "../../../language/strings";
import { decimal } from "../../../money/money";
import { useRead } from "../../kit/data/queries";
import { Facts } from "../../kit/frame/Facts";
import { Named } from "../../kit/frame/Named";
import { To } from "../../kit/frame/To";
import { useOffice } from "../../kit/session/context";
import { ShowMore } from "../../kit/tables/ShowMore";
import { words } from "../../kit/words/words";
import { useCardFacts } from "../cards/useCardFacts";
import { asReceived } from "../costs/asReceived";
import { isCostKnown } from "../costs/doubts";
import { accountStrings } from "../suppliers/accountStrings";
import type { AnyLine, Contents } from "./contents";
import { approvalStrings } from "./strings";
import { useBillFacts } from "./useBillFacts";

const LINES_AT_FIRST = 8;

interface Props {
  contents: Contents;
  /** By id, for everything in it that the branch knows. */
  names: Record<string, string | undefined>;
  /** Every line at once, rather than the first few. */
  whole?: boolean;
  /** It is still to be decided, so what it would spend has not been taken. */
  isHeld?: boolean;
}

/** The whole of an operation of any kind, in words. */
export function Document({ contents, names, whole, isHeld = false }: Props) {
  const t = useStrings(approvalStrings);
  const w = useStrings(words);
  const a = useStrings(accountStrings);
  const shop = useStrings(shopWords);
  const { formats } = useOffice();
  const money = (amount: string | undefined) => amount && formats.money(amount);
  const nameOf = (id: string | undefined, given?: string) => id && (names[id] ?? given ?? t("unknown"));
  const linkTo = (list: string, id: string | undefined) =>
    id && names[id] ? <To href={`/office/${list}/${id}`}>{names[id]}</To> : nameOf(id);
  const tenders = (payments?: Payment[]) =>
    payments?.map((paid) => `${wayName(shop, withItsWay(paid))} ${money(paid.amount)}`).join("\n");
  const { credit, discount, method, decision, returned, saleId = "", total = "0" } = contents;
  const isRefund = returned ? decimal(total).lt(0) : saleId !== "" || contents.lines?.some((line) => "restock" in line);
  const sale = useRead("L/sales/{id}", { id: saleId }, { enabled: !!names[saleId], live: false }).data;
  const billFacts = useBillFacts(contents, sale);
  const isVoid = !contents.lines && !contents.payments;
  const cardFacts = useCardFacts(
    { ...contents, giftCards: isVoid ? sale?.giftCards : contents.giftCards },
    isHeld && !isRefund,
  );
  return (
    <>
      {returned && <Lines title={t("cameBack")} contents={{ saleId, lines: returned }} names={names} whole={whole} />}
      <Lines title={returned && t("wentOut")} contents={contents} names={names} whole={whole} />
      <Facts
        facts={[
          [t("sale"), linkTo("sales", contents.saleId)],
          [t("payment"), nameOf(contents.paymentId ?? contents.documentId)],
          [t("receipt"), linkTo("documents", contents.grnId)],
          [
            shop("order.place"),
            contents.orderId && <To href={`/office/orders/${contents.orderId}`}>{t("seeOrder")}</To>,
          ],
          [t("transfer"), linkTo("transfers", contents.transferId)],
          [w("number"), contents.number],
          [
            w("customer"),
            names[contents.customerId ?? ""]
              ? linkTo("customers", contents.customerId)
              : nameOf(contents.customerId, contents.customerName),
          ],
          [w("name"), contents.name],
          [w("phone"), contents.phone],
          [w("email"), contents.email],
          [w("supplier"), nameOf(contents.supplierId, contents.supplierName)],
          [t("invoice"), contents.invoiceNo],
          [w("tax"), money(contents.tax)],
          [a("freight"), money(contents.freight)],
          [a("dueOn"), contents.dueOn && formats.day(contents.dueOn)],
          [a("reference"), contents.reference],
          [t("destination"), nameOf(contents.toLocationId)],
          [t("billDiscount"), discount && discountText(discount, formats)],
          ...billFacts,
          [w("amount"), money(contents.amount)],
          [t("salePaidBy"), tenders(sale?.payments)],
          [
            isRefund ? t("paidBack") : w("method"),
            method === "bank"
              ? a("bank")
              : method
                ? wayName(shop, { ...contents, method })
                : tenders(contents.payments),
          ],
          ...cardFacts,
          [t("onCredit"), credit && decimal(credit).gt(0) && money(credit)],
          [t("float"), money(contents.openingFloat)],
          [t("counted"), tenders(contents.counted)],
          [t("decision"), decision && t(decision)],
          [w("reason"), contents.reason],
          [w("note"), contents.note],
        ]}
      />
    </>
  );
}

/** Only a payment that is in the books has been given the way of a card or of points. */
function withItsWay(paid: Payment): Payment {
  if (paid.way || !(paid.giftCard || paid.cardId || paid.points)) {
    return paid;
  }
  return paid.points
    ? { ...paid, way: "points" }
    : { ...paid, way: "gift_card", reference: paid.giftCard && endingOf(paid.giftCard) };
}

function discountText({ percent, amount = "0" }: Discount, formats: Formats): string {
  return percent ? formats.percent(percent) : formats.money(amount);
}

function Lines({
  title,
  contents: { lines: own, saleId, transferId, grnId },
  names,
  whole = false,
}: Props & { title?: string }) {
  const t = useStrings(approvalStrings);
  const { engine, formats } = useOffice();
  const [isWhole, setWhole] = useState(whole);
  // A void or a reversal has no lines, and a return or a transfer's receipt only numbers those of another document.
  const sale = useRead(
    "L/sales/{id}",
    { id: saleId ?? "" },
    { enabled: !!saleId && !!names[saleId], live: false },
  ).data;
  const transfer = useLiveQuery(() => engine.db.transfers.get(transferId ?? ""), [engine, transferId]);
  const receipt = useRead("L/stock-documents/{id}", { id: grnId ?? "" }, { enabled: !!grnId && !!names[grnId] }).data;
  const received = (number?: number) => receipt?.lines.find(({ line }) => line === number);
  const reversed = receipt?.lines.map((line) => {
    const { quantity, cost } = asReceived(line);
    return { itemId: line.itemId, name: line.name, packSize: line.packSize, quantity, unitCost: cost };
  });
  const lines: AnyLine[] = own ?? sale?.lines.map(({ discount, taxes, ...line }) => line) ?? reversed ?? [];
  const stock = useLiveQuery(
    () => engine.db.stock.bulkGet(own?.map(({ itemId = "" }) => itemId) ?? []),
    [engine, JSON.stringify(own)],
  );
  const quantity = (figure: string | undefined) =>
    figure && decimal(figure).gt(0) ? formats.quantity(figure) : undefined;

  const nameOf = ({ itemId = "", name, line = 0 }: AnyLine) =>
    names[itemId] ??
    name ??
    sale?.lines[line - 1]?.name ??
    received(line)?.name ??
    transfer?.lines[line - 1]?.item.name ??
    (itemId ? t("unknown") : t("line", { number: line }));

  /** What a line that only gives a cost would replace. */
  function costBefore({ line, itemId, quantity, unitCost }: AnyLine) {
    if (!unitCost || quantity) {
      return undefined;
    }
    const corrected = received(line);
    if (corrected) {
      const entered = asReceived(corrected);
      const cost = formats.price(
        corrected.unitCost && !corrected.packSize ? corrected.unitCost : (entered.cost ?? "0"),
      );
      return entered.cost && t("enteredAs", { quantity: formats.quantity(entered.quantity), cost });
    }
    const held = stock?.find((each) => each?.id === itemId);
    return (
      held &&
      isCostKnown(held) &&
      t("onHandAt", { quantity: formats.quantity(held.onHand), cost: formats.price(held.averageCost) })
    );
  }

  function detailsOf(line: AnyLine) {
    const { packSize, listPrice, unitPrice, discount, batchNo, expiresOn, restock } = line;
    const [damaged, missing] = [quantity(line.damaged), quantity(line.missing)];
    return [
      costBefore(line),
      line.unlisted && t("unlisted"),
      line.note,
      packSize && t("pack", { size: formats.quantity(packSize) }),
      listPrice &&
        unitPrice &&
        !decimal(listPrice).eq(unitPrice) &&
        t("listPrice", { price: formats.price(listPrice) }),
      ...(line.savings ?? []).map(({ name, amount }) => `${name} ${formats.money(decimal(amount).neg())}`),
      discount && t("off", { discount: discountText(discount, formats) }),
      batchNo && t("batch", { batch: batchNo }),
      expiresOn && t("expires", { day: formats.day(expiresOn) }),
      restock !== undefined && t(restock ? "restocked" : "writtenOff"),
      damaged && t("damaged", { quantity: damaged }),
      missing && t("missing", { quantity: missing }),
    ];
  }

  function figureOf(line: AnyLine) {
    const units = line.quantity ?? line.counted ?? line.accepted;
    if (units === undefined && line.unitCost) {
      return t("newCost", { cost: formats.price(line.unitCost) });
    }
    const count = formats.quantity(units ?? "0");
    const each = line.unitPrice ?? line.unitCost;
    return each ? `${count} × ${formats.price(each)}` : count;
  }

  return (
    lines.length > 0 && (
      <Stack gap={6} px="md" pt="md" fz="sm">
        {title && (
          <Text inherit fw={650}>
            {title}
          </Text>
        )}
        {lines.slice(0, isWhole ? undefined : LINES_AT_FIRST).map((line, index) => (
          <Group key={index} justify="space-between" align="flex-start" wrap="nowrap">
            <div style={{ overflowWrap: "anywhere" }}>
              <Named name={nameOf(line)} details={detailsOf(line)} />
            </div>
            <Text inherit flex="none">
              {figureOf(line)}
            </Text>
          </Group>
        ))}
        {!isWhole && lines.length > LINES_AT_FIRST && <ShowMore onClick={() => setWhole(true)} />}
        <Divider mt={6} color="var(--flux-rule)" />
      </Stack>
    )
  );
}

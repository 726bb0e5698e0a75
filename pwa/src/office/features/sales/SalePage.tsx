import type { Payment, Sale, SaleLine, TaxAmount } from "../../../api/wire";
import { NO_ITEM } from "../../../catalogue/unlisted";
import { useBranchTaxes } from "../../../catalogue/useBranchTaxes";
import { language } from "../../../language/language";
import { shopWords, wayName } from "../../../language/shopWords";
import { useStrings } from "../../../language/strings";
import { type Decimal, decimal, sum } from "../../../money/money";
import { savedOn } from "../../../money/pricing";
import { atLeast } from "../../../policy/roles";
import { voidNeeds } from "../../../policy/voidPolicy";
import { saleReceipt } from "../../../receipts/receipts";
import { useUnitOf } from "../../../receipts/useUnitOf";
import { useRead } from "../../kit/data/queries";
import { usePost } from "../../kit/data/usePost";
import { Loaded } from "../../kit/feedback/Loaded";
import { ConfirmButton } from "../../kit/forms/ConfirmButton";
import { Facts } from "../../kit/frame/Facts";
import { Named } from "../../kit/frame/Named";
import { Card, Columns, Page } from "../../kit/frame/Page";
import { PrintButton } from "../../kit/frame/PrintButton";
import { PrintedAs } from "../../kit/frame/PrintedAs";
import { Tag } from "../../kit/frame/Tag";
import { To } from "../../kit/frame/To";
import { useOffice } from "../../kit/session/context";
import { Table } from "../../kit/tables/Table";
import { sectionNames } from "../../kit/words/sectionNames";
import { words } from "../../kit/words/words";
import { CardLink } from "../cards/CardLink";
import { cardStrings } from "../cards/strings";
import { ExchangeCard } from "./ExchangeCard";
import { saleStrings } from "./strings";
import { TaxesAndOffers } from "./TaxesAndOffers";

export default function SalePage({ id }: { id: string }) {
  return <Loaded query={useRead("L/sales/{id}", { id })}>{(sale) => <SaleView sale={sale} />}</Loaded>;
}

function SaleView({ sale }: { sale: Sale }) {
  const t = useStrings(saleStrings);
  const w = useStrings(words);
  const c = useStrings(cardStrings);
  const names = useStrings(sectionNames);
  const shop = useStrings(shopWords);
  const { branch, engine, formats, can, sees } = useOffice();
  const unitOf = useUnitOf(engine);
  const { rates } = useBranchTaxes(engine);
  const unlessZero = (amount: Decimal) => !decimal(amount).eq(0) && formats.money(amount);
  const receipt = saleReceipt({ branch, formats, unitOf, rates, language: language.get(), tillName: "" }, sale, true);
  const customer =
    sale.customerId && sees("manage_customers") ? (
      <To href={`/office/customers/${sale.customerId}`}>{sale.customerName}</To>
    ) : (
      sale.customerName
    );
  /** Whatever makes a line's total other than its price, offers, discount and tax suggest. */
  function remarkOn({ tax, amount, relief }: TaxAmount) {
    const off = relief ? ` ${formats.money(decimal(relief).neg())}` : "";
    if (tax.exempt || relief) {
      return (tax.exempt ? t("exempt", tax) : tax.name) + off;
    }
    return tax.onTop && `${tax.name} +${formats.money(amount)}`;
  }

  const wayOf = (paid: Payment) =>
    paid.cardId && paid.way === "gift_card" ? (
      <CardLink cardId={paid.cardId} ending={paid.reference} />
    ) : (
      <Named name={wayName(shop, paid)} details={[paid.reference]} />
    );

  const detailsOf = (line: SaleLine) => [
    line.itemId === NO_ITEM && t("unlisted"),
    line.note,
    line.packSize && t("pack", { size: formats.quantity(line.packSize) }),
    !decimal(line.listPrice).eq(line.unitPrice) && t("listPrice", { price: formats.price(line.listPrice) }),
    ...(line.savings ?? []).map(({ name }) => name),
    ...(line.taxes ?? []).map(remarkOn),
    line.returned && t("cameBack", { quantity: formats.quantity(line.returned.quantity) }),
  ];

  return (
    <Page
      title={t("title", { number: sale.number })}
      tag={
        sale.status === "voided" ? (
          <Tag tone="bad">{t("voided")}</Tag>
        ) : (
          sale.exchange && <Tag tone="quiet">{shop("sale.exchange")}</Tag>
        )
      }
      parent={{ label: names("sales"), to: "/office/sales" }}
      actions={
        <>
          {can("void_sale") && sale.refunds.length === 0 && !sale.exchange && <VoidButton sale={sale} />}
          <PrintButton label={t("reprint")} />
        </>
      }
    >
      <Card>
        <Facts
          facts={[
            [w("total"), <strong key="total">{formats.money(sale.total)}</strong>],
            [w("tax"), formats.money(sale.tax)],
            [t("savedByOffers"), unlessZero(sum(sale.lines, savedOn))],
            [w("discount"), unlessZero(sale.discount)],
            [t("cashRounding"), unlessZero(sale.cashRounding)],
            [t("difference"), unlessZero(sale.difference)],
            [w("when"), formats.dateTime(sale.occurredAt)],
            [t("cashier"), sale.actorName],
            [w("customer"), customer],
            [c("pointsEarned"), sale.pointsEarned && formats.quantity(sale.pointsEarned)],
            [t("dueOn"), sale.dueOn && formats.day(sale.dueOn)],
            [t("shift"), sale.shiftId && <To href={`/office/shifts/${sale.shiftId}`}>{t("itsShift")}</To>],
            [w("note"), sale.note],
          ]}
        />
      </Card>
      {sale.lines.length > 0 && (
        <Card title={t("lines")}>
          <Table
            rows={sale.lines}
            whole
            link={({ itemId }) => (itemId === NO_ITEM ? undefined : `/office/items/${itemId}`)}
            columns={[
              { title: w("item"), cell: (line) => <Named name={line.name} details={detailsOf(line)} /> },
              {
                title: w("quantity"),
                numeric: true,
                cell: (line) => [formats.quantity(line.quantity), unitOf(line)?.name].join(" ").trim(),
              },
              { title: w("price"), numeric: true, cell: (line) => formats.price(line.unitPrice) },
              ...(sale.lines.some((line) => line.savings)
                ? [{ title: t("offers"), numeric: true, cell: (line: SaleLine) => unlessZero(savedOn(line)) }]
                : []),
              { title: w("discount"), numeric: true, cell: (line) => unlessZero(line.discount) },
              { title: w("tax"), numeric: true, cell: (line) => unlessZero(line.tax) },
              { title: w("total"), numeric: true, cell: (line) => formats.money(line.total) },
            ]}
          />
        </Card>
      )}
      {sale.giftCards && sale.giftCards.length > 0 && (
        <Card title={c("soldHere")}>
          <Table
            rows={sale.giftCards}
            whole
            columns={[
              { title: c("card"), cell: (card) => <CardLink {...card} /> },
              { title: w("amount"), numeric: true, cell: (card) => formats.money(card.amount) },
            ]}
          />
        </Card>
      )}
      <TaxesAndOffers sale={sale} rates={rates} />
      {sale.exchange && <ExchangeCard sale={sale} exchange={sale.exchange} rates={rates} />}
      <Columns>
        {sale.payments.length > 0 && (
          <Card title={t("payments")}>
            <Table
              rows={sale.payments}
              columns={[
                { title: w("method"), cell: wayOf },
                { title: t("tendered"), numeric: true, cell: (paid) => paid.tendered && formats.money(paid.tendered) },
                { title: w("amount"), numeric: true, cell: (paid) => formats.money(paid.amount) },
              ]}
            />
          </Card>
        )}
        {sale.refunds.length > 0 && (
          <Card title={t("refunds")}>
            <Table
              rows={sale.refunds}
              link={({ exchangeId }) => exchangeId && `/office/sales/${exchangeId}`}
              columns={[
                {
                  title: w("document"),
                  cell: (refund) => (
                    <Named
                      name={`${refund.exchangeId ? shop("sale.exchange") : t(refund.kind === "void" ? "voidKind" : "return")} ${refund.number}`}
                      details={[formats.dateTime(refund.occurredAt), refund.actorName]}
                    />
                  ),
                },
                { title: w("reason"), cell: (refund) => refund.reason },
                sale.refunds.some(({ payments }) => payments?.some((paid) => paid.cardId || paid.points)) && {
                  title: w("method"),
                  cell: ({ payments }) => payments?.map((paid, index) => <div key={index}>{wayOf(paid)}</div>),
                },
                { title: w("amount"), numeric: true, cell: (refund) => formats.money(refund.total) },
              ]}
            />
          </Card>
        )}
      </Columns>
      <PrintedAs slip={receipt} />
    </Page>
  );
}

function VoidButton({ sale }: { sale: Sale }) {
  const t = useStrings(saleStrings);
  const { user, branch, engine, formats } = useOffice();
  const post = usePost();
  const isAllowed = atLeast(user.role, voidNeeds(branch.policy, sale.occurredAt, engine.clock.now()));
  const warning = `${t("voidWarning", { total: formats.money(sale.total) })} ${isAllowed ? "" : t("voidNeedsOwner")}`;
  return (
    <ConfirmButton
      label={t("void")}
      title={t("voidTitle", { number: sale.number })}
      warning={warning}
      asksReason
      onConfirm={(reason) => post("sale.void", { saleId: sale.id, reason }, t("voidDone"))}
    />
  );
}

import type { PaymentMethod } from "../../api/wire";
import { shopWords, wayName } from "../../language/shopWords";
import { sum } from "../../money/money";
import { offerTotals } from "../../money/offerTotals";
import { changesHands, IN_GOODS, isStoredValue, type Way } from "../../money/payments";
import { type TaxedLine, taxTotals } from "../../money/taxTotals";
import { taxRow, unlessZero } from "../../receipts/goodsRows";
import type { SlipContext } from "../../receipts/SlipContext";
import { centred, heading, pair, RULE, type Slip } from "../../receipts/slip";
import { type Drawer, lineOf, SOURCES, totalOf } from "./drawer";
import type { Shift } from "./shift";
import type { ShiftGoods } from "./shiftGoods";
import { shiftStrings } from "./strings";

const METHODS: PaymentMethod[] = ["cash", "card", "other", "credit"];

/** The X report of an open shift, or the Z report of a closed one. */
export function shiftReport(context: SlipContext, shift: Shift, drawer: Drawer, goods: ShiftGoods): Slip {
  const { branch, tillName, language, formats } = context;
  const t = shiftStrings.in(language);
  const word = shopWords.in(language);
  const { opened, closed } = shift;

  function section(way: Way): Slip {
    const line = lineOf(way);
    const sources = SOURCES.filter((source) =>
      drawer.movements.some((each) => lineOf(each) === line && each.source === source),
    );
    const counts = closed?.counted.filter((count) => lineOf(count) === line) ?? [];
    const expected = totalOf(drawer, line);
    const counted = sum(counts, (count) => count.amount);
    if (sources.length + counts.length === 0) {
      return [];
    }
    return [
      RULE,
      pair(wayName(word, way), "", "strong"),
      ...sources.map((source) => pair(t(source), formats.amount(totalOf(drawer, line, source)))),
      // Cards, points and goods that paid for goods leave nothing to count.
      ...(way.way === IN_GOODS || isStoredValue(way) ? [] : [pair(t("expected"), formats.amount(expected), "strong")]),
      ...(counts.length === 0
        ? []
        : [
            pair(t("counted"), formats.amount(counted)),
            pair(t("variance"), formats.amount(counted.minus(expected)), "strong"),
          ]),
    ];
  }

  return [
    heading(t(closed ? "zReport" : "xReport")),
    ...centred(`${branch.name} · ${tillName}`),
    ...centred(t("openedBy", { time: formats.dateTime(opened.at), name: opened.by })),
    ...centred(closed && t("closedBy", { time: formats.dateTime(closed.at), name: closed.by })),
    RULE,
    pair(t("salesCount", { count: drawer.saleCount }), formats.money(drawer.salesTotal), "strong"),
    ...cardRows(context, drawer, goods),
    ...waysIn([...drawer.movements, ...(closed?.counted ?? [])]).flatMap(section),
    ...goodsSections(context, goods),
  ];
}

/** With cards or points, the sales are no longer the money that was taken. */
function cardRows(context: SlipContext, { movements }: Drawer, { cardsSold, cardsBack }: ShiftGoods): Slip {
  if (cardsSold.eq(0) && cardsBack.eq(0) && !movements.some(isStoredValue)) {
    return [];
  }
  const t = shiftStrings.in(context.language);
  const trade = movements.filter(({ source }) => source === "sales" || source === "refunds");
  const takings = sum(trade.filter(changesHands), (each) => each.amount);
  return [
    ...unlessZero(context, t("cardsSold"), cardsSold),
    ...unlessZero(context, t("cardsBack"), cardsBack.neg()),
    pair(t("takings"), context.formats.amount(takings), "strong"),
  ];
}

function goodsSections(context: SlipContext, { sold, back, untold }: ShiftGoods): Slip {
  const t = shiftStrings.in(context.language);
  const titled = (title: string, rows: Slip) => (rows.length > 0 ? [RULE, pair(title, "", "strong"), ...rows] : []);
  const taxRows = (lines: TaxedLine[]) =>
    taxTotals(lines, context.rates ?? []).map((total) => taxRow(context, total, false));
  const offers = offerTotals(sold);
  const saved = sum(offers, (offer) => offer.amount);
  return [
    ...titled(t("taxesCharged"), taxRows(sold)),
    ...titled(t("taxesRefunded"), [...taxRows(back), ...unlessZero(context, t("untold"), untold)]),
    ...titled(t("offers"), [
      ...offers.map(({ name, amount }) => pair(name, context.formats.amount(amount))),
      ...unlessZero(context, t("customersSaved"), saved, "strong"),
    ]),
  ];
}

/** The built-in methods, then every other way that was used, whether or not the shop still offers it. */
function waysIn(money: Way[]): Way[] {
  const own = [...new Set(money.flatMap(({ way }) => way ?? []))].sort();
  return [...METHODS.map((method) => ({ method })), ...own.map((way): Way => ({ method: "other", way }))];
}

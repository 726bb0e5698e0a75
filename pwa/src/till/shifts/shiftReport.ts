import type { PaymentMethod } from "../../api/wire";
import { shopWords } from "../../language/shopWords";
import { sum } from "../../money/money";
import type { SlipContext } from "../../receipts/receipts";
import { centred, heading, pair, RULE, type Slip } from "../../receipts/slip";
import { type Drawer, SOURCES, totalOf } from "./drawer";
import type { Shift } from "./shift";
import { shiftStrings } from "./strings";

const METHODS: PaymentMethod[] = ["cash", "card", "other", "credit"];

/** The X report of an open shift, or the Z report of a closed one. */
export function shiftReport(context: SlipContext, shift: Shift, drawer: Drawer): Slip {
  const { branch, tillName, language, formats } = context;
  const t = shiftStrings.in(language);
  const word = shopWords.in(language);
  const { opened, closed } = shift;

  function section(method: PaymentMethod): Slip {
    const sources = SOURCES.filter((source) =>
      drawer.movements.some((each) => each.method === method && each.source === source),
    );
    const counts = closed?.counted.filter((count) => count.method === method) ?? [];
    const expected = totalOf(drawer, method);
    const counted = sum(counts, (count) => count.amount);
    if (sources.length + counts.length === 0) {
      return [];
    }
    return [
      RULE,
      pair(word(method), "", "strong"),
      ...sources.map((source) => pair(t(source), formats.amount(totalOf(drawer, method, source)))),
      pair(t("expected"), formats.amount(expected), "strong"),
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
    ...METHODS.flatMap(section),
  ];
}

package flux.books;

import static flux.harness.Operations.json;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import flux.books.documents.Document;
import flux.books.documents.Document.AccountPayment;
import flux.books.documents.Document.Arrival;
import flux.books.documents.Document.Cancellation;
import flux.books.documents.Document.CashMove;
import flux.books.documents.Document.Correction;
import flux.books.documents.Document.Count;
import flux.books.documents.Document.Dispatch;
import flux.books.documents.Document.Gain;
import flux.books.documents.Document.Receipt;
import flux.books.documents.Document.Return;
import flux.books.documents.Document.Reversal;
import flux.books.documents.Document.Sale;
import flux.books.documents.Document.SetCost;
import flux.books.documents.Document.ShiftOpening;
import flux.books.documents.Document.SupplierReturn;
import flux.books.documents.Document.Voiding;
import flux.books.documents.Document.WriteOff;
import flux.books.documents.Line;
import flux.books.documents.Payment;
import flux.harness.Operations;
import flux.harness.Operations.Draft;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Writes a document as the operation that posts it. */
record Wire(Business business, Document document) {
    Draft operation() {
        return undated().at(business.calendar.instant(document.stamp()));
    }

    private Draft undated() {
        if (document instanceof Receipt receipt) {
            return withLines("grn.post", "supplierId", branch().idOf(receipt.supplier()))
                    .with("freight", text(receipt.freight()), "tax", text(receipt.tax()));
        } else if (document instanceof Document.SupplierPayment paid) {
            var payment = Operations.operation(
                    "supplier.payment", "supplierId", branch().idOf(paid.supplier()), "amount", text(paid.amount()));
            return paid.fromDrawer() ? inShift(payment.with("method", "cash")) : payment.with("method", "bank");
        } else if (document instanceof Correction correction) {
            return following("grn.correct", "grnId")
                    .with(
                            "lines",
                            List.of(json("line", correction.index() + 1, "unitCost", text(correction.unitCost()))));
        } else if (document instanceof Reversal) {
            return following("grn.reverse", "grnId");
        } else if (document instanceof SupplierReturn sent) {
            return withLines("supplier.return", "supplierId", branch().idOf(sent.supplier()), "reason", "Faulty");
        } else if (document instanceof Sale sale) {
            return paid(
                            Operations.operation(
                                    "sale.post",
                                    "lines",
                                    sale.lines().stream().map(this::billLine).toList()),
                            sale.payment())
                    .with("customerId", branch().idOf(sale.payment().customer()));
        } else if (document instanceof Voiding) {
            return inShift(following("sale.void", "saleId"));
        } else if (document instanceof Return back) {
            return paid(following("sale.return", "saleId"), back.refund())
                    .with(
                            "lines",
                            List.of(json(
                                    "line",
                                    back.index() + 1,
                                    "quantity",
                                    text(back.line().units()),
                                    "restock",
                                    back.restocked())));
        } else if (document instanceof Document.CardSale sold) {
            var payment = sold.payment();
            var card = json("code", business.cardOf(payment.customer()).code(), "amount", text(payment.amount()));
            return paid(Operations.operation("sale.post", "giftCards", List.of(card)), payment)
                    .with("customerId", branch().idOf(payment.customer()));
        } else if (document instanceof Document.CardReturn back) {
            var card = json(
                    "cardId",
                    business.cardOf(back.refund().customer()).id(),
                    "amount",
                    text(back.refund().amount()));
            return paid(following("sale.return", "saleId"), back.refund()).with("giftCards", List.of(card));
        } else if (document instanceof Document.PointsGift gift) {
            return Operations.operation("card.adjust", "customerId", branch().idOf(gift.customer()))
                    .with("amount", "" + gift.points(), "reason", "Goodwill");
        } else if (document instanceof Count count) {
            return withLine("count.post", count.line(), "counted", count.line().units());
        } else if (document instanceof WriteOff loss) {
            return withLine(
                            "adjustment.post",
                            loss.line(),
                            "quantity",
                            loss.line().units().negate())
                    .with("reason", "Broken");
        } else if (document instanceof Gain) {
            return withLines("adjustment.post", "reason", "Found");
        } else if (document instanceof SetCost set) {
            return withLine(
                    "cost.set",
                    set.line(),
                    "unitCost",
                    requireNonNull(set.line().unitCost()));
        } else if (document instanceof Dispatch sent) {
            return withLines("transfer.dispatch", "toLocationId", business.branch(sent.to()).shop.id);
        } else if (document instanceof Arrival arrival) {
            return Operations.operation("transfer.receive", "transferId", origin(), "lines", overLots(arrival));
        } else if (document instanceof Cancellation) {
            return following("transfer.cancel", "transferId");
        } else if (document instanceof AccountPayment paid) {
            var payment = paid.payment();
            return inShift(Operations.operation("account.payment", "customerId", branch().idOf(payment.customer())))
                    .with("method", methodOf(payment), "amount", text(payment.amount()));
        } else if (document instanceof ShiftOpening opening) {
            return Operations.operation("shift.open", "openingFloat", text(opening.openingFloat()));
        } else if (document instanceof CashMove move) {
            return inShift(Operations.operation("shift.cash", "amount", text(move.amount()), "reason", "Change"));
        }
        throw new IllegalArgumentException("No operation posts " + document);
    }

    private Draft withLines(String type, Object... fields) {
        return Operations.operation(type, fields)
                .with("lines", document.lines().stream().map(this::stockLine).toList());
    }

    private Draft withLine(String type, Line line, String field, BigDecimal value) {
        return Operations.operation(
                type, "lines", List.of(json("itemId", branch().idOf(line.goods()), field, text(value))));
    }

    private Draft following(String type, String originField) {
        return Operations.operation(type, originField, origin(), "reason", "A change of mind");
    }

    private Draft paid(Draft draft, Payment payment) {
        var amount = text(payment.amount().setScale(2, RoundingMode.UNNECESSARY));
        var tender =
                switch (payment.method()) {
                    case GIFT_CARD -> business.cardOf(payment.customer()).paying(amount);
                    case POINTS ->
                        json(
                                "method",
                                "other",
                                "points",
                                payment.amount().movePointRight(2).intValueExact(),
                                "amount",
                                amount);
                    default -> json("method", methodOf(payment), "amount", amount);
                };
        return inShift(draft).with("total", amount, "payments", List.of(tender));
    }

    private Draft inShift(Draft draft) {
        return draft.with(
                "shiftId",
                business.shiftOf(document.stamp().branch(), document.stamp().day()));
    }

    private ObjectNode billLine(Line line) {
        var price = text(line.goods().price());
        return stockLine(line).put("listPrice", price).put("unitPrice", price).put("taxRate", "0");
    }

    /** Batches expire soon enough to be in the report of expiry. */
    private ObjectNode stockLine(Line line) {
        var written = json("itemId", branch().idOf(line.goods()), "quantity", text(line.units()));
        if (line.unitCost() != null) {
            written.put("unitCost", text(line.unitCost()));
        }
        if (line.batch() != null) {
            written.put("batchNo", "L" + line.batch())
                    .put("expiresOn", business.calendar.date(20 + line.batch()).toString());
        }
        return written;
    }

    /** The server gives each lot a line of its own, so what arrived is spread over those that are still in transit. */
    private List<ObjectNode> overLots(Arrival arrival) {
        var unspread = new LinkedHashMap<String, BigDecimal>();
        unspread.put("accepted", arrival.line().units());
        unspread.put("damaged", arrival.damaged());
        unspread.put("missing", arrival.missing());
        var lines = new ArrayList<ObjectNode>();
        for (var lot : branch().read("/transfers/" + origin()).get("lines")) {
            var line = json("line", lot.get("line"));
            var left = inTransit(lot);
            for (var fate : unspread.entrySet()) {
                var units = left.min(fate.getValue());
                line.put(fate.getKey(), text(units));
                fate.setValue(fate.getValue().subtract(units));
                left = left.subtract(units);
            }
            if (left.compareTo(inTransit(lot)) < 0) {
                lines.add(line);
            }
        }
        return lines;
    }

    private static BigDecimal inTransit(JsonNode lot) {
        return Stream.of("accepted", "damaged", "missing")
                .map(fate -> new BigDecimal(lot.get(fate).asText()))
                .reduce(new BigDecimal(lot.get("quantity").asText()), BigDecimal::subtract);
    }

    private Branch branch() {
        return business.branch(document.stamp().branch());
    }

    private String origin() {
        return business.idOf(document.origin());
    }

    private static String methodOf(Payment payment) {
        return payment.method().name().toLowerCase(Locale.ROOT);
    }

    private static String text(BigDecimal number) {
        return number.toPlainString();
    }
}

package flux.books.model;

import static flux.books.model.Exact.exact;

import flux.books.documents.Document;
import flux.books.documents.Document.CardReturn;
import flux.books.documents.Document.CardSale;
import flux.books.documents.Document.PointsGift;
import flux.books.documents.Document.Return;
import flux.books.documents.Document.Sale;
import flux.books.documents.Document.Voiding;
import flux.books.documents.History;
import flux.books.documents.Payment;
import flux.books.documents.Payment.Method;
import flux.books.documents.Stamp;
import flux.books.history.Story;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;

/** What each document does to gift cards, to points, and to what branches owe each other for cards. */
final class Balances {
    private final History history;
    private final Figures figures;
    private final Map<String, Character> homes = new HashMap<>();

    /** For each sale, what the customer has paid for and kept, apart from what points paid. */
    private final Map<Stamp, BigDecimal> earning = new HashMap<>();

    Balances(History history, Figures figures) {
        this.history = history;
        this.figures = figures;
    }

    void enter(Document document) {
        var when = document.stamp();
        if (document instanceof CardSale sold) {
            putOnCard(when, sold.payment().customer(), sold.payment().amount());
        } else if (document instanceof CardReturn back) {
            putOnCard(when, back.refund().customer(), back.refund().amount().negate());
        } else if (document instanceof PointsGift gift) {
            figures.add(when, Measure.POINTS, gift.customer(), new BigFraction(gift.points()));
        } else if (document instanceof Sale sale) {
            pay(document, sale.payment(), sale.payment().amount());
        } else if (document instanceof Voiding voiding) {
            var paid = history.saleOf(voiding).payment();
            pay(document, paid, paid.amount().negate());
        } else if (document instanceof Return back) {
            pay(document, back.refund(), back.refund().amount().negate());
        }
    }

    private void pay(Document document, Payment payment, BigDecimal amount) {
        var when = document.stamp();
        if (payment.method() == Method.POINTS) {
            figures.add(when, Measure.POINTS, payment.customer(), exact(amount).multiply(-100));
            return;
        }
        if (payment.method() == Method.GIFT_CARD) {
            putOnCard(when, payment.customer(), amount.negate());
        }
        var before = earning.getOrDefault(document.origin(), BigDecimal.ZERO);
        earning.put(document.origin(), before.add(amount));
        figures.add(
                when,
                Measure.POINTS,
                payment.customer(),
                pointsFor(before.add(amount)).subtract(pointsFor(before)));
    }

    private void putOnCard(Stamp when, String customer, BigDecimal amount) {
        var atHome = new Stamp(homes.computeIfAbsent(customer, first -> when.branch()), when.second());
        figures.add(atHome, Measure.ON_CARD, customer, exact(amount));
        if (atHome.branch() != when.branch()) {
            figures.add(when, Measure.OWED_FOR_CARDS, atHome.branch(), exact(amount));
            figures.add(
                    atHome, Measure.OWED_FOR_CARDS, when.branch(), exact(amount).negate());
        }
    }

    private static BigFraction pointsFor(BigDecimal spend) {
        return exact(spend.max(BigDecimal.ZERO)
                .divideToIntegralValue(Story.SPEND_PER_POINT)
                .setScale(0));
    }
}

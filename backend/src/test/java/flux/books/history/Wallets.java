package flux.books.history;

import flux.books.documents.Document;
import flux.books.documents.Document.CardReturn;
import flux.books.documents.Document.CardSale;
import flux.books.documents.Document.PointsGift;
import flux.books.documents.Document.Return;
import flux.books.documents.Document.Sale;
import flux.books.documents.History;
import flux.books.documents.Payment;
import flux.books.documents.Payment.Method;
import flux.books.documents.Stamp;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tells a history again with gift cards and points. Whatever is spent was put there just before, so nothing is held. */
final class Wallets {
    private final Dice dice;
    private final List<Character> branches;
    private final List<Document> told = new ArrayList<>();
    private final Map<Stamp, Method> paidBy = new HashMap<>();
    private final Set<String> cardHolders = new HashSet<>();

    private Wallets(Dice dice, List<Character> branches) {
        this.dice = dice;
        this.branches = branches;
    }

    static History usedIn(History history, List<Character> branches, Dice dice) {
        var wallets = new Wallets(dice, branches);
        history.documents().forEach(wallets::retell);
        return new History(wallets.told);
    }

    private void retell(Document document) {
        if (document instanceof Sale sale && sale.payment().method() == Method.CARD && !dice.oneIn(4)) {
            var method = dice.oneIn(3) ? Method.POINTS : Method.GIFT_CARD;
            paidBy.put(sale.stamp(), method);
            told.add(new Sale(sale.stamp(), sale.lines(), by(method, sale.payment())));
            if (method == Method.POINTS) {
                givePoints(sale);
            } else {
                topUp(sale);
            }
        } else if (document instanceof Return back) {
            told.add(new Return(
                    back.stamp(),
                    back.origin(),
                    back.index(),
                    back.line(),
                    back.restocked(),
                    by(methodOf(back), back.refund())));
        } else {
            told.add(document);
        }
    }

    /** As it was paid, or now and then store credit in place of cash. */
    private Method methodOf(Return back) {
        var refund = back.refund();
        if (refund.method() == Method.CARD) {
            return paidBy.getOrDefault(back.origin(), Method.CARD);
        }
        boolean asCredit = refund.method() == Method.CASH && cardHolders.contains(refund.customer()) && dice.oneIn(3);
        return asCredit ? Method.GIFT_CARD : refund.method();
    }

    private void givePoints(Sale sale) {
        int points = sale.payment().amount().movePointRight(2).intValueExact() + dice.between(1, 99);
        told.add(new PointsGift(
                near(sale, sale.stamp().branch(), -1), sale.payment().customer(), points));
    }

    private void topUp(Sale sale) {
        var customer = sale.payment().customer();
        var spare = dice.money(20);
        var method = dice.pick(List.of(Method.CASH, Method.CARD, Method.CREDIT));
        var sold = new CardSale(
                near(sale, dice.pick(branches), -1),
                new Payment(customer, method, sale.payment().amount().add(spare)));
        told.add(sold);
        cardHolders.add(customer);
        if (dice.oneIn(3)) {
            told.add(new CardReturn(
                    near(sale, sold.stamp().branch(), 1), sold.stamp(), new Payment(customer, method, spare)));
        }
    }

    private static Stamp near(Sale sale, char branch, int seconds) {
        return new Stamp(branch, sale.stamp().second() + seconds);
    }

    private static Payment by(Method method, Payment payment) {
        return new Payment(payment.customer(), method, payment.amount());
    }
}

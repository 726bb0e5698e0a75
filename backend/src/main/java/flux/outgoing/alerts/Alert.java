package flux.outgoing.alerts;

import flux.platform.json.TextValues;
import flux.protocol.Language;
import flux.protocol.changes.Branch;
import flux.reports.Words;
import flux.sync.reviews.Review;
import java.text.NumberFormat;
import java.util.Currency;
import java.util.Locale;
import java.util.StringJoiner;

/** What a phone shows, on its lock screen too. So it has no reason and no note, which might name a customer. */
record Alert(String title, String body, String url, String tag, Language lang) {
    static Alert of(Branch branch, Review held, Language language) {
        var words = Words.in(language);
        var body =
                new StringJoiner(" · ").add(words.word(held.submission().type().wireName()));
        var total = held.takings().total();
        if (total != null) {
            body.add(moneyIn(branch, language).format(total));
        }
        body.add(held.submission().actor().name());
        return new Alert(
                words.label("to_approve") + " · " + branch.name(),
                body.toString(),
                "/office/approvals/" + held.id() + "?branch=" + branch.id(),
                held.id().toString(),
                language);
    }

    private static NumberFormat moneyIn(Branch branch, Language language) {
        var format = NumberFormat.getCurrencyInstance(Locale.forLanguageTag(TextValues.nameOf(language)));
        format.setCurrency(Currency.getInstance(branch.currency()));
        format.setMinimumFractionDigits(branch.currencyDigits());
        format.setMaximumFractionDigits(branch.currencyDigits());
        return format;
    }
}

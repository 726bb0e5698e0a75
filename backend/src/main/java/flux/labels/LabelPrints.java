package flux.labels;

import static java.util.Objects.requireNonNull;

import flux.branches.Branches;
import flux.catalogue.Items;
import flux.offers.Offers;
import flux.offers.StoredOffer;
import flux.platform.db.Table;
import flux.platform.db.Transaction;
import flux.protocol.Limits;
import flux.protocol.Require;
import flux.protocol.offers.OfferTerms;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps what was printed, so that a print which did not come out can be taken back. */
public final class LabelPrints {
    private static final Duration MAY_BE_TAKEN_BACK = Duration.ofDays(7);

    /** A long print is sent in parts under one {@code id}. With {@code startsAt}, the labels go up at that time. */
    public record LabelPrintInput(UUID id, @Nullable Instant startsAt, List<PrintedLabel> labels) {
        public LabelPrintInput {
            Require.size("labels", labels, Limits.LINES_PER_DOCUMENT);
        }
    }

    /** {@code price} is the item's own, before its {@code offers}. */
    public record PrintedLabel(
            UUID itemId,
            String name,
            @Nullable BigDecimal price,
            @Nullable List<PrintedOffer> offers) {
        public PrintedLabel {
            Require.name("name", name);
            Require.price("price", price);
        }

        Stream<PrintedOffer> shown() {
            return offers == null ? Stream.empty() : offers.stream().distinct();
        }
    }

    public record PrintedOffer(UUID id, int revision) {}

    public record LabelPrint(UUID id, Instant printedAt, String printedBy, int count) {}

    private record Row(
            UUID itemId,
            UUID printId,
            String name,
            @Nullable BigDecimal price,
            @Nullable List<OfferOnLabel> offers,
            Instant shownFrom,
            Instant printedAt,
            String printedBy) {}

    private static final Table<Row> LABELS = new Table<>("labels", Row.class);

    private LabelPrints() {}

    public static void note(Transaction transaction, String printedBy, LabelPrintInput print) {
        Branches.lockForChange(transaction);
        var now = Instant.now();
        var ids = print.labels().stream().map(PrintedLabel::itemId).toList();
        Require.that(
                Items.byIds(transaction, ids).size() == ids.size(),
                "labels",
                "must each be of another item of this branch");
        // What an older print has replaced can no longer come back. Nor is a part that is sent again kept twice.
        transaction.execute("""
                delete from labels old
                where location_id = :branch and item_id = any(?)
                  and (print_id = ? or exists (
                      select from labels
                      where location_id = old.location_id and item_id = old.item_id and shown_from > old.shown_from and shown_from < ?))
                """, ids, print.id(), now.minus(MAY_BE_TAKEN_BACK));
        var shownFrom = print.startsAt() != null && print.startsAt().isAfter(now) ? print.startsAt() : now;
        var terms = termsCitedIn(transaction, print);
        LABELS.insert(
                transaction,
                print.labels().stream()
                        .map(label -> new Row(
                                label.itemId(),
                                print.id(),
                                label.name(),
                                label.price(),
                                offersOn(label, terms),
                                shownFrom,
                                now,
                                printedBy))
                        .toList());
    }

    private static Map<PrintedOffer, OfferTerms> termsCitedIn(Transaction transaction, LabelPrintInput print) {
        var cited = print.labels().stream().flatMap(PrintedLabel::shown).collect(Collectors.toSet());
        var terms = Offers.revisionsOf(
                        transaction, cited.stream().map(PrintedOffer::id).toList())
                .stream()
                .collect(Collectors.toMap(
                        stored -> new PrintedOffer(stored.id(), stored.revision()), StoredOffer::terms));
        Require.that(terms.keySet().containsAll(cited), "labels", "name an offer that is not known at this branch");
        return terms;
    }

    private static @Nullable List<OfferOnLabel> offersOn(PrintedLabel label, Map<PrintedOffer, OfferTerms> terms) {
        var offers = label.shown()
                .map(offer -> OfferOnLabel.of(requireNonNull(terms.get(offer)), label.itemId()))
                .toList();
        return offers.isEmpty() ? null : offers;
    }

    static List<LabelPrint> recent(Transaction transaction) {
        var sql = """
                select print_id as id, min(printed_at) as printed_at, printed_by, count(*) from labels
                where location_id = :branch and printed_by is not null and printed_at > ?
                group by print_id, printed_by order by 2 desc limit 10
                """;
        return transaction.list(LabelPrint.class, sql, Instant.now().minus(MAY_BE_TAKEN_BACK));
    }

    static int takeBack(Transaction transaction, UUID printId) {
        Branches.lockForChange(transaction);
        return transaction.execute("delete from labels where location_id = :branch and print_id = ?", printId);
    }
}

package flux.offers;

import static java.util.Objects.requireNonNullElse;

import flux.audit.AuditLog;
import flux.branches.Branches;
import flux.platform.Person;
import flux.platform.Problem;
import flux.platform.SearchText;
import flux.platform.db.Table;
import flux.platform.db.Transaction;
import flux.platform.feed.Feed;
import flux.protocol.access.Role;
import flux.protocol.changes.ChangeKind;
import flux.protocol.offers.Offer;
import flux.protocol.offers.OfferTerms;
import jakarta.enterprise.inject.Produces;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads and writes a branch's offers. A change adds a revision, and the earlier ones stay. */
public class Offers {
    private record Row(
            UUID id,
            int revision,
            String searchText,
            OfferTerms terms,
            boolean archived,
            @Nullable Instant endsAt,
            boolean byOwner,
            Instant madeAt,
            long version) {}

    private static final Table<Row> OFFERS = new Table<>("offers", Row.class);

    /** A coupon that is given another code can be used again. */
    static final String REVISIONS = """
            select * from (
                select offers.*, spent.sale_id is not null as spent, spent.version as coupon_version,
                       case when spent.sale_id is not null then spent.version end as spent_version
                from offers
                left join spent_coupons spent
                       on spent.location_id = :branch and spent.id = offers.id and spent.coupon = terms ->> 'coupon'
                      and terms ->> 'single_use' = 'true'
                where offers.location_id = :branch) revisions
            """;

    static final String PRESENT = REVISIONS + "where replaced_at is null ";

    @Produces
    static Feed feed() {
        var query = "select id, revision, terms, spent, greatest(version, coupon_version) as version from (" + PRESENT
                + "and not (archived and ?)) present";
        return new Feed(ChangeKind.OFFER, window -> window.rows(Offer.class, query, window.isFirst()));
    }

    public static Offer require(Transaction transaction, UUID id) {
        return transaction.find(Offer.class, PRESENT + "and id = ?", id).orElseThrow(() -> Problem.notFound("offer"));
    }

    static Optional<StoredOffer> find(Transaction transaction, UUID id) {
        return transaction.find(StoredOffer.class, PRESENT + "and id = ?", id);
    }

    /** Every revision of these. */
    public static List<StoredOffer> revisionsOf(Transaction transaction, Collection<UUID> ids) {
        return transaction.list(StoredOffer.class, REVISIONS + "where id = any(?)", ids);
    }

    public static Set<UUID> itemsIn(OfferTerms terms) {
        var listed = Stream.ofNullable(terms.prices()).flatMap(List::stream).map(OfferTerms.OfferPrice::itemId);
        return Stream.concat(listed, terms.dealSlots().stream().flatMap(slot -> slot.items().stream()))
                .collect(Collectors.toSet());
    }

    public static Set<UUID> categoriesIn(OfferTerms terms) {
        return terms.dealSlots().stream()
                .flatMap(slot -> slot.categories().stream())
                .collect(Collectors.toSet());
    }

    static boolean isArchived(OfferTerms terms) {
        return requireNonNullElse(terms.archived(), false);
    }

    /** Those that had not ended by then. */
    public static List<StoredOffer> notEnded(Transaction transaction, Instant time) {
        return transaction.list(
                StoredOffer.class, PRESENT + "and not archived and (ends_at is null or ends_at > ?)", time);
    }

    /** Checks, writes and audits. Ending an offer needs no check: it can only take a saving away. */
    public static Offer save(Transaction transaction, Person actor, UUID id, @Nullable Offer before, OfferTerms terms) {
        var branch = Branches.lockForChange(transaction);
        if (!isArchived(terms)) {
            new OfferChecks(transaction, branch, terms).require(actor.role());
        }
        return write(transaction, actor, id, before, terms, actor.role() == Role.SUPER_ADMIN);
    }

    static Offer write(
            Transaction transaction, Person actor, UUID id, @Nullable Offer before, OfferTerms terms, boolean byOwner) {
        var now = Instant.now();
        long version = transaction.lock();
        transaction.execute(
                "update offers set replaced_at = ?, replaced_version = ? where location_id = :branch and id = ? and replaced_at is null",
                now,
                version,
                id);
        int revision = before == null ? 1 : before.revision() + 1;
        OFFERS.insert(
                transaction,
                List.of(new Row(
                        id,
                        revision,
                        SearchText.ofName(terms.name()),
                        terms,
                        isArchived(terms),
                        terms.endsAt(),
                        byOwner,
                        now,
                        version)));
        AuditLog.write(
                transaction,
                AuditLog.change(actor, "offer", id, terms.name(), before == null ? null : before.terms(), terms));
        return require(transaction, id);
    }
}

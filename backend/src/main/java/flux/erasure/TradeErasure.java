package flux.erasure;

import com.fasterxml.jackson.databind.node.ObjectNode;
import flux.branches.Branches;
import flux.customers.Customers;
import flux.platform.db.Transaction;
import flux.platform.json.Json;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Takes a customer out of one branch's documents, and has devices fetch again whatever changes. No figure changes. */
record TradeErasure(Transaction transaction, Presence presence, Mentions mentions) {
    private record Text(UUID id, String text) {}

    private record ReviewText(
            UUID id,
            String submission,
            String reasons,
            String flags,
            @Nullable String signoff,
            String takings) {}

    /** Returns the ids of all that is about them. */
    Set<UUID> run() {
        var documents = new HashSet<>(presence.ids());
        documents.addAll(transaction.list(
                UUID.class,
                "select document_id from account_entries where location_id = :branch and customer_id = ?",
                id()));
        var sales = eraseFromSales();
        documents.addAll(sales);
        documents.addAll(eraseFromRefunds(sales));
        documents.addAll(eraseFromReviews(documents));
        eraseFromParkedBills();
        eraseFromWebhooks(documents);
        transaction.execute("""
                update customers
                set name = ?, search_text = '', phone = '', email = '', address = '', member_code = null, credit_limit = 0,
                    no_credit_limit = false, archived = true, erased_at = coalesce(erased_at, now()), version = ?
                where location_id = :branch and id = ?
                """, Nameless.BLANK, transaction.lock(), id());
        Customers.announce(
                transaction, List.of(id()), Branches.current(transaction).money());
        return documents;
    }

    private UUID id() {
        return presence.customer().id();
    }

    private List<UUID> eraseFromSales() {
        var sales = transaction.list(UUID.class, """
                update sales set customer_name = ?, note = null, version = ?
                where location_id = :branch and customer_id = ? returning id
                """, Nameless.BLANK, transaction.lock(), id());
        transaction.execute(
                "update sale_lines set note = null where location_id = :branch and sale_id = any(?) and note is not null",
                sales);
        return sales;
    }

    /** A return without a receipt names its customer only in its account entry and its review. */
    private List<UUID> eraseFromRefunds(List<UUID> sales) {
        var refunds = transaction.list(Text.class, """
                select id, reason as text from refunds where location_id = :branch and (sale_id = any(?) or sale_id is null)
                """, sales);
        for (var refund : refunds) {
            var reason = mentions.outOf(refund.text());
            if (!reason.equals(refund.text())) {
                transaction.execute(
                        "update refunds set reason = ? where location_id = :branch and id = ?", reason, refund.id());
            }
        }
        return transaction.list(
                UUID.class, "select id from refunds where location_id = :branch and sale_id = any(?)", sales);
    }

    /** Held work keeps its hash, so it can still be decided, and a repeat of it is still known. */
    private List<UUID> eraseFromReviews(Set<UUID> documents) {
        var reviews = transaction.list(
                ReviewText.class, """
                select id, submission::text, reasons::text, flags::text, signoff::text, takings::text
                from reviews
                where location_id = :branch and id in (
                    select id from reviews, regexp_matches(submission ->> 'content', '[0-9a-f]{8}-[0-9a-f-]{27}', 'gi') named
                    where location_id = :branch and lower(named[1]) in (select unnest(?::text[])))
                """, documents.stream().map(UUID::toString).toList());
        for (var review : reviews) {
            var submission = (ObjectNode) Json.parse(review.submission());
            var content =
                    Nameless.operation(Json.parse(submission.get("content").asText()));
            submission.put("content", withoutMentions(content.toString()));
            transaction.execute(
                    """
                    update reviews set submission = ?::jsonb, reasons = ?::jsonb, flags = ?::jsonb, signoff = ?::jsonb,
                                       takings = ?::jsonb, version = ?
                    where location_id = :branch and id = ?
                    """,
                    withoutMentions(submission.toString()),
                    withoutMentions(review.reasons()),
                    withoutMentions(review.flags()),
                    review.signoff() == null ? null : withoutMentions(review.signoff()),
                    withoutMentions(review.takings()),
                    transaction.lock(),
                    review.id());
        }
        return reviews.stream().map(ReviewText::id).toList();
    }

    /** A bill is often parked under a name, with no customer chosen. */
    private void eraseFromParkedBills() {
        var sql = "select id, bill::text as text from parked_bills where location_id = :branch and bill is not null";
        for (var parked : transaction.list(Text.class, sql)) {
            var bill = Json.parse(parked.text());
            if (presence.ids().stream().anyMatch(id -> parked.text().contains(id.toString()))) {
                Nameless.blankWords(bill);
            }
            mentions.takeOutOfProse(bill);
            if (!bill.equals(Json.parse(parked.text()))) {
                transaction.execute(
                        "update parked_bills set bill = ?::jsonb, version = ? where location_id = :branch and id = ?",
                        bill.toString(),
                        transaction.lock(),
                        parked.id());
            }
        }
    }

    /** What is waiting for a webhook, or can be sent to it again. A payload cannot be changed, only put in afresh. */
    private void eraseFromWebhooks(Set<UUID> documents) {
        var payloads = transaction.list(
                Text.class, """
                delete from payloads
                where location_id = :branch and event_id in (
                    select event_id from payloads, regexp_matches(content, '[0-9a-f]{8}-[0-9a-f-]{27}', 'g') named
                    where location_id = :branch and named[1] in (select unnest(?::text[])))
                returning event_id as id, content as text
                """, documents.stream().map(UUID::toString).toList());
        for (var payload : payloads) {
            var content = Json.parse(payload.text());
            var body = content.at("/data/body");
            Nameless.blankWords(body);
            mentions.takeOutOfProse(body);
            transaction.execute(
                    "insert into payloads (location_id, event_id, content) values (:branch, ?, ?)",
                    payload.id(),
                    content.toString());
        }
    }

    private String withoutMentions(String json) {
        var tree = Json.parse(json);
        mentions.takeOutOfProse(tree);
        return tree.toString();
    }
}

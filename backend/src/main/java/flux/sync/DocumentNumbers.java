package flux.sync;

import flux.platform.db.Transaction;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Numbers the documents that arrive without a number of their own. */
public final class DocumentNumbers implements Book {
    private record Counter(String prefix, long lastUsed) {}

    private final Transaction transaction;
    private final Map<String, Long> lastUsed = new HashMap<>();

    private DocumentNumbers(Books books) {
        transaction = books.transaction();
        transaction
                .list(Counter.class, "select * from document_numbers where location_id = :branch")
                .forEach(counter -> lastUsed.put(counter.prefix(), counter.lastUsed()));
    }

    public static String next(Books books, String prefix) {
        long number =
                books.book(DocumentNumbers.class, DocumentNumbers::new).lastUsed.merge(prefix, 1L, Long::sum);
        return String.format(Locale.ROOT, "%s-%06d", prefix, number);
    }

    /** For a number that people outside the shop go by. A document that is sent again after a restore keeps it. */
    public static String lasting(Books books, Operation<?> operation, String prefix, Posted posted) {
        var number = givenOrNext(books, operation.submission().memo(), prefix);
        long used = Long.parseLong(number.substring(prefix.length() + 1));
        books.book(DocumentNumbers.class, DocumentNumbers::new).lastUsed.merge(prefix, used, Math::max);
        posted.remember(number);
        return number;
    }

    public static String givenOrNext(Books books, @Nullable String given, String prefix) {
        return given != null ? given : next(books, prefix);
    }

    @Override
    public void write() {
        transaction.execute("""
                insert into document_numbers select :branch::uuid, * from unnest(?::text[], ?::bigint[])
                on conflict (location_id, prefix) do update set last_used = excluded.last_used
                """, lastUsed.keySet(), lastUsed.values());
    }
}

package flux.reports;

import static java.util.Objects.requireNonNullElse;

import flux.platform.SearchText;
import flux.protocol.changes.Sale;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Which of a report's rows are wanted. Each is named as in the list that it exports, and a report heeds only its own. */
public class ReportFilters {
    /** Rows that are in some state. */
    public enum ReportSubset {
        IN_STOCK,
        LOW,
        NEGATIVE,
        EXPIRING,
        EXPIRED,
        WITHIN_WEEK,
        OVERDUE,
        SILENT
    }

    @RestQuery
    @Nullable
    String q;

    @RestQuery
    @Nullable
    Boolean archived;

    @RestQuery
    @Nullable
    Boolean everyBranch;

    @RestQuery
    @Nullable
    ReportSubset only;

    @RestQuery
    @Nullable
    String kind;

    @RestQuery
    @Nullable
    String number;

    @RestQuery
    @Nullable
    String method;

    @RestQuery
    Sale.@Nullable SaleStatus status;

    @RestQuery
    @Nullable
    UUID actorId;

    @RestQuery
    @Nullable
    UUID categoryId;

    @RestQuery
    @Nullable
    UUID customerId;

    @RestQuery
    @Nullable
    UUID itemId;

    @RestQuery
    @Nullable
    UUID shiftId;

    @RestQuery
    @Nullable
    UUID subjectId;

    /** For {@code like all(?)}, if there is a search. */
    @Nullable
    List<String> patterns() {
        return q == null ? null : SearchText.patterns(q);
    }

    boolean wantsArchived() {
        return requireNonNullElse(archived, false);
    }

    boolean wantsEveryBranch() {
        return requireNonNullElse(everyBranch, false);
    }
}

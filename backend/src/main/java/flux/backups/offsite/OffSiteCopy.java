package flux.backups.offsite;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.UUID;

/** A copy that was read back whole. {@code epoch} is that of the database that sent it. */
public record OffSiteCopy(String name, Instant takenAt, long bytes, String publicKey, UUID epoch) {
    static final int DAYS_KEPT = 30;

    /**
     * Of copies listed newest first, those that may go. It counts days that have a copy, so neither a long outage nor
     * many copies in one day push out the older ones.
     */
    static List<OffSiteCopy> outdated(List<OffSiteCopy> copies) {
        var keptDays = copies.stream()
                .map(OffSiteCopy::day)
                .distinct()
                .limit(DAYS_KEPT)
                .toList();
        return copies.stream().filter(copy -> !keptDays.contains(copy.day())).toList();
    }

    private LocalDate day() {
        return LocalDate.ofInstant(takenAt, ZoneOffset.UTC);
    }
}

package flux.accounting;

import flux.accounting.accounts.LedgerAccount;
import flux.accounting.entries.Entry;
import flux.accounting.entries.Extract;
import flux.accounting.files.Wording;
import flux.accounting.postings.Line;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A period of the journal, as a download would give it now.
 *
 * @param changedDays handed over and changed since; their correcting entry will be in a later period
 * @param hasEarlierEntries whether there is anything for opening balances to stand for
 */
public record JournalView(
        String currency,
        List<JournalEntry> entries,
        List<JournalLine> balances,
        List<LocalDate> changedDays,
        boolean hasEarlierEntries,
        @Nullable LastDownload lastDownload) {

    /** A credit is below zero. */
    public record JournalLine(
            LedgerAccount account, @Nullable String detail, String label, String name, String code, BigDecimal amount) {
        static List<JournalLine> of(List<Line> lines, Wording wording) {
            return lines.stream()
                    .map(line -> new JournalLine(
                            line.account(),
                            line.detail().isEmpty() ? null : line.detail(),
                            wording.label(line),
                            wording.name(line),
                            wording.code(line),
                            line.amount()))
                    .toList();
        }
    }

    /** @param imbalance debits less credits, if the ledgers disagree */
    public record JournalEntry(
            Entry.JournalEntryKind kind,
            LocalDate date,
            String reference,
            @Nullable Integer number,
            List<LocalDate> corrects,
            boolean handedOver,
            @Nullable BigDecimal imbalance,
            List<JournalLine> lines) {
        static JournalEntry of(Entry entry, Wording wording) {
            return new JournalEntry(
                    entry.kind(),
                    entry.date(),
                    wording.reference(entry),
                    entry.kind() == Entry.JournalEntryKind.CORRECTION ? entry.number() : null,
                    entry.corrects(),
                    entry.handedOver(),
                    entry.imbalance().signum() == 0 ? null : entry.imbalance(),
                    JournalLine.of(entry.lines(), wording));
        }
    }

    /** @param restoredSince whether a restore may have made Flux forget later downloads */
    public record LastDownload(Instant at, String by, LocalDate to, boolean restoredSince) {}

    static JournalView of(Extract extract, Wording wording, @Nullable LastDownload lastDownload) {
        return new JournalView(
                wording.branch().currency(),
                extract.entries().stream()
                        .map(entry -> JournalEntry.of(entry, wording))
                        .toList(),
                JournalLine.of(extract.balances(), wording),
                extract.changedDays(),
                extract.hasEarlierEntries(),
                lastDownload);
    }
}

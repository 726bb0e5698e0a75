package flux.accounting.entries;

import flux.accounting.accounts.JournalWords;
import flux.accounting.postings.Line;
import flux.protocol.changes.Branch;
import flux.protocol.money.Money;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.stream.Collectors;

/**
 * @param number of a correcting entry, counted from 1 in each branch
 * @param corrects the days that a correcting entry is for
 */
public record Entry(
        JournalEntryKind kind,
        LocalDate date,
        int number,
        List<LocalDate> corrects,
        List<Line> lines,
        boolean handedOver) {
    private static final int MOST_DAYS_NAMED = 3;

    public enum JournalEntryKind {
        OPENING,
        DAY,
        CORRECTION
    }

    /** Debits less credits. Anything but zero is a fault in the books. */
    public BigDecimal imbalance() {
        return Money.sum(lines, Line::amount);
    }

    public String reference(Branch branch) {
        var day = date.format(DateTimeFormatter.BASIC_ISO_DATE);
        return branch.code() + "-"
                + switch (kind) {
                    case OPENING -> "O" + day;
                    case DAY -> day;
                    case CORRECTION -> "C" + number;
                };
    }

    public String description(Branch branch, JournalWords words) {
        return switch (kind) {
            case OPENING -> words.say("entry.opening", branch.name());
            case DAY -> words.say("entry.day", branch.name());
            case CORRECTION -> words.say("entry.correction", branch.name(), number, correctedDays(words));
        };
    }

    private String correctedDays(JournalWords words) {
        return corrects.size() <= MOST_DAYS_NAMED
                ? corrects.stream().map(LocalDate::toString).collect(Collectors.joining(", "))
                : words.say("days.between", corrects.size(), corrects.get(0), corrects.get(corrects.size() - 1));
    }
}

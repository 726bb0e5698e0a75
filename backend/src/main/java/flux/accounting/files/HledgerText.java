package flux.accounting.files;

import flux.accounting.accounts.LedgerAccount;
import flux.accounting.entries.Entry;
import java.util.List;
import java.util.Set;

/** A journal for hledger. */
final class HledgerText {
    private static final Set<LedgerAccount> SHARE_A_NAME = Set.of(LedgerAccount.RETURNS, LedgerAccount.BRANCH_CARDS);

    private HledgerText() {}

    static String of(List<Entry> entries, Wording wording) {
        var branch = wording.branch();
        // This settles that the point in 1.250 is a decimal mark.
        var text = new StringBuilder(
                "commodity 1000.%s %s\n".formatted("0".repeat(branch.money().digits()), branch.currency()));
        for (var entry : entries) {
            text.append("\n%s (%s) %s\n"
                    .formatted(
                            entry.date(),
                            inert(wording.reference(entry)).replace('(', '{').replace(')', '}'),
                            inert(wording.description(entry))));
            for (var line : entry.lines()) {
                text.append("    %-32s  %14s %s"
                        .formatted(wording.name(line), line.amount().toPlainString(), branch.currency()));
                boolean speaksForItself = line.detail().isEmpty() && !SHARE_A_NAME.contains(line.account());
                text.append(speaksForItself ? "\n" : "  ; " + inert(wording.label(line)) + "\n");
            }
        }
        return text.toString();
    }

    /** A semicolon starts a comment. In one, {@code date:} or a date in square brackets would move the line to that day. */
    private static String inert(String text) {
        return text.replace(';', ',').replace(':', '-').replace('[', '(').replace(']', ')');
    }
}

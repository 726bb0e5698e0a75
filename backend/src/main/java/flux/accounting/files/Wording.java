package flux.accounting.files;

import flux.accounting.accounts.AccountName;
import flux.accounting.accounts.AccountNames;
import flux.accounting.accounts.JournalWords;
import flux.accounting.entries.Entry;
import flux.accounting.postings.Line;
import flux.protocol.changes.Branch;

/** What a file calls things. Names are today's, so that one account never appears under two. */
public record Wording(Branch branch, AccountNames names, JournalWords words) {
    public String reference(Entry entry) {
        return AccountName.onOneLine(entry.reference(branch));
    }

    public String description(Entry entry) {
        return AccountName.onOneLine(entry.description(branch, words));
    }

    public String label(Line line) {
        return AccountName.onOneLine(words.label(line.account(), line.detail()));
    }

    public String name(Line line) {
        return names.nameOf(line.account(), line.detail());
    }

    public String code(Line line) {
        return names.codeOf(line.account(), line.detail());
    }
}

package flux.accounting;

import flux.accounting.files.JournalFormat;
import flux.protocol.Language;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** How the journal is wanted. */
public class JournalRequest {
    @RestQuery
    @Nullable
    JournalFormat format;

    @RestQuery
    @Nullable
    Language language;

    /** Whether to start with the balances of all the days before. */
    @RestQuery
    @Nullable
    Boolean opening;
}

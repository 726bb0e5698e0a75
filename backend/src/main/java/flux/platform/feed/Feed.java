package flux.platform.feed;

import flux.protocol.changes.ChangeKind;
import java.util.List;
import java.util.function.Function;

/** One kind of change that devices pull. Each area provides the feeds of its own data. */
public record Feed(ChangeKind kind, Function<Window, List<Window.Versioned>> reader) {

    /** A feed of the rows of a query that has the columns {@code version} and {@code id} beside the record's own. */
    public static Feed ofRows(ChangeKind kind, String query) {
        return new Feed(kind, window -> window.rows(kind.data(), query));
    }
}

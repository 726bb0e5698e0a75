package flux.sync;

import com.fasterxml.jackson.databind.JsonNode;
import flux.platform.db.Transaction;
import java.util.List;

/** Takes out of operations what the server may no longer keep. */
public interface Redactor {
    /** In the same order. One with nothing to take out is returned as it is; the others are copies. */
    List<JsonNode> redact(Transaction transaction, List<JsonNode> operations);
}

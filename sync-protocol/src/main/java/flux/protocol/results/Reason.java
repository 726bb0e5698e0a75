package flux.protocol.results;

import java.util.Map;

/** Why an operation was held, rejected or flagged. {@code details} lets a device say it in another language. */
public record Reason(ReasonCode code, String message, Map<String, String> details) {}

package flux.protocol.operations;

/** An HMAC, in hex, under the key that one version of a person's PIN gives. */
public record Proof(int keyVersion, String mac) {}

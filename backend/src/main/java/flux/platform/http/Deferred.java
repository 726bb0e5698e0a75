package flux.platform.http;

import com.fasterxml.jackson.databind.node.ObjectNode;

/**
 * A JSON body that has arrived but is parsed only when its turn comes, since parsing multiplies its size.
 *
 * @param <T> its shape, for the OpenAPI document
 */
@SuppressWarnings("UnusedTypeParameter")
public final class Deferred<T> {
    private final byte[] bytes;

    Deferred(byte[] bytes) {
        this.bytes = bytes;
    }

    public int size() {
        return bytes.length;
    }

    public ObjectNode tree() {
        return JsonBodies.parse(bytes);
    }
}

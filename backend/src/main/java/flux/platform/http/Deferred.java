package flux.platform.http;

import flux.platform.json.Json;

/** A JSON body that has arrived but is parsed only when its turn comes, since parsing multiplies its size. */
public final class Deferred<T> {
    private final byte[] bytes;
    private final Class<T> type;

    Deferred(byte[] bytes, Class<T> type) {
        this.bytes = bytes;
        this.type = type;
    }

    public int size() {
        return bytes.length;
    }

    public T read() {
        return Json.read(JsonBodies.parse(bytes), type);
    }
}

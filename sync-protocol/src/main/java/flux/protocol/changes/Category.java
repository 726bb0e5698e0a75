package flux.protocol.changes;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** With no {@code colour}, a device gives it one. */
public record Category(
        UUID id, String name, boolean archived, @Nullable TileColour colour) {
    public enum TileColour {
        GREEN,
        BLUE,
        ORANGE,
        PURPLE,
        RED,
        TEAL,
        BROWN,
        PINK,
        OLIVE,
        GREY
    }

    public Category(UUID id, String name, boolean archived) {
        this(id, name, archived, null);
    }
}

package flux.sync.pull;

import flux.platform.Ids;
import flux.platform.feed.Window;
import flux.protocol.InvalidField;
import flux.protocol.changes.ChangeKind;
import java.util.UUID;

/**
 * Where a device stands. It has everything up to {@code since}. In the middle of a round it is fetching what changed up
 * to {@code upTo}, and has got as far as {@code after} in the kind {@code kind}.
 */
public record Cursor(UUID epoch, long since, long upTo, ChangeKind kind, Window.Position after) {
    static Cursor at(UUID epoch, long version) {
        return new Cursor(epoch, version, version, ChangeKind.BRANCH, new Window.Position(version, Ids.LAST));
    }

    public static Cursor parse(String text) {
        try {
            var parts = text.split("\\.", -1);
            var after = new Window.Position(Long.parseLong(parts[4]), UUID.fromString(parts[5]));
            return new Cursor(
                    UUID.fromString(parts[0]),
                    Long.parseLong(parts[1]),
                    Long.parseLong(parts[2]),
                    ChangeKind.valueOf(parts[3]),
                    after);
        } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
            throw new InvalidField("cursor", "is not one that Flux gave");
        }
    }

    public boolean isBetweenRounds() {
        return since == upTo;
    }

    Cursor startingRound(long version) {
        return new Cursor(epoch, since, version, kind, after);
    }

    Cursor movedTo(ChangeKind next, Window.Position position) {
        return new Cursor(epoch, since, upTo, next, position);
    }

    String text() {
        return epoch + "." + since + "." + upTo + "." + kind + "." + after.version() + "." + after.id();
    }
}

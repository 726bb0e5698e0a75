package flux.imports.rows;

import flux.catalogue.ItemInput;
import flux.protocol.InvalidField;
import flux.protocol.changes.Pack;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads an item's packs as the export writes them: {@code Box | 6 | 2.40 | 4006381333931; Case | 24 | |}. */
final class PackText {
    private static final String NUMBER = "([0-9]{1,12}(?:\\.[0-9]+)?)";
    private static final Pattern PACK =
            Pattern.compile("\\G([^|]+?) ?\\| ?" + NUMBER + " ?\\| ?" + NUMBER + "? ?\\| ?([^;|]+?)?? ?(?:; ?|$)");

    private PackText() {}

    /** Nothing, unless the whole text is packs that an item may have. */
    static Optional<List<Pack>> read(String text) {
        var packs = new ArrayList<Pack>();
        int end = 0;
        try {
            for (var found = PACK.matcher(text); found.find(); end = found.end()) {
                var price = found.group(3) == null ? null : new BigDecimal(found.group(3));
                packs.add(new Pack(found.group(1), new BigDecimal(found.group(2)), price, found.group(4)));
            }
            ItemInput.requirePacks(packs);
        } catch (InvalidField unfit) {
            return Optional.empty();
        }
        return end == text.length() ? Optional.of(packs) : Optional.empty();
    }
}

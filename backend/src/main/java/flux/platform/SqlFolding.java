package flux.platform;

import flux.protocol.Folding;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** {@link Folding} as an SQL expression, built from its tables. It leaves spaces alone, as no searched word has one. */
final class SqlFolding {
    /** Unicode's later planes hold ideographs, and nothing that is folded. */
    private static final int END_OF_SCRIPTS = 0x20000;

    private static final int END_OF_ASCII = 0x80;

    private static final int[] REPLACED = IntStream.range(END_OF_ASCII, END_OF_SCRIPTS)
            .filter(each -> !Folding.plain(each).equals(Character.toString(each)))
            .toArray();

    private static final String TEXT = "{text}";
    private static final String TEMPLATE = template();

    private SqlFolding() {}

    static String of(String text) {
        return TEMPLATE.replace(TEXT, "(" + text + ")");
    }

    /** Translating costs more for each character in its table, so only text that needs the long one pays for it. */
    private static String template() {
        var lower = "lower(normalize(replace(%s, '%s', ''), nfkd))".formatted(TEXT, Folding.LONE_ACCENT);
        var plain = """
                case when octet_length(%1$s) = length(%1$s) then lower(%1$s collate "C") collate "default"
                     when %1$s ~ %2$s then %3$s
                     else %4$s end""".formatted(
                        TEXT,
                        literal(anyOf(each -> each >= END_OF_ASCII && Character.isDigit(each))),
                        replacing(lower, each -> true),
                        replacing(lower, each -> !Character.isDigit(each)));
        var pointed = "regexp_replace(%s, %s, %s, 'g')".formatted(plain, literal("([0-9]),(?=[0-9])"), literal("\\1."));
        var bare = "regexp_replace(%s, %s, %s, 'g')"
                .formatted(pointed, literal("([0-9][./])(?=[0-9])|" + anyOf(Folding::ignores)), literal("\\1"));
        return "normalize(" + bare + ", nfc)";
    }

    private static String replacing(String text, IntPredicate wanted) {
        var sql = text;
        var from = new StringBuilder();
        var to = new StringBuilder();
        for (int each : IntStream.of(REPLACED).filter(wanted).toArray()) {
            var plain = Folding.plain(each);
            if (plain.length() == 1) {
                from.appendCodePoint(each);
                to.append(plain);
            } else {
                sql = "replace(%s, '%s', '%s')".formatted(sql, Character.toString(each), plain);
            }
        }
        return "translate(%s, '%s', '%s')".formatted(sql, from, to);
    }

    /** PostgreSQL's regular expressions know no Unicode categories, so they are spelt out as ranges. */
    private static String anyOf(IntPredicate wanted) {
        var members = new BitSet();
        IntStream.range(0, END_OF_SCRIPTS).filter(wanted).forEach(members::set);
        return members.stream()
                .filter(first -> !members.get(first - 1))
                .mapToObj(first -> "\\U%08x-\\U%08x".formatted(first, members.nextClearBit(first) - 1))
                .collect(Collectors.joining("", "[", "]"));
    }

    /** A bare question mark would be taken for a parameter. */
    private static String literal(String text) {
        return "E'" + text.replace("\\", "\\\\").replace("?", "\\077") + "'";
    }
}

package flux.imports.files;

import flux.platform.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One way of reading a file as rows: a sheet of a workbook, or text with one delimiter. It can be read many times. */
public interface Grid {
    int MOST_COLUMNS = 1_000;

    /** How it was read, for the user to check: a sheet's name, or the text's encoding. */
    String source();

    default boolean isEncodingGuessed() {
        return false;
    }

    default boolean isSheet() {
        return this instanceof WorkbookGrid;
    }

    default boolean isHidden() {
        return false;
    }

    /** Whether a stray delimiter can push a row's cells into the wrong columns. */
    default boolean canSpill() {
        return this instanceof TextGrid;
    }

    /** Gives each row that is not empty to the reader, for as long as it answers true. */
    void read(Predicate<FileRow> reader);

    /** The ways in which this file might be read. The one with the best header wins. */
    static List<Grid> of(Path file, @Nullable String encoding) throws IOException {
        byte[] start;
        try (var in = Files.newInputStream(file)) {
            start = in.readNBytes(4);
        }
        return switch (HexFormat.of().formatHex(start)) {
            case "" -> throw unreadable("The file is empty.");
            case "504b0304" -> WorkbookGrid.sheetsOf(file);
            case "d0cf11e0" ->
                throw unreadable("This is an old .xls workbook, or one with a password. Save it as .xlsx or CSV.");
            default -> TextGrid.readingsOf(file, encoding);
        };
    }

    static Problem unreadable(String why) {
        return new Problem(422, "unreadable_file", why);
    }
}

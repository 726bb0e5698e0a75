package flux.imports.columns;

import flux.imports.files.Cell;
import flux.imports.files.FileRow;
import flux.imports.files.Numbers;
import flux.imports.words.HeaderWords;
import flux.imports.words.Subject;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A column's title, and what its cells show. */
public final class Column {
    private static final int CELLS_SAMPLED = 200;

    private final int index;
    private final String title;
    private final boolean mayHoldNumbers;
    private final List<Cell> sample = new ArrayList<>();
    private long digest;

    int filled;

    /** How many cells are neither empty nor zero. */
    int telling;

    /** A cell such as 1,234. */
    @Nullable
    String ambiguous;

    final Set<Numbers.DecimalMark> marks = EnumSet.noneOf(Numbers.DecimalMark.class);

    Column(int index, String title, boolean mayHoldNumbers) {
        this.index = index;
        this.title = title;
        this.mayHoldNumbers = mayHoldNumbers;
    }

    public int index() {
        return index;
    }

    public String title() {
        return title;
    }

    /** What a parameter may call it. */
    public String label() {
        return title.isEmpty() ? "#" + (index + 1) : title;
    }

    public Cell in(FileRow row) {
        return row.cell(index);
    }

    void note(Cell cell) {
        digest = digest * 1_000_003 + cell.text().hashCode();
        if (cell.isEmpty()) {
            return;
        }
        filled++;
        // Past the first cells only telling ones are kept, so that a long run of zeros does not hide them.
        boolean tells = !cell.isZero();
        telling += tells ? 1 : 0;
        if (filled <= CELLS_SAMPLED || (tells && telling <= CELLS_SAMPLED)) {
            sample.add(cell);
        }
        if (mayHoldNumbers) {
            Numbers.markShownBy(cell).ifPresent(marks::add);
            if (ambiguous == null && Numbers.isAmbiguous(cell)) {
                ambiguous = cell.text();
            }
        }
    }

    boolean is(String entry) {
        return HeaderWords.is(entry, title);
    }

    /** Whether its title says nothing that Flux understands. */
    boolean isUntold(Subject subject) {
        return !is("of_no_use") && !HeaderWords.namesAField(subject, title);
    }

    /** The first filled cells. */
    List<Cell> sample() {
        return sample;
    }

    boolean mostly(Predicate<Cell> test) {
        return sample.stream().filter(test).count() * 2 > sample.size();
    }

    /** Whether most cells are words of this entry. */
    boolean says(String entry) {
        return mostly(cell -> HeaderWords.is(entry, cell.text()));
    }

    boolean isMostlyZeros() {
        return telling * 2 < filled;
    }

    /** One free item does not make a column of zeros. */
    boolean isLoneZero() {
        return filled == 1 && telling == 0;
    }

    boolean holdsTheSameAs(Column other) {
        return digest == other.digest;
    }

    long distinct() {
        return sample.stream().distinct().count();
    }
}

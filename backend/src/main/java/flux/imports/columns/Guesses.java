package flux.imports.columns;

import flux.imports.words.HeaderWords;
import flux.imports.words.ImportField;
import flux.imports.words.Remark;
import flux.imports.words.Subject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Gives each field its column, by title and by values. Whatever could put wrong money in the books is a question. */
final class Guesses {
    private static final Set<ImportField> NEVER_A_TOSS_UP =
            EnumSet.of(ImportField.PRICE, ImportField.STOCK, ImportField.BALANCE);

    /** For these a hint in the title is enough, since the import is little use without them. */
    private static final Set<ImportField> TAKEN_ON_A_HINT =
            EnumSet.of(ImportField.NAME, ImportField.PRICE, ImportField.BARCODE);

    final Map<ImportField, Column> columns = new EnumMap<>(ImportField.class);
    final List<ImportQuestion> questions = new ArrayList<>();

    /** Questions whose likeliest answer has been taken, so that they need not stop the import. */
    final List<ImportQuestion> doubts = new ArrayList<>();

    private final Survey survey;
    private final Subject subject;
    private final ImportOptions options;

    Guesses(Survey survey, ImportOptions options) {
        this.survey = survey;
        this.subject = survey.subject;
        this.options = options;
        subject.fields().forEach(this::takeChoice);
        if (survey.isStockSummary()) {
            takeClosingFigure(ImportField.COST, "summary_rate");
            takeClosingFigure(ImportField.STOCK, "summary_quantity");
        }
        subject.fields().stream().filter(this::isOpen).forEach(this::guess);
        findByValues(ImportField.BARCODE, Looks::likeBarcodes);
        findByValues(ImportField.EMAIL, column -> column.mostly(Looks::isEmail));
        if (subject == Subject.CARD) {
            askIfMissing(ImportField.BARCODE, Remark.WHICH_CARD_CODE);
            askIfMissing(ImportField.BALANCE, Remark.WHICH_CARD_BALANCE);
        } else if (!columns.containsKey(ImportField.NAME)) {
            var worded = free().filter(column -> Looks.suit(ImportField.NAME, column))
                    .toList();
            ask(ImportField.NAME, Remark.WHICH_NAME, worded.isEmpty() ? survey.columns : worded);
        }
        if (isOpen(ImportField.PRICE) && !survey.isStockSummary()) {
            askIfPricesMayHide();
        }
    }

    /** Whether the field has no column, no choice and no question yet. */
    boolean isOpen(ImportField field) {
        return subject.fields().contains(field)
                && options.columnOf(field) == null
                && !columns.containsKey(field)
                && questions.stream().noneMatch(question -> question.parameter().equals(field.parameter()));
    }

    private void askIfMissing(ImportField field, Remark question) {
        if (!columns.containsKey(field)
                && questions.stream().noneMatch(asked -> asked.parameter().equals(field.parameter()))) {
            ask(field, question, survey.columns);
        }
    }

    private void takeChoice(ImportField field) {
        var chosen = options.columnOf(field);
        if (chosen != null && !chosen.equals("-")) {
            columns.put(field, survey.named(field.parameter(), chosen));
        }
    }

    private void takeClosingFigure(ImportField field, String entry) {
        survey.lastTitled(entry)
                .filter(column -> isOpen(field) && !columns.containsValue(column))
                .ifPresent(column -> columns.put(field, column));
    }

    private void guess(ImportField field) {
        var candidates = candidatesFor(field);
        if (candidates.isEmpty()) {
            // Its cells are then reported one by one.
            free().filter(column -> field == ImportField.PRICE
                            && column.telling > 0
                            && rank(field, column) == 0
                            && !Looks.suit(field, column))
                    .findFirst()
                    .ifPresent(column -> columns.put(field, column));
            return;
        }
        var first = candidates.get(0);
        var rivals = candidates.stream()
                .filter(other -> rank(field, other) == rank(field, first)
                        || (field == ImportField.PRICE && other.telling > first.telling * 2))
                .filter(other -> other.equals(first) || !other.holdsTheSameAs(first))
                .toList();
        if (rivals.size() == 1 || !NEVER_A_TOSS_UP.contains(field)) {
            columns.put(field, first);
        } else if (field != ImportField.STOCK || options.wantsOpeningStock()) {
            chooseAmong(field, rivals);
        }
    }

    /** The one with the plainest title is taken, with a doubt, unless it holds mostly zeros. */
    private void chooseAmong(ImportField field, List<Column> rivals) {
        var plainest = rivals.stream()
                .filter(column -> rank(field, column) == rank(field, rivals.get(0)) && !column.is("gives_way"))
                .toList();
        if (plainest.size() == 1
                && !(field == ImportField.PRICE && plainest.get(0).isMostlyZeros())) {
            columns.put(field, plainest.get(0));
            doubts.add(question(field, Remark.WHICH_OF_SEVERAL, rivals));
        } else {
            ask(field, Remark.WHICH_OF_SEVERAL, rivals);
        }
    }

    /** Best first. A column of zeros gives way to any other, and is never a price. */
    private List<Column> candidatesFor(ImportField field) {
        var titled = free().filter(column -> rank(field, column) != HeaderWords.UNKNOWN || isHinted(field, column))
                .filter(column -> Looks.suit(field, column))
                .filter(column -> !(field == ImportField.PRICE && survey.isStockSummary() && column.is("summary_rate")))
                .sorted(Comparator.comparing((Column column) -> field == ImportField.NAME && isPoorName(column))
                        .thenComparing(column -> rank(field, column)))
                .toList();
        var telling = titled.stream().filter(column -> column.telling > 0).toList();
        if (field == ImportField.PRICE && hasOnlyZerosUnderItsSurestTitle()) {
            return telling.stream()
                    .filter(column -> rank(field, column) != HeaderWords.UNKNOWN)
                    .toList();
        }
        return telling.isEmpty() && field != ImportField.PRICE
                ? titled.stream().limit(1).toList()
                : telling;
    }

    private boolean hasOnlyZerosUnderItsSurestTitle() {
        return survey.columns.stream().anyMatch(column -> rank(ImportField.PRICE, column) == 0 && column.telling == 0);
    }

    private boolean isHinted(ImportField field, Column column) {
        return TAKEN_ON_A_HINT.contains(field)
                && HeaderWords.hintsAt(field, column.title())
                && !HeaderWords.namesAField(subject, column.title());
    }

    /** Mostly empty, unless variants share it; or codes, or a few words over and over, under a vague title. */
    private boolean isPoorName(Column column) {
        boolean isSparse =
                column.filled * 2 < survey.rows() && survey.titled("handle").isEmpty();
        boolean isVague = subject == Subject.ITEM && rank(ImportField.NAME, column) > 0;
        return isSparse || (isVague && (Looks.likeCodes(column) || Looks.repeatsItself(column)));
    }

    /** A barcode may serve as the SKU too. */
    private void findByValues(ImportField field, Predicate<Column> test) {
        if (isOpen(field)) {
            Stream.concat(Stream.ofNullable(columns.get(ImportField.SKU)), free())
                    .filter(test)
                    .findFirst()
                    .ifPresent(column -> columns.put(field, column));
        }
    }

    /** A title that Flux does not know must not turn a priced catalogue into an unpriced one. */
    private void askIfPricesMayHide() {
        var possible = free().filter(column -> Looks.likeAmounts(column)
                        && (rank(ImportField.PRICE, column) != HeaderWords.UNKNOWN
                                || isHinted(ImportField.PRICE, column)
                                || (column.telling > 0 && column.isUntold(subject))))
                .toList();
        if (possible.isEmpty()) {
            return;
        }
        if (possible.size() == 1 && possible.get(0).isLoneZero()) {
            columns.put(ImportField.PRICE, possible.get(0));
        } else if (seemsUnpriced(possible)) {
            doubts.add(question(ImportField.PRICE, Remark.WHICH_PRICE, possible));
        } else {
            ask(ImportField.PRICE, Remark.WHICH_PRICE, possible);
        }
    }

    /** The file has a column for prices, and gives none: it is blank, or it has zeros and nothing else has amounts. */
    private boolean seemsUnpriced(List<Column> possible) {
        var titled = survey.columns.stream()
                .filter(column ->
                        rank(ImportField.PRICE, column) != HeaderWords.UNKNOWN || isHinted(ImportField.PRICE, column))
                .toList();
        return !titled.isEmpty()
                && (Collections.disjoint(titled, possible)
                        || possible.stream().allMatch(column -> column.telling == 0));
    }

    private Stream<Column> free() {
        return survey.columns.stream().filter(column -> column.filled > 0 && !columns.containsValue(column));
    }

    private int rank(ImportField field, Column column) {
        return HeaderWords.rank(subject, field, column.title());
    }

    private void ask(ImportField field, Remark question, List<Column> choices) {
        questions.add(question(field, question, choices));
    }

    private ImportQuestion question(ImportField field, Remark question, List<Column> choices) {
        return ImportQuestion.about(field.parameter(), question.in(options.language(), field), choices);
    }
}

package flux.books;

import flux.books.documents.Goods;
import flux.books.history.Story;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Words a failure so that it can be worked out by hand. */
final class Differences {
    private static final int MOST_SHOWN = 25;

    private Differences() {}

    static void requireNone(Story story, List<String> differences) {
        if (differences.isEmpty()) {
            return;
        }
        var history = Stream.of(Goods.values())
                .filter(goods -> differences.stream().anyMatch(difference -> difference.contains(goods.name())))
                .map(goods -> story.told().of(goods))
                .min(Comparator.comparingInt(ofItem -> ofItem.documents().size()))
                .orElse(story.told());
        throw new AssertionError("""
                %d differences with -Dbooks.from=%d -Dbooks.seeds=1:
                %s

                The shortest history of an item that is named, or else the whole of it:
                %s""".formatted(
                        differences.size(),
                        story.seed(),
                        String.join("\n", differences.stream().limit(MOST_SHOWN).toList()),
                        history));
    }
}

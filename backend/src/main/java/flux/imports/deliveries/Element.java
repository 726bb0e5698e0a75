package flux.imports.deliveries;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An element of an XML file, by its local name. Paths are names with slashes between them. */
record Element(String name, @Nullable String currency, StringBuilder content, List<Element> children) {
    List<Element> all(String path) {
        var found = List.of(this);
        for (var step : path.split("/", -1)) {
            found = found.stream()
                    .flatMap(parent -> parent.children.stream())
                    .filter(child -> child.name.equals(step))
                    .toList();
        }
        return found;
    }

    /** The first text that is at any of these paths, or else none. */
    String text(String... paths) {
        return texts(paths).stream().findFirst().orElse("");
    }

    List<String> texts(String... paths) {
        return Stream.of(paths)
                .flatMap(path -> all(path).stream())
                .map(Element::ownText)
                .filter(text -> !text.isEmpty())
                .toList();
    }

    String ownText() {
        return content.toString().replaceAll("[\\s\\p{Z}\\p{Cc}]+", " ").strip();
    }
}

package flux.sync;

import java.util.Set;
import java.util.UUID;
import java.util.function.BiConsumer;

/**
 * Work that a push leaves for a transaction of its own, such as its effect on another branch. It is done exactly once.
 *
 * @param name is stored, so it never changes
 * @param work takes the ids of what it is about
 */
public record Errand(String name, BiConsumer<Books, Set<UUID>> work) {}

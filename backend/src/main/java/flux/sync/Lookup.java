package flux.sync;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A cache that answers its first miss by fetching every key that has been asked for so far, in one query. */
public final class Lookup<K, V> {
    private final Function<Set<K>, Map<K, V>> fetch;
    private final Map<K, Optional<V>> known = new HashMap<>();
    private final Set<K> wanted = new HashSet<>();

    private Lookup(Function<Set<K>, Map<K, V>> fetch) {
        this.fetch = fetch;
    }

    public static <K, V> Lookup<K, V> of(Function<Set<K>, List<V>> fetch, Function<V, K> key) {
        return new Lookup<>(keys ->
                fetch.apply(keys).stream().collect(Collectors.toMap(key, value -> value, (first, second) -> first)));
    }

    /** Every key has a list, which may be empty and may be added to. */
    public static <K, V> Lookup<K, List<V>> grouped(Function<Set<K>, List<V>> fetch, Function<V, K> key) {
        return new Lookup<>(keys -> {
            var groups = new HashMap<K, List<V>>();
            keys.forEach(each -> groups.put(each, new ArrayList<>()));
            fetch.apply(keys)
                    .forEach(value ->
                            requireNonNull(groups.get(key.apply(value))).add(value));
            return groups;
        });
    }

    public void want(@Nullable K key) {
        if (key != null && !known.containsKey(key)) {
            wanted.add(key);
        }
    }

    public Optional<V> find(K key) {
        if (!known.containsKey(key)) {
            wanted.add(key);
            var fetched = fetch.apply(wanted);
            wanted.forEach(each -> known.put(each, Optional.ofNullable(fetched.get(each))));
            wanted.clear();
        }
        return requireNonNull(known.get(key));
    }

    public V get(K key) {
        return find(key).orElseThrow();
    }

    public void put(K key, V value) {
        wanted.remove(key);
        known.put(key, Optional.of(value));
    }
}

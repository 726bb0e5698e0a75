package flux.platform.db;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Locale;

/** Maps rows to records: the component {@code businessDay} is the column {@code business_day}. */
public final class Rows {
    private static final ClassValue<Transaction.RowMapper<?>> MAPPERS = new ClassValue<>() {
        @Override
        protected Transaction.RowMapper<?> computeValue(Class<?> type) {
            if (type.isRecord()) {
                return recordMapper(type);
            }
            var reader = SqlValues.readerOf(type, type);
            return row -> requireNonNull(reader.read(row, 1));
        }
    };

    private Rows() {}

    public static <T> Transaction.RowMapper<T> mapper(Class<T> type) {
        var mapper = MAPPERS.get(type);
        return row -> type.cast(mapper.map(row));
    }

    static String columnOf(RecordComponent component) {
        return component.getName().replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT);
    }

    private static Transaction.RowMapper<?> recordMapper(Class<?> type) {
        var components = type.getRecordComponents();
        var columns = Arrays.stream(components).map(Rows::columnOf).toList();
        var readers = Arrays.stream(components)
                .map(component -> SqlValues.readerOf(component.getType(), component.getGenericType()))
                .toList();
        var constructor = canonicalConstructor(type);
        return row -> {
            var values = new Object[components.length];
            for (int index = 0; index < values.length; index++) {
                values[index] = readers.get(index).read(row, row.findColumn(columns.get(index)));
            }
            try {
                return constructor.newInstance(values);
            } catch (ReflectiveOperationException failure) {
                throw new IllegalStateException("A row does not fit " + type.getName(), failure);
            }
        };
    }

    private static Constructor<?> canonicalConstructor(Class<?> type) {
        try {
            var constructor = type.getDeclaredConstructor(Arrays.stream(type.getRecordComponents())
                    .map(RecordComponent::getType)
                    .toArray(Class<?>[]::new));
            constructor.setAccessible(true);
            return constructor;
        } catch (NoSuchMethodException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}

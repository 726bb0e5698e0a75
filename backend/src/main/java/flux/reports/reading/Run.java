package flux.reports.reading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import flux.reports.Column;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rows in a temporary file, written once and then read back once. The file is gone when it is closed, or the server dies. */
final class Run implements AutoCloseable {
    private final List<Column> columns;
    private final FileChannel file;
    private final DataOutputStream out;
    private long size;

    Run(List<Column> columns) {
        this.columns = columns;
        try {
            file = FileChannel.open(Files.createTempFile("flux-report-", ".rows"), READ, WRITE, DELETE_ON_CLOSE);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        out = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(file)));
    }

    void add(Row row) {
        try {
            out.writeLong(row.position());
            write(row.locationId());
            write(row.link());
            for (var column : columns) {
                write(row.values().get(column.key()));
            }
            size++;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    Iterator<Row> rows() {
        try {
            out.flush();
            var in = new DataInputStream(new BufferedInputStream(Channels.newInputStream(file.position(0))));
            return Stream.generate(() -> readRow(in)).limit(size).iterator();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private Row readRow(DataInputStream in) {
        try {
            long position = in.readLong();
            var locationId = read(in);
            var link = read(in);
            var values = new HashMap<String, Object>();
            for (var column : columns) {
                var text = read(in);
                if (text != null) {
                    values.put(column.key(), parse(column, text));
                }
            }
            return new Row(position, locationId == null ? null : UUID.fromString(locationId), link, values);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static Object parse(Column column, String text) {
        return switch (column.type()) {
            case TEXT, CODE, WORD -> text;
            case DATE -> LocalDate.parse(text);
            case TIME -> Instant.parse(text);
            case MONEY, PRICE, QUANTITY, COUNT, PERCENT -> new BigDecimal(text);
        };
    }

    private void write(@Nullable Object value) throws IOException {
        if (value == null) {
            out.writeInt(-1);
        } else {
            var bytes = value.toString().getBytes(UTF_8);
            out.writeInt(bytes.length);
            out.write(bytes);
        }
    }

    private static @Nullable String read(DataInputStream in) throws IOException {
        int length = in.readInt();
        return length < 0 ? null : new String(in.readNBytes(length), UTF_8);
    }
}

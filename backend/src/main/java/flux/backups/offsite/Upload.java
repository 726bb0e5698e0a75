package flux.backups.offsite;

import static java.nio.charset.StandardCharsets.UTF_8;

import flux.backups.files.Setback;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Sends an object in parts as it is written, so memory holds one part and a broken line costs one. Nothing appears in the
 * bucket before {@link #finish}.
 */
final class Upload extends OutputStream {
    /** The least that S3 allows. Its 10,000 parts then make 52 GB. */
    static final int PART_BYTES = 5 << 20;

    private static final Pattern UPLOAD_ID = Pattern.compile("<UploadId>([^<]+)</UploadId>");

    private final StoreLine line;
    private final String name;
    private final byte[] part = new byte[PART_BYTES];
    private final List<String> tags = new ArrayList<>();
    private int filled;
    private long size;
    private @Nullable String escapedId;

    Upload(StoreLine line, String name) {
        this.line = line;
        this.name = name;
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        for (int done = 0; done < length; ) {
            if (filled == PART_BYTES) {
                sendPart();
            }
            int taken = Math.min(length - done, PART_BYTES - filled);
            System.arraycopy(bytes, offset + done, part, filled, taken);
            filled += taken;
            done += taken;
        }
        size += length;
    }

    /** Returns the object's size. */
    long finish() {
        if (escapedId == null) {
            line.send("PUT", name, Arrays.copyOf(part, filled), null);
            return size;
        }
        sendPart();
        var parts = new StringBuilder("<CompleteMultipartUpload>");
        for (int index = 0; index < tags.size(); index++) {
            parts.append(
                    "<Part><PartNumber>" + (index + 1) + "</PartNumber><ETag>" + tags.get(index) + "</ETag></Part>");
        }
        var list = parts.append("</CompleteMultipartUpload>").toString();
        line.send("POST", name + "?uploadId=" + escapedId, list.getBytes(UTF_8), null);
        escapedId = null;
        return size;
    }

    /** The address of parts that were never joined. A store charges for them until they are deleted. */
    Optional<String> unfinished() {
        return Optional.ofNullable(escapedId).map(id -> name + "?uploadId=" + id);
    }

    private void sendPart() {
        if (escapedId == null) {
            escapedId = begin();
        }
        var target = name + "?partNumber=" + (tags.size() + 1) + "&uploadId=" + escapedId;
        var answer = line.send("PUT", target, filled == PART_BYTES ? part : Arrays.copyOf(part, filled), null);
        tags.add(answer.headers().firstValue("ETag").orElse(""));
        filled = 0;
    }

    private String begin() {
        var answer = line.send("POST", name + "?uploads=", Bucket.NOTHING, null);
        var id = UPLOAD_ID.matcher(new String(answer.body(), UTF_8));
        if (!id.find()) {
            throw new Setback(Setback.Cause.STORE_FAILED, "The storage does not take a file in parts, as S3 does.");
        }
        // A signature escapes these three otherwise than a form does.
        return URLEncoder.encode(id.group(1), UTF_8)
                .replace("+", "%20")
                .replace("*", "%2A")
                .replace("%7E", "~");
    }
}

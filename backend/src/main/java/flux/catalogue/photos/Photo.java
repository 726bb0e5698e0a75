package flux.catalogue.photos;

import flux.platform.Problem;
import flux.protocol.Limits;
import java.awt.color.CMMException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** A small JPEG or PNG. Its type is what its bytes proved to be, whatever its sender called it. */
public final class Photo {
    private static final List<String> MEDIA_TYPES = List.of("image/jpeg", "image/png");

    final String mediaType;
    final byte[] content;

    Photo(String mediaType, byte[] content) {
        this.mediaType = mediaType;
        this.content = content;
    }

    public static Photo read(InputStream file) throws IOException {
        var content = file.readNBytes(Limits.BYTES_PER_PHOTO + 1);
        if (content.length > Limits.BYTES_PER_PHOTO) {
            throw Problem.tooLarge("A photo may be at most " + Limits.BYTES_PER_PHOTO / 1024 + " KB.");
        }
        for (var mediaType : MEDIA_TYPES) {
            if (decodes(ImageIO.getImageReadersByMIMEType(mediaType).next(), content)) {
                return new Photo(mediaType, content);
            }
        }
        throw new Problem(422, "not_a_photo", "The file is not a JPEG or PNG picture, or it is damaged.");
    }

    private static boolean decodes(ImageReader reader, byte[] content) {
        try (var input = new MemoryCacheImageInputStream(new ByteArrayInputStream(content))) {
            if (!reader.getOriginatingProvider().canDecodeInput(input)) {
                return false;
            }
            reader.setInput(input, true, true);
            // Before decoding, because a few bytes can claim to be gigabytes of pixels.
            if (Math.max(reader.getWidth(0), reader.getHeight(0)) > Limits.PHOTO_SIDE_PIXELS) {
                throw Problem.tooLarge("A photo may be at most " + Limits.PHOTO_SIDE_PIXELS + " pixels wide and high.");
            }
            reader.read(0);
            return true;
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException | CMMException damaged) {
            return false;
        } finally {
            reader.dispose();
        }
    }
}

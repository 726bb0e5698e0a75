package flux.demo;

import flux.catalogue.photos.Photo;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;

/** A shaded oval with a leaf, drawn a pixel at a time because Java's own drawing may want a display. */
record DrawnFruit(int skinRgb, double widthToHeight) {
    private static final int SIDE = 320;
    private static final int PAPER = 0xf6f1e7;
    private static final int LEAF = 0x2f7d32;
    private static final int WHITE = 0xffffff;
    private static final double RADIUS = 0.17;

    Photo photo() {
        var image = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_INT_RGB);
        for (int row = 0; row < SIDE; row++) {
            for (int column = 0; column < SIDE; column++) {
                image.setRGB(column, row, colourAt((double) column / SIDE - 0.5, (double) row / SIDE - 0.51));
            }
        }
        try {
            var file = new ByteArrayOutputStream();
            ImageIO.write(image, "png", file);
            return Photo.read(new ByteArrayInputStream(file.toByteArray()));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private int colourAt(double x, double y) {
        int lit = mix(skinRgb, WHITE, 0.5 - 4 * Math.hypot(x + 0.06, y + 0.06));
        int skin = mix(lit, 0, 1.5 * Math.hypot(x + 0.06, y + 0.06) - 0.2);
        int fruit = mix(PAPER, skin, 100 * (1 - Math.hypot(x / widthToHeight, y) / RADIUS));
        return mix(fruit, LEAF, 15 * (1 - Math.hypot((x - 0.06) / 0.07, (y + 0.15 + x / 4) / 0.025)));
    }

    private static int mix(int under, int over, double cover) {
        double share = Math.max(0, Math.min(1, cover));
        int mixed = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            mixed |= (int) (((under >> shift) & 0xff) * (1 - share) + ((over >> shift) & 0xff) * share) << shift;
        }
        return mixed;
    }
}

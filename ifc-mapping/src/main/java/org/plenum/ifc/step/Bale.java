package org.plenum.ifc.step;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;

/** The texts of neighbouring records, compressed together. Those of like products differ little, and shrink well. */
final class Bale {
    private final byte[] compressed;
    private final int count;
    private final int length;

    Bale(List<byte[]> texts) {
        count = texts.size();
        length = texts.stream().mapToInt(text -> Integer.BYTES + text.length).sum();
        ByteBuffer plain = ByteBuffer.allocate(length);
        texts.forEach(text -> plain.putInt(text.length).put(text));
        compressed = deflated(plain.array());
    }

    /** Returns the texts as they were given. */
    byte[][] open() {
        ByteBuffer plain = ByteBuffer.wrap(inflated());
        byte[][] texts = new byte[count][];
        for (int i = 0; i < count; i++) {
            texts[i] = new byte[plain.getInt()];
            plain.get(texts[i]);
        }
        return texts;
    }

    private static byte[] deflated(byte[] plain) {
        Deflater deflater = new Deflater(Deflater.BEST_SPEED, true);
        try {
            deflater.setInput(plain);
            deflater.finish();
            byte[] result = new byte[0];
            int end = 0;
            while (!deflater.finished()) {
                result = Arrays.copyOf(result, end + plain.length / 2 + Byte.MAX_VALUE);
                end += deflater.deflate(result, end, result.length - end);
            }
            return Arrays.copyOf(result, end);
        } finally {
            deflater.end();
        }
    }

    private byte[] inflated() {
        Inflater inflater = new Inflater(true);
        try {
            byte[] plain = new byte[length];
            inflater.setInput(compressed);
            inflater.inflate(plain);
            return plain;
        } catch (DataFormatException e) {
            throw new IllegalStateException("A bale is not as it was made", e);
        } finally {
            inflater.end();
        }
    }
}

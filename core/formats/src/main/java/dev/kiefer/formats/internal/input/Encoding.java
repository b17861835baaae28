package dev.kiefer.formats.internal.input;

import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/**
 * How the bytes of a text file stand for characters.
 *
 * @param markLength the bytes of the byte-order mark, if there is one
 */
record Encoding(Charset charset, int markLength) {
    private static final int SNIFFED = 2_000;

    /** Goes by the byte-order mark, then by the zero bytes of UTF-16; what is not valid UTF-8 is Windows-1252. */
    static Encoding of(FileContent file) {
        if (file.startsWith(0xFF, 0xFE, 0, 0) || file.startsWith(0, 0, 0xFE, 0xFF)) {
            return new Encoding(Charset.forName(file.startsWith(0) ? "UTF-32BE" : "UTF-32LE"), 4);
        }
        if (file.startsWith(0xFF, 0xFE) || file.startsWith(0xFE, 0xFF)) {
            return new Encoding(file.startsWith(0xFF) ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE, 2);
        }
        byte[] bytes = file.bytes();
        int[] zeros = new int[2];
        int sniffed = Math.min(bytes.length, SNIFFED);
        for (int i = 0; i < sniffed; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) > sniffed / 4) {
            return new Encoding(zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE, 0);
        }
        if (zeros[0] + zeros[1] > 0) {
            throw file.malformed(
                    0, "the file does not hold text", "Save a problem as plain text, and a table as CSV or XLSX.");
        }
        int markLength = file.startsWith(0xEF, 0xBB, 0xBF) ? 3 : 0;
        return new Encoding(isUtf8(bytes) ? StandardCharsets.UTF_8 : Charset.forName("windows-1252"), markLength);
    }

    /** Windows-1252 seldom forms a valid sequence by chance, so a stray byte among such sequences is only damage. */
    private static boolean isUtf8(byte[] bytes) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer input = ByteBuffer.wrap(bytes);
        CharBuffer discarded = CharBuffer.allocate(SNIFFED);
        int stray = 0;
        int characters = 0;
        CoderResult result;
        do {
            result = decoder.decode(input, discarded.clear(), true);
            characters += discarded.position();
            if (result.isError()) {
                stray += result.length();
                input.position(input.position() + result.length());
            }
        } while (!result.isUnderflow());
        int continuations = bytes.length - stray - characters;
        return continuations >= stray;
    }

    /** The text in at most so many bytes from the start of the file, with every line ending made a line feed. */
    String text(FileContent file, int mostBytes) {
        return new String(file.bytes(), markLength, Math.min(mostBytes, file.bytes().length - markLength), charset)
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    Reader reader(FileContent file) {
        return new InputStreamReader(
                new ByteArrayInputStream(file.bytes(), markLength, file.bytes().length - markLength), charset);
    }
}

package dev.kiefer.formats.internal.input;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** The bytes of an input file, under the name that messages give it. */
public final class FileContent {
    private final String name;
    private final byte[] bytes;

    public FileContent(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes;
    }

    public static FileContent of(String name, String text) {
        return new FileContent(name, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Reads a file or a pipe, but no more of it than the limit allows. */
    static FileContent read(Path file, Limit limit) {
        Location where = new Location(file.toString(), 0);
        if (Files.isDirectory(file)) {
            throw new InputException(
                    InputException.Kind.FILE, where, "this is a folder, not a file", "Name a file in it.");
        }
        try (InputStream stream = Files.newInputStream(file)) {
            limit.check(Files.size(file), where);
            byte[] bytes = stream.readNBytes(limit.most() + 1);
            limit.check(bytes.length, where);
            return new FileContent(file.toString(), bytes);
        } catch (NoSuchFileException e) {
            throw new InputException(
                    InputException.Kind.FILE, where, "the file does not exist", "Check its name and folder.");
        } catch (AccessDeniedException e) {
            throw new InputException(
                    InputException.Kind.FILE,
                    where,
                    "you have no permission to read the file",
                    "Change its permissions, or use a copy.");
        } catch (IOException e) {
            throw new InputException(
                    InputException.Kind.FILE,
                    where,
                    "the file cannot be read (" + e.getMessage() + ")",
                    "Check its name, and that no other program has locked it.");
        }
    }

    String name() {
        return name;
    }

    byte[] bytes() {
        return bytes;
    }

    /** A line of the file; zero stands for the whole of it. */
    Location line(int number) {
        return new Location(name, number);
    }

    boolean startsWith(int... signature) {
        for (int i = 0; i < signature.length; i++) {
            if (i >= bytes.length || bytes[i] != (byte) signature[i]) {
                return false;
            }
        }
        return true;
    }

    InputException malformed(int line, String reason, String remedy) {
        return new InputException(InputException.Kind.SYNTAX, line(line), reason, remedy);
    }
}

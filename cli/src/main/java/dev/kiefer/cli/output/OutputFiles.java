package dev.kiefer.cli.output;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The files that one command writes. Each is checked before the work starts and kept in memory until the command has
 * succeeded; then all of them are put in place, or none. A file that the command read is never replaced.
 */
public final class OutputFiles {
    private final List<Path> inputs = new ArrayList<>();
    private final List<Path> reserved = new ArrayList<>();
    private final Map<Path, byte[]> contents = new LinkedHashMap<>();
    private final List<Path> newFolders = new ArrayList<>();
    private boolean mayReplace;

    /** Lets existing files be replaced, as {@code --force} does. */
    public void allowReplacing() {
        mayReplace = true;
    }

    /** Notes a file that the command reads. */
    public void protect(Path input) {
        inputs.add(input);
        for (Path output : reserved) {
            refuseInput(output, input);
        }
    }

    /** Checks that a file can be written. Call it before the work, so that a mistake costs the user no time. */
    public void reserve(Path file) {
        for (Path other : reserved) {
            if (isSame(file, other)) {
                throw refusal(file, "two outputs would go to this one file", "Give them different names.");
            }
        }
        check(file);
        reserved.add(file);
    }

    /** Checks that files can be put in a folder. One that is missing is made when they are put in place. */
    public void reserveFolder(Path folder) {
        if (Files.isDirectory(folder)) {
            requireWritable(folder, folder);
        } else if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
            throw refusal(folder, "this is a file, not a folder", "Choose another name.");
        } else {
            check(folder);
            newFolders.add(absolute(folder));
        }
    }

    /** Gives the content of a file, reserving it if that has not been done. Nothing is written yet. */
    public void write(Path file, byte[] content) {
        if (!reserved.contains(file)) {
            reserve(file);
        }
        contents.put(file, content);
    }

    /** Puts every file in place, and returns them in the order they were given. */
    public List<Path> commit() {
        for (Path file : contents.keySet()) {
            check(file);
        }
        new Delivery().deliver(newFolders, contents);
        return List.copyOf(contents.keySet());
    }

    /** Checks that a file could be written, without claiming it. */
    public void check(Path file) {
        for (Path input : inputs) {
            refuseInput(file, input);
        }
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw refusal(file, "this is a folder or a device, not a file", "Choose another name.");
        }
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !mayReplace) {
            throw refusal(file, "the file already exists", "Choose another name, or add --force to replace it.");
        }
        if (Files.exists(file) && !Files.isWritable(file)) {
            throw refusal(file, "the file is read-only", "Choose another name, or change its permissions.");
        }
        Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
        if (Files.isDirectory(folder)) {
            requireWritable(file, folder);
        } else if (!newFolders.contains(absolute(folder))) {
            throw refusal(file, "the folder " + file.getParent() + " does not exist", "Create it, or choose another.");
        }
    }

    private static void requireWritable(Path output, Path folder) {
        if (!Files.isWritable(folder)) {
            throw refusal(
                    output,
                    "you have no permission to write in the folder " + absolute(folder),
                    "Choose another folder.");
        }
    }

    private static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }

    private static void refuseInput(Path output, Path input) {
        if (Files.exists(input) && isSame(output, input)) {
            throw refusal(
                    output,
                    "the command reads this file, so it is never replaced, even with --force",
                    "Choose another name for the output.");
        }
    }

    private static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException missing) {
            return absolute(one).equals(absolute(other));
        }
    }

    static InputException refusal(Path file, String reason, String remedy) {
        return new InputException(InputException.Kind.FILE, new Location(file.toString(), 0), reason, remedy);
    }
}

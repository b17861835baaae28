package dev.kiefer.cli.output;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import org.slf4j.LoggerFactory;

/** Puts one file in place by writing a hidden draft beside it and renaming that, which can be undone until tidied. */
final class Replacement {
    private final Path file;
    private final Path target;
    private final Path draft;
    private final Path backup;
    private final boolean existed;
    private boolean swapped;

    Replacement(Path file) throws IOException {
        this.file = file;
        this.existed = Files.exists(file);
        this.target = existed ? file.toRealPath() : file.toAbsolutePath();
        String stem = Drafts.stem(System.currentTimeMillis());
        this.draft = target.resolveSibling(stem + ".new");
        this.backup = target.resolveSibling(stem + ".old");
    }

    Path file() {
        return file;
    }

    Path folder() {
        return Objects.requireNonNull(target.getParent());
    }

    void prepare(byte[] content) throws IOException {
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            if (existed && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            for (ByteBuffer rest = ByteBuffer.wrap(content); rest.hasRemaining(); ) {
                channel.write(rest);
            }
            channel.force(false);
        }
    }

    /** Keeps the old content under a hidden name, without which a swap cannot be undone. */
    void keepOld() throws IOException {
        if (existed) {
            try {
                Files.createLink(backup, target);
            } catch (IOException | UnsupportedOperationException noLinks) {
                Files.copy(target, backup);
            }
        }
    }

    void swap() throws IOException {
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        swapped = true;
    }

    void undo() {
        try {
            if (swapped && existed) {
                Files.move(backup, target, StandardCopyOption.ATOMIC_MOVE);
            } else if (swapped) {
                Files.delete(target);
            }
            tidy();
        } catch (IOException e) {
            LoggerFactory.getLogger(Replacement.class)
                    .warn(
                            "{} could not be put back as it was; any old content is in {} ({})",
                            file,
                            backup,
                            e.toString());
        }
    }

    void tidy() {
        Drafts.remove(draft);
        Drafts.remove(backup);
    }
}

package dev.kiefer.cli.output;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Puts several files in place, or none. Every draft is written whole before the first is renamed, so a process that is
 * killed leaves each file either as it was or as it should be.
 */
final class Delivery {
    private final List<Path> madeFolders = new ArrayList<>();
    private final List<Replacement> replacements = new ArrayList<>();
    private Path current = Path.of("");

    void deliver(List<Path> newFolders, Map<Path, byte[]> contents) {
        try {
            prepare(newFolders, contents);
            for (Replacement replacement : replacements) {
                current = replacement.file();
                replacement.swap();
            }
        } catch (IOException e) {
            undo();
            String cause = e instanceof FileSystemException fault ? fault.getReason() : e.getMessage();
            throw OutputFiles.refusal(
                    current,
                    "the file could not be written" + (cause == null ? "" : " (" + cause + ")")
                            + ", so no file was changed",
                    "Free some space, close any program that has it open, or choose another folder.");
        }
        Set<Path> folders = new HashSet<>();
        for (Replacement replacement : replacements) {
            replacement.tidy();
            if (folders.add(replacement.folder())) {
                Drafts.removeAbandoned(replacement.folder(), System.currentTimeMillis());
            }
        }
    }

    private void prepare(List<Path> newFolders, Map<Path, byte[]> contents) throws IOException {
        for (Path folder : newFolders) {
            current = folder;
            if (!Files.isDirectory(folder)) {
                madeFolders.add(Files.createDirectory(folder));
            }
        }
        for (Map.Entry<Path, byte[]> file : contents.entrySet()) {
            current = file.getKey();
            Replacement replacement = new Replacement(current);
            replacements.add(replacement);
            replacement.prepare(file.getValue());
            // Nothing can fail after the last rename, so that one is never undone.
            if (replacements.size() < contents.size()) {
                replacement.keepOld();
            }
        }
    }

    private void undo() {
        for (Replacement replacement : replacements) {
            replacement.undo();
        }
        for (Path folder : madeFolders) {
            Drafts.remove(folder);
        }
    }
}

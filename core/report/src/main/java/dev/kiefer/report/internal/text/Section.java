package dev.kiefer.report.internal.text;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A part of a result in words. A report shows its heading; on a terminal a blank line sets it off. */
public record Section(String heading, Summary body) {

    static Section of(String heading, List<String> paragraphs) {
        return new Section(heading, new Summary(paragraphs, List.of(), List.of(), List.of()));
    }

    /** Some opening paragraphs and then some sections, for a terminal. */
    static String text(List<String> opening, List<Section> sections) {
        return Stream.concat(Stream.of(of("", opening)), sections.stream())
                        .map(section -> section.body().text().replaceAll("^\n+|\n+$", ""))
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.joining("\n\n"))
                + "\n";
    }
}

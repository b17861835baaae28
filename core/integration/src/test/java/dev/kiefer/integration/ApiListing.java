package dev.kiefer.integration;

import dev.kiefer.api.Provided;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javassist.bytecode.AccessFlag;
import javassist.bytecode.AttributeInfo;
import javassist.bytecode.ClassFile;
import javassist.bytecode.DuplicateMemberException;
import javassist.bytecode.FieldInfo;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.SignatureAttribute;

/**
 * A public API as text, and the jar of empty classes that the text stands for. A type is the line
 * {@code modifiers name signature supertypes}; each of its members follows, indented, as
 * {@code modifiers name signature descriptor}. A signature is the generic one, or a dash. No method of a {@link Provided}
 * interface is listed as abstract, since adding one breaks nobody.
 */
final class ApiListing {
    private static final List<Map.Entry<String, Integer>> MODIFIERS = List.of(
            Map.entry("public", AccessFlag.PUBLIC),
            Map.entry("protected", AccessFlag.PROTECTED),
            Map.entry("static", AccessFlag.STATIC),
            Map.entry("final", AccessFlag.FINAL),
            Map.entry("abstract", AccessFlag.ABSTRACT),
            Map.entry("interface", AccessFlag.INTERFACE),
            Map.entry("enum", AccessFlag.ENUM));

    private ApiListing() {}

    /** The public types in a jar or folder of classes, but for those in internal packages. */
    static List<String> of(Path classes) throws IOException, ClassNotFoundException {
        if (!Files.isDirectory(classes)) {
            try (FileSystem jar = FileSystems.newFileSystem(classes)) {
                return of(jar.getPath("/"));
            }
        }
        List<String> lines = new ArrayList<>();
        try (Stream<Path> files = Files.walk(classes)) {
            for (Path file : files.filter(
                            path -> path.toString().endsWith(".class") && !path.endsWith("module-info.class"))
                    .sorted()
                    .toList()) {
                try (DataInputStream in = new DataInputStream(Files.newInputStream(file))) {
                    ClassFile type = new ClassFile(in);
                    Class<?> loaded = Class.forName(type.getName(), false, ApiListing.class.getClassLoader());
                    if (!type.getName().contains(".internal.") && isVisible(loaded)) {
                        lines.addAll(describe(type, loaded.isAnnotationPresent(Provided.class)));
                    }
                }
            }
        }
        return lines;
    }

    private static boolean isVisible(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static List<String> describe(ClassFile type, boolean provided) {
        List<String> members = new ArrayList<>();
        for (FieldInfo field : type.getFields()) {
            members.add(line(
                    field.getAccessFlags(),
                    field.getName(),
                    field.getAttribute(SignatureAttribute.tag),
                    field.getDescriptor()));
        }
        for (MethodInfo method : type.getMethods()) {
            if ((method.getAccessFlags() & AccessFlag.SYNTHETIC) == 0) {
                members.add(line(
                        provided ? method.getAccessFlags() & ~AccessFlag.ABSTRACT : method.getAccessFlags(),
                        method.getName(),
                        method.getAttribute(SignatureAttribute.tag),
                        method.getDescriptor()));
            }
        }
        String supertypes = Stream.concat(Stream.of(type.getSuperclass()), Stream.of(type.getInterfaces()))
                .collect(Collectors.joining(","));
        String heading =
                line(type.getAccessFlags(), type.getName(), type.getAttribute(SignatureAttribute.tag), supertypes);
        return Stream.concat(
                        Stream.of(heading),
                        members.stream()
                                .filter(line -> line.startsWith("public") || line.startsWith("protected"))
                                .sorted()
                                .map(line -> "  " + line))
                .toList();
    }

    private static String line(int flags, String name, AttributeInfo signature, String rest) {
        String modifiers = MODIFIERS.stream()
                .filter(modifier -> (flags & modifier.getValue()) != 0)
                .map(Map.Entry::getKey)
                .collect(Collectors.joining(","));
        return String.join(
                " ",
                modifiers,
                name,
                signature instanceof SignatureAttribute generic ? generic.getSignature() : "-",
                rest);
    }

    /** Writes the jar that a listing stands for. */
    static Path toJar(List<String> lines, Path jar) throws IOException, DuplicateMemberException {
        List<ClassFile> types = new ArrayList<>();
        for (String line : lines) {
            String[] parts = line.strip().split(" ", -1);
            if (line.startsWith(" ")) {
                addMember(types.get(types.size() - 1), parts);
            } else {
                String[] supertypes = parts[3].split(",", -1);
                ClassFile type = new ClassFile(parts[0].contains("interface"), parts[1], supertypes[0]);
                type.setAccessFlags(flags(parts));
                type.setInterfaces(Arrays.copyOfRange(supertypes, 1, supertypes.length));
                signature(type, parts).ifPresent(type::addAttribute);
                types.add(type);
            }
        }
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            for (ClassFile type : types) {
                out.putNextEntry(new JarEntry(type.getName().replace('.', '/') + ".class"));
                type.write(new DataOutputStream(out));
            }
        }
        return jar;
    }

    private static void addMember(ClassFile type, String[] parts) throws DuplicateMemberException {
        if (parts[3].startsWith("(")) {
            MethodInfo method = new MethodInfo(type.getConstPool(), parts[1], parts[3]);
            method.setAccessFlags(flags(parts));
            signature(type, parts).ifPresent(method::addAttribute);
            type.addMethod(method);
        } else {
            FieldInfo field = new FieldInfo(type.getConstPool(), parts[1], parts[3]);
            field.setAccessFlags(flags(parts));
            signature(type, parts).ifPresent(field::addAttribute);
            type.addField(field);
        }
    }

    private static int flags(String[] parts) {
        return MODIFIERS.stream()
                .filter(modifier -> parts[0].contains(modifier.getKey()))
                .mapToInt(Map.Entry::getValue)
                .sum();
    }

    private static Optional<AttributeInfo> signature(ClassFile type, String[] parts) {
        return parts[2].equals("-")
                ? Optional.empty()
                : Optional.of(new SignatureAttribute(type.getConstPool(), parts[2]));
    }
}

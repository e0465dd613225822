package org.plenum.distribution;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javassist.bytecode.AccessFlag;
import javassist.bytecode.AttributeInfo;
import javassist.bytecode.ClassFile;

/** The public classes of some modules, without their code and without what a caller cannot see. */
record Signatures(Map<String, ClassFile> classes) {

    /** Generated from the XSD and the grammar, and public only for that reason. */
    private static final Pattern GENERATED = Pattern.compile("org\\.plenum\\.(xml\\.internal|script\\.grammar)\\..*");

    static Signatures ofModulesWith(Class<?>... members)
            throws IOException, URISyntaxException, ClassNotFoundException {
        Signatures signatures = new Signatures(new TreeMap<>());
        for (Class<?> member : members) {
            Path module = Path.of(
                    member.getProtectionDomain().getCodeSource().getLocation().toURI());
            try (FileSystem jar = Files.isDirectory(module) ? null : FileSystems.newFileSystem(module);
                    Stream<Path> files = Files.walk(jar == null ? module : jar.getPath("/"))) {
                for (Path file :
                        files.filter(each -> each.toString().endsWith(".class")).toList()) {
                    signatures.add(
                            new ClassFile(new DataInputStream(new ByteArrayInputStream(Files.readAllBytes(file)))));
                }
            }
        }
        return signatures;
    }

    static Class<?> loaded(String name) throws ClassNotFoundException {
        return Class.forName(name, false, Signatures.class.getClassLoader());
    }

    private void add(ClassFile type) throws ClassNotFoundException {
        if (AccessFlag.isPublic(type.getAccessFlags())
                && !GENERATED.matcher(type.getName()).matches()
                && isVisible(loaded(type.getName()))) {
            type.getFields().removeIf(field -> isHidden(field.getAccessFlags()));
            type.getMethods().removeIf(method -> isHidden(method.getAccessFlags()));
            strip(type.getAttributes());
            type.getFields().forEach(field -> strip(field.getAttributes()));
            type.getMethods().forEach(method -> strip(method.getAttributes()));
            type.compact();
            classes.put(type.getName(), type);
        }
    }

    private static void strip(List<AttributeInfo> attributes) {
        attributes.removeIf(attribute -> !attribute.getName().matches("Signature|Exceptions|ConstantValue"));
    }

    private static boolean isVisible(Class<?> type) {
        return type == null || (!isHidden(type.getModifiers()) && isVisible(type.getEnclosingClass()));
    }

    private static boolean isHidden(int modifiers) {
        return !Modifier.isPublic(modifiers) && !Modifier.isProtected(modifiers);
    }

    Path write(Path jar) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (ClassFile type : classes.values()) {
                ZipEntry entry = new ZipEntry(type.getName().replace('.', '/') + ".class");
                entry.setTimeLocal(LocalDate.of(2000, 1, 1).atStartOfDay());
                zip.putNextEntry(entry);
                type.write(new DataOutputStream(zip));
            }
        }
        return jar;
    }
}

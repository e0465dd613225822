package org.plenum.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.JApiChangeStatus;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChangeType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import javassist.bytecode.AccessFlag;
import javassist.bytecode.ClassFile;
import javassist.bytecode.MethodInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plenum.Catalogues;
import org.plenum.ifc.Model;

/** A program written against the last release still compiles and runs. */
class PublicApiTest {

    private static final Path RELEASED = Path.of("released-api.jar");

    private static Signatures current() throws Exception {
        return Signatures.ofModulesWith(Catalogues.class, Model.class);
    }

    @Test
    void nothingThatWasReleasedIsGoneOrChanged() throws Exception {
        assertThat(breaks(RELEASED, current().write(Path.of("target/api.jar")))).isEmpty();
    }

    @Test
    void breaksAreNoticed(@TempDir Path folder) throws Exception {
        Signatures broken = current();
        broken.classes().remove("org.plenum.gltf.Gltf");
        broken.classes()
                .get("org.plenum.ifc.step.StepFile")
                .getMethod("fingerprint")
                .setName("checksum");
        ClassFile implemented = broken.classes().get("org.plenum.script.ProductValues");
        MethodInfo added = new MethodInfo(implemented.getConstPool(), "forget", "()V");
        added.setAccessFlags(AccessFlag.PUBLIC | AccessFlag.ABSTRACT);
        implemented.addMethod(added);

        assertThat(breaks(RELEASED, broken.write(folder.resolve("broken.jar"))))
                .contains(
                        "org.plenum.gltf.Gltf: CLASS_REMOVED",
                        "org.plenum.ifc.step.StepFile#fingerprint: METHOD_REMOVED",
                        "org.plenum.script.ProductValues#forget: METHOD_ADDED_TO_INTERFACE");
    }

    private static List<String> breaks(Path released, Path now) throws ClassNotFoundException {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        List<String> breaks = new ArrayList<>();
        for (JApiClass type : new JarArchiveComparator(options)
                .compare(new JApiCmpArchive(released.toFile(), "released"), new JApiCmpArchive(now.toFile(), "now"))) {
            if (type.getChangeStatus() != JApiChangeStatus.NEW) {
                breaks.addAll(breaks(type));
            }
        }
        return breaks;
    }

    private static List<String> breaks(JApiClass type) throws ClassNotFoundException {
        String name = type.getFullyQualifiedName();
        Map<JApiCompatibility, String> parts = new IdentityHashMap<>(Map.of(type, name, type.getSuperclass(), name));
        type.getInterfaces().forEach(part -> parts.put(part, name + " as " + part.getFullyQualifiedName()));
        type.getConstructors().forEach(part -> parts.put(part, name + "#new"));
        type.getMethods().forEach(part -> parts.put(part, name + "#" + part.getName()));
        type.getFields().forEach(part -> parts.put(part, name + "#" + part.getName()));
        // No caller can implement a sealed interface, so none lacks its new method.
        boolean isSealed =
                type.getNewClass().isPresent() && Signatures.loaded(name).isSealed();
        return parts.entrySet().stream()
                .flatMap(part -> part.getKey().getCompatibilityChanges().stream()
                        .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
                        .filter(change ->
                                !isSealed || change.getType() != JApiCompatibilityChangeType.METHOD_ADDED_TO_INTERFACE)
                        .map(change -> part.getValue() + ": " + change.getType()))
                .sorted()
                .toList();
    }
}

package org.rubric;

import static org.assertj.core.api.Assertions.assertThat;

import com.oracle.truffle.api.dsl.GeneratedBy;
import com.oracle.truffle.api.dsl.Specialization;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rubric.nodes.MixedResultNode;

/** Finds a node that needs {@link MixedResultNode} and lacks it. Its wrong result may show only now and then, between threads. */
class GeneratedNodesTest {
    @Test
    void executeDoubleIsGeneratedOnlyWhereItCoversEverySpecialization() {
        List<Class<?>> nodes = new ClassFileImporter()
                .importPackages("org.rubric").stream()
                        .filter(type -> type.isAnnotatedWith(GeneratedBy.class))
                        .filter(type -> type.getMethods().stream()
                                .anyMatch(method -> method.getName().equals("executeDouble")))
                        .map(JavaClass::reflect)
                        .<Class<?>>map(Class::getSuperclass)
                        .toList();
        assertThat(nodes).isNotEmpty().noneMatch(GeneratedNodesTest::givesAnotherType);
    }

    private static boolean givesAnotherType(Class<?> node) {
        return Arrays.stream(node.getDeclaredMethods())
                .filter(method -> method.isAnnotationPresent(Specialization.class))
                .map(Method::getReturnType)
                .anyMatch(type -> type != double.class && type != Object.class);
    }
}

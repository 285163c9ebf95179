package org.rubric;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.oracle.truffle.api.dsl.GeneratedBy;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.rubric.nodes.ExpressionNode;
import org.rubric.nodes.MixedResultNode;

/** Finds a node that needs {@link MixedResultNode} and lacks it. Its wrong result may show only now and then, between threads. */
class GeneratedNodesTest {
    private static final JavaClasses CLASSES = new ClassFileImporter().importPackages("org.rubric");

    /**
     * A generated method such as {@code executeDouble} leaves out the specializations that give another type. It loses a
     * {@code double} argument if one of those has run, and took no {@code double} in that place.
     */
    @Test
    void noGeneratedMethodCanLoseADoubleArgument() {
        List<Method> typed = CLASSES.stream()
                .filter(type -> type.isAnnotatedWith(GeneratedBy.class) && type.isAssignableTo(ExpressionNode.class))
                .flatMap(type -> Stream.of(type.reflect().getDeclaredMethods()))
                .filter(method -> method.getName().matches("execute(Long|Double|Boolean)"))
                .toList();
        assertThat(typed).isNotEmpty().noneMatch(GeneratedNodesTest::canLoseADouble);
    }

    private static boolean canLoseADouble(Method generated) {
        List<Method> specializations = Stream.<Class<?>>iterate(
                        generated.getDeclaringClass(), Objects::nonNull, Class::getSuperclass)
                .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                .filter(method -> method.isAnnotationPresent(Specialization.class))
                .filter(method -> method.getReturnType() != Object.class)
                .toList();
        Set<Integer> unboxed = specializations.stream()
                .filter(method -> method.getReturnType() == generated.getReturnType())
                .map(GeneratedNodesTest::placesOfDoubles)
                .reduce((some, others) -> some.stream().filter(others::contains).collect(toSet()))
                .orElse(Set.of());
        return specializations.stream()
                .anyMatch(method -> !placesOfDoubles(method).containsAll(unboxed));
    }

    private static Set<Integer> placesOfDoubles(Method specialization) {
        List<Class<?>> arguments = Stream.of(specialization.getParameterTypes())
                .filter(type -> type != VirtualFrame.class)
                .toList();
        return IntStream.range(0, arguments.size())
                .filter(place -> arguments.get(place) == double.class)
                .boxed()
                .collect(toSet());
    }
}

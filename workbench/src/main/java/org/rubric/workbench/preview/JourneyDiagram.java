package org.rubric.workbench.preview;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkShape;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.rubric.model.journey.Journey;
import org.rubric.toolkit.rules.journey.JourneyRuleSet;
import org.rubric.toolkit.text.Display;

/**
 * The states and transitions of a journey, laid out in pixels for the page to draw.
 *
 * @param start the first state
 */
public record JourneyDiagram(
        String name, String start, double width, double height, List<State> states, List<Arrow> arrows) {
    /** The page sets these texts in a font of fixed width. */
    private static final double CHARACTER_WIDTH = 7.3;

    private static final double STATE_HEIGHT = 40;
    private static final double STATE_PADDING = 44;
    private static final double LABEL_HEIGHT = 16;
    private static final double GAP = 22;

    /** A rectangle, by its top left corner. */
    public record Box(double x, double y, double width, double height) {
        static Box of(ElkShape shape) {
            return new Box(shape.getX(), shape.getY(), shape.getWidth(), shape.getHeight());
        }
    }

    /** A state. One that has no transitions completes the journey. */
    public record State(String name, boolean isFinal, Box box) {}

    /**
     * A transition.
     *
     * @param cause its signal or its timer, as it is written
     * @param points the x and y of each corner of its line
     */
    public record Arrow(String name, String from, String to, String cause, List<List<Double>> points, Box label) {}

    private record Drawn(String from, Journey.Transition transition, ElkEdge edge, ElkLabel label) {}

    /** The journey that participants enter comes first. */
    public static synchronized List<JourneyDiagram> of(JourneyRuleSet rules) {
        LayoutMetaDataService.getInstance().registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
        return rules.journeys().journeys().stream().map(JourneyDiagram::of).toList();
    }

    private static JourneyDiagram of(Journey journey) {
        ElkNode graph = ElkGraphUtil.createGraph();
        graph.setProperty(CoreOptions.DIRECTION, Direction.DOWN);
        graph.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.DEPTH_FIRST);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, GAP);
        graph.setProperty(CoreOptions.SPACING_NODE_SELF_LOOP, GAP);
        graph.setProperty(CoreOptions.SPACING_EDGE_LABEL, 5.0);
        Map<String, ElkNode> nodes = new LinkedHashMap<>();
        Stream.concat(Stream.of(journey.start()), journey.states().keySet().stream())
                .forEach(state -> nodes.computeIfAbsent(state, name -> node(graph, name)));
        List<Drawn> drawn = new ArrayList<>();
        // Transitions between the same two states share one line, with a label for each.
        Map<List<String>, ElkEdge> edges = new HashMap<>();
        journey.states()
                .forEach((state, transitions) -> transitions.stream()
                        .filter(transition -> nodes.containsKey(transition.to()))
                        .forEach(transition -> {
                            ElkEdge edge = edges.computeIfAbsent(
                                    List.of(state, transition.to()),
                                    ends -> ElkGraphUtil.createSimpleEdge(
                                            nodes.get(state), nodes.get(transition.to())));
                            ElkLabel label = ElkGraphUtil.createLabel(transition.name(), edge);
                            label.setDimensions(widthOf(transition.name()), LABEL_HEIGHT);
                            drawn.add(new Drawn(state, transition, edge, label));
                        }));
        new LayeredLayoutProvider().layout(graph, new BasicProgressMonitor());
        return new JourneyDiagram(
                journey.name(),
                journey.start(),
                graph.getWidth(),
                graph.getHeight(),
                nodes.entrySet().stream()
                        .map(node -> new State(
                                node.getKey(),
                                journey.states()
                                        .getOrDefault(node.getKey(), List.of())
                                        .isEmpty(),
                                Box.of(node.getValue())))
                        .toList(),
                drawn.stream().map(JourneyDiagram::arrow).toList());
    }

    private static ElkNode node(ElkNode graph, String name) {
        ElkNode node = ElkGraphUtil.createNode(graph);
        node.setDimensions(widthOf(name) + STATE_PADDING, STATE_HEIGHT);
        return node;
    }

    private static double widthOf(String text) {
        return Display.width(text) * CHARACTER_WIDTH;
    }

    private static Arrow arrow(Drawn drawn) {
        ElkEdgeSection line = drawn.edge().getSections().get(0);
        List<List<Double>> points = new ArrayList<>();
        points.add(List.of(line.getStartX(), line.getStartY()));
        line.getBendPoints().forEach(bend -> points.add(List.of(bend.getX(), bend.getY())));
        points.add(List.of(line.getEndX(), line.getEndY()));
        Journey.Transition transition = drawn.transition();
        return new Arrow(
                transition.name(), drawn.from(), transition.to(), cause(transition), points, Box.of(drawn.label()));
    }

    private static String cause(Journey.Transition transition) {
        Journey.Timer timer = transition.timer();
        String cause = timer != null
                ? timer.words() + (timer.fromStart() ? " after the start" : " in the state")
                : transition.signal() == null ? "" : transition.signal().text().strip();
        return transition.condition() == null
                ? cause
                : cause + ", if " + transition.condition().text().strip();
    }
}

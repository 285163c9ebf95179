package org.rubric.model.casebook;

import java.util.Arrays;

/** The instances of one repeating part under one parent, in the order of their sequence numbers. */
final class Siblings {
    private Instance[] instances = new Instance[4];
    private int size = 1;

    Siblings(Instance first) {
        instances[0] = first;
    }

    int size() {
        return size;
    }

    Instance get(int index) {
        return instances[index];
    }

    Instance[] toArray() {
        Instance[] all = new Instance[size];
        System.arraycopy(instances, 0, all, 0, size);
        return all;
    }

    /** The index of a sequence number, or {@code -(where it would go) - 1}. */
    int search(int sequence) {
        // Data mostly comes in order.
        if (size == 0 || instances[size - 1].sequence() < sequence) {
            return -size - 1;
        }
        int low = 0;
        int high = size - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int found = instances[middle].sequence();
            if (found == sequence) {
                return middle;
            } else if (found < sequence) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return -low - 1;
    }

    void add(Instance instance) {
        int index = -search(instance.sequence()) - 1;
        if (size == instances.length) {
            instances = Arrays.copyOf(instances, 2 * size);
        }
        if (index < size) {
            System.arraycopy(instances, index, instances, index + 1, size - index);
        }
        instances[index] = instance;
        size++;
    }

    void remove(Instance instance) {
        int index = search(instance.sequence());
        size--;
        System.arraycopy(instances, index + 1, instances, index, size - index);
    }
}

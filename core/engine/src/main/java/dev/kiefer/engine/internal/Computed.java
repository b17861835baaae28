package dev.kiefer.engine.internal;

import java.util.AbstractList;
import java.util.Objects;
import java.util.function.IntFunction;

/** A list whose items are made each time that they are asked for, so that a long one takes no memory. */
public final class Computed<T> extends AbstractList<T> {
    private final int size;
    private final IntFunction<T> item;

    public Computed(int size, IntFunction<T> item) {
        this.size = size;
        this.item = item;
    }

    @Override
    public T get(int index) {
        return item.apply(Objects.checkIndex(index, size));
    }

    @Override
    public int size() {
        return size;
    }
}

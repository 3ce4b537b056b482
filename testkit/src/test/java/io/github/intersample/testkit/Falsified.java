package io.github.intersample.testkit;

import net.jqwik.api.lifecycle.PerProperty;
import net.jqwik.api.lifecycle.PropertyExecutionResult;

/** Turns a property that must find a fault into a test of what it found. */
public abstract class Falsified implements PerProperty.Lifecycle {
    protected Falsified() {}

    protected abstract void check(Object shrunk, Throwable failure);

    @Override
    public void onSuccess() {
        throw new AssertionError("the fault was not found");
    }

    @Override
    public PropertyExecutionResult onFailure(PropertyExecutionResult result) {
        check(
                result.falsifiedParameters().orElseThrow().get(0),
                result.throwable().orElseThrow());
        return result.mapToSuccessful();
    }
}

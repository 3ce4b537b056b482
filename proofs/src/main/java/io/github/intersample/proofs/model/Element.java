package io.github.intersample.proofs.model;

/** An entry of a {@link ParametricMatrix}. */
public record Element(int row, int col, Expression value) {}

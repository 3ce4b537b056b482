package io.github.intersample.proofs.model;

/** A class of the public API that stands for a definition, which it shows only to {@link Definition#of}. */
public abstract class Defined {
    protected Defined() {}

    protected abstract Definition definition();
}

package io.github.intersample.proofs.certificate;

/** The result of an attempt to write a certificate. */
public sealed interface Certification {
    /**
     * A certificate that the checker accepts.
     *
     * @param text its JSON, in ASCII; the same input gives the same text
     */
    record Written(String text) implements Certification {}

    /**
     * No certificate was found. The claim may still be true.
     *
     * @param reason what stopped the search
     */
    record Failed(String reason) implements Certification {}
}

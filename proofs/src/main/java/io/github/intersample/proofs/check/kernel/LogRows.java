package io.github.intersample.proofs.check.kernel;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/** Takes in the rows of a log, counts them and digests their values. The digest names a log and is no part of a proof. */
public final class LogRows {
    private final MessageDigest digest;
    private long count;
    private boolean ended;

    public LogRows() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }

    /** Takes the numbers of a sample, or of a last state without an input, and returns its z. */
    public Ranges add(List<Matrix> values, Setup setup) {
        count++;
        if (ended || (values.size() != setup.size && values.size() != setup.states)) {
            throw new Denial(true, "row " + count + " of the log does not fit the plant, or follows one without input");
        }
        ended = values.size() < setup.size;
        BigInteger common = values.stream().map(v -> v.denominator).reduce(BigInteger.ONE, Matrix::commonMultiple);
        var z = new Matrix(
                setup.size,
                1,
                common,
                (i, j) -> i < values.size() ? values.get(i).over(common).at(0, 0) : BigInteger.ZERO);
        for (Matrix value : values) {
            BigInteger shared = value.at(0, 0).gcd(value.denominator);
            String text = value.at(0, 0).divide(shared) + "/" + value.denominator.divide(shared) + ",";
            digest.update(text.getBytes(StandardCharsets.US_ASCII));
        }
        return Ranges.between(z, z);
    }

    public long count() {
        return count;
    }

    /** Tells whether the last row had no input. */
    public boolean ended() {
        return ended;
    }

    /** Returns the digest, once. */
    public String sha256() {
        return HexFormat.of().formatHex(digest.digest());
    }
}

package io.github.intersample.proofs.check.format1;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/** Takes in the rows of a log: counts them, digests their values and turns them into goals. */
public final class V1Log {
    /** How many goals are proved together, so that they share their control rows. */
    public static final int BLOCK = 1 << 15;

    private final V1Setting setting;
    private final MessageDigest digest;
    private long count;
    private boolean ended;

    public V1Log(V1Setting setting) {
        this.setting = setting;
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }

    /** Takes a sample, or a last state without an input, and returns it with zeros for any missing input. */
    public V1Ball add(List<V1Fraction> values) {
        count++;
        if (ended || (values.size() != setting.size && values.size() != setting.states)) {
            throw Refusal.badInput("row " + count + " of the log does not fit the plant, or follows one without input");
        }
        ended = values.size() < setting.size;
        V1Ball z = V1Ball.row(values);
        BigInteger common = z.den;
        for (int i = 0; i < values.size() && common.bitLength() > 1; i++) {
            common = common.gcd(z.mid.at(0, i));
        }
        for (int i = -1; i < values.size(); i++) {
            byte[] bytes = (i < 0 ? z.den : z.mid.at(0, i)).divide(common).toByteArray();
            digest.update(ByteBuffer.allocate(4 + bytes.length)
                    .putInt(bytes.length)
                    .put(bytes)
                    .array());
        }
        return setting.units.sample(ended ? z.columns(0, setting.size) : z);
    }

    /** Returns what is left to prove about the row just added. A last state is judged here, at its instant. */
    public List<V1Goal> goals(V1Ball z, V1Work work) {
        List<V1Goal> goals = setting.goals(z, count, null);
        for (V1Goal goal : goals) {
            if (ended && setting.ignoresInputs(goal.bound) && !goal.holds(z, true, work)) {
                throw Refusal.rejected("the last state of the log violates " + goal.bound.name());
            }
        }
        return ended ? List.of() : goals;
    }

    public long count() {
        return count;
    }

    /** Tells whether the last row had no input. */
    public boolean ended() {
        return ended;
    }

    /** Returns the digest, once. It ties a certificate to a log and is no part of a proof. */
    public String sha256() {
        return HexFormat.of().formatHex(digest.digest());
    }
}

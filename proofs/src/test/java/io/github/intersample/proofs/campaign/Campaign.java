package io.github.intersample.proofs.campaign;

import io.github.intersample.proofs.campaign.Examination.Complaint;
import io.github.intersample.proofs.campaign.Examination.Fault;
import io.github.intersample.proofs.campaign.Examination.Result;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.LongStream;

/**
 * The counts of a run of random problems.
 *
 * @param counts how often each kind of plant, form, verdict and arithmetic occurred
 * @param faults how many problems showed each fault
 * @param digest the SHA-256 of all findings and certificates, in order
 */
record Campaign(Map<String, Integer> counts, Map<Fault, Integer> faults, String digest) {
    private static final int BATCH = 1000;

    /** Examines the problems numbered from {@code first} on, on all cores, and tells of each fault and each batch. */
    static Campaign run(long seed, long first, long count, Consumer<String> log) throws NoSuchAlgorithmException {
        var counts = new TreeMap<String, Integer>();
        var faults = new TreeMap<Fault, Integer>();
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        for (long from = first; from < first + count; from += BATCH) {
            List<Result> results = LongStream.range(from, Math.min(from + BATCH, first + count))
                    .parallel()
                    .mapToObj(number -> Examination.of(new Trial(seed, number)))
                    .toList();
            long number = from;
            for (Result result : results) {
                digest.update(result.transcript().getBytes(StandardCharsets.UTF_8));
                result.labels().forEach(label -> counts.merge(label, 1, Integer::sum));
                result.complaints().stream()
                        .map(Complaint::fault)
                        .distinct()
                        .forEach(f -> faults.merge(f, 1, Integer::sum));
                if (!result.complaints().isEmpty()) {
                    log.accept("problem " + number + " " + result.labels() + ": " + result.complaints());
                }
                number++;
            }
            log.accept(number - first + " problems, faults " + faults);
        }
        return new Campaign(counts, faults, HexFormat.of().formatHex(digest.digest()));
    }
}

package io.github.intersample.proofs.campaign;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.Constraint;
import io.github.intersample.proofs.Oracle;
import io.github.intersample.proofs.Plant;
import java.security.NoSuchAlgorithmException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A short slice by default. The properties {@code campaign.count}, {@code .first} and {@code .seed} choose another. */
class CampaignTest {
    @Test
    void everyVerdictAgreesWithTheClosedFormAndPassesTheChecker() throws NoSuchAlgorithmException {
        long count = Long.getLong("campaign.count", 150);
        Campaign campaign = Campaign.run(
                Long.getLong("campaign.seed", 1), Long.getLong("campaign.first", 0), count, System.out::println);
        System.out.println(campaign.counts());
        System.out.println("digest " + campaign.digest());
        // An undamped swing that returns to its bound exactly is rightly undecided, so a few weak answers pass.
        campaign.faults()
                .forEach((fault, problems) ->
                        assertTrue(problems <= (fault.isWeakAnswer() ? count / 1000 : 0), problems + " " + fault));
    }

    @Test
    void aShortLogIsCertifiedAfterACostlySearch() throws NoSuchAlgorithmException {
        Campaign campaign = Campaign.run(1, 11_210, 1, System.out::println);
        assertEquals(Map.of(), campaign.faults());
    }

    @Test
    void theClosedFormIsTheExponential() {
        for (int number = 0; number < 12; number++) {
            var trial = new Trial(2, number);
            Plant plant =
                    Plant.of(trial.problem.plant().aMin(), trial.problem.plant().bMin());
            Constraint constraint = trial.problem.constraints().on(plant).get(0);
            List<Rational> sample = trial.samples.get(0);
            Rational time = Rational.parse("0.37");
            ClosedForm form = trial.response(Constraint.Side.MAX, sample);
            Rational value = Oracle.value(plant, constraint.row(), sample, time.mul(trial.problem.dt()));
            assertTrue(form.at(time).sub(value).abs().compareTo(form.error()) < 0, "problem " + number);
        }
    }
}

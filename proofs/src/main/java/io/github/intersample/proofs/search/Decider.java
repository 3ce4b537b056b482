package io.github.intersample.proofs.search;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.interval.internal.Interruption;
import io.github.intersample.proofs.envelope.Dynamics;
import io.github.intersample.proofs.envelope.Effort;
import io.github.intersample.proofs.envelope.Lazy;
import io.github.intersample.proofs.envelope.Quantity;
import io.github.intersample.proofs.model.ParametricMatrix;
import io.github.intersample.proofs.model.Region;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Takes constraints on one hold through a list of rules, cheapest first, until they are settled. */
public final class Decider {
    /** The rules for a plant without parameters. Each looks only at the inquiries that are still open. */
    private static final List<Consumer<Question>> RULES = List.of(
            Decider::constant,
            InvariantBox::applyAtTies,
            Departure::apply,
            Sweep::inBinary64,
            ClosedForms::apply,
            InvariantBox::apply,
            Corners::apply,
            Sweep::reruns);

    /** The rules that hold for a whole box of parameters at once. */
    private static final List<Consumer<Question>> RULES_FOR_PARAMETERS =
            List.of(Decider::constant, InvariantBox::applyAtTies, Departure::apply, Sweep::inBinary64);

    private Decider() {}

    /** Finds the verdict and, if {@code tight}, the worst value to within eps and a witness fit to print. */
    public static Decision decide(SignedConstraint constraint, Region samples, boolean tight) {
        return decide(List.of(begin(constraint, samples, tight)), samples).get(0);
    }

    /** Returns an inquiry that knows the worst start. */
    public static Inquiry begin(SignedConstraint constraint, Region samples, boolean tight) {
        return Inquiry.fromStart(constraint, Bracket.atStart(constraint, samples), tight);
    }

    /** Decides inquiries about one quantity, which share their work. */
    public static List<Decision> decide(List<Inquiry> inquiries, Region samples) {
        return decide(inquiries, samples, RULES, new Effort(Effort.LONG));
    }

    /** Decides a constraint at the start of the hold alone. */
    public static Decision decideStart(SignedConstraint constraint, Region samples) {
        Quantity quantity = constraint.quantity();
        int size = quantity.dynamics().size();
        Dynamics still = quantity.dynamics().with(ParametricMatrix.of(RationalMatrix.zero(size, size)));
        return decide(constraint.on(new Quantity(still, quantity.row())), samples, true);
    }

    private static List<Decision> decide(
            List<Inquiry> inquiries, Region samples, List<Consumer<Question>> rules, Effort effort) {
        Quantity quantity = inquiries.get(0).constraint.quantity();
        Start start = Start.of(quantity, samples);
        if (quantity.isUncertain()) {
            return inquiries.stream()
                    .map(inquiry -> ParameterSearch.decide(inquiry, new Members(inquiry.constraint, samples, start)))
                    .toList();
        }
        Region any = Region.point(quantity.dynamics().parameters().centre());
        apply(rules, new Question(quantity, samples, start, any, inquiries, effort));
        return inquiries.stream().map(Inquiry::decision).toList();
    }

    private static void apply(List<Consumer<Question>> rules, Question question) {
        Interruption.recover(
                () -> {
                    rules.stream().takeWhile(rule -> !question.open().isEmpty()).forEach(rule -> rule.accept(question));
                    return question;
                },
                () -> {
                    question.inquiries().forEach(inquiry -> inquiry.halt(Stop.INTERRUPTED));
                    return question;
                });
    }

    /** The rule for a quantity that cannot move, whose worst value is that of the start. */
    private static void constant(Question question) {
        if (question.quantity().row().isExact() && question.quantity().isConstant()) {
            question.open()
                    .forEach(inquiry -> inquiry.advance(
                            inquiry.bracket().atMost(inquiry.bracket().lower().value()), Arithmetic.BINARY64));
        }
    }

    /** One hold of an uncertain plant. */
    private static final class Members implements ParameterSearch.Family {
        private final SignedConstraint constraint;
        private final Region samples;
        private final Start start;
        private final Lazy<ParameterSplitter> splitter;

        Members(SignedConstraint constraint, Region samples, Start start) {
            this.constraint = constraint;
            this.samples = samples;
            this.start = start;
            splitter = new Lazy<>(() -> ParameterSplitter.of(constraint.quantity(), samples));
        }

        @Override
        public Bracket bound(Region box, Bracket known, Effort effort) {
            var inquiry = new Inquiry(constraint.quick(), known, true);
            apply(
                    RULES_FOR_PARAMETERS,
                    new Question(constraint.quantity(), samples, start, box, List.of(inquiry), effort));
            return inquiry.bracket();
        }

        @Override
        public Decision member(List<Rational> values, boolean tight, Optional<Effort> quick) {
            SignedConstraint exact = (quick.isPresent() ? constraint.quick() : constraint).at(values);
            return decide(
                            List.of(begin(exact, samples, tight)),
                            samples,
                            quick.isPresent() ? List.of(Sweep::inBinary64) : RULES,
                            quick.orElseGet(() -> new Effort(Effort.USUAL)))
                    .get(0);
        }

        @Override
        public ParameterSplitter splitter() {
            return splitter.get();
        }
    }
}

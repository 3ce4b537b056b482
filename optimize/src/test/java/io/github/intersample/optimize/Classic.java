package io.github.intersample.optimize;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A well-known test function of one variable with its global minimum to 60 digits, which was computed with mpmath as
 * the lowest value at a root of the derivative.
 */
record Classic<I extends Enclosure<I>>(
        String name, UnaryOperator<Jet<I>> formula, String from, String to, String minimum) {
    private static final Rational PI = q("3.14159265358979323846264338327950288419716939937510582097494459230781641");

    static <I extends Enclosure<I>> List<Classic<I>> all() {
        return List.of(
                new Classic<>(
                        "sextic",
                        x -> x.div(6)
                                .sub(q("52/25"))
                                .mul(x)
                                .add(q("39/80"))
                                .mul(x)
                                .add(q("7.1"))
                                .mul(x)
                                .sub(q("3.95"))
                                .mul(x)
                                .sub(1)
                                .mul(x)
                                .add(q("0.1")),
                        "-1.5",
                        "11",
                        "-29763.2333333333333333333333333333333333333333333333333333333"),
                new Classic<>(
                        "two sines",
                        x -> x.sin().add(x.mul(q("10/3")).sin()),
                        "2.7",
                        "7.5",
                        "-1.89959934915211335200013656522063598437620201883977303886894"),
                new Classic<>(
                        "Shubert sines",
                        x -> shubert(x, Jet::sin),
                        "-10",
                        "10",
                        "-12.0312494421671389480686317373798628493509954171407650972356"),
                new Classic<>(
                        "damped parabola",
                        x -> x.mul(-16).add(24).mul(x).sub(5).mul(x.neg().exp()),
                        "1.9",
                        "3.9",
                        "-3.85045070880021948018867194778384016257808920820503609359087"),
                new Classic<>(
                        "growing sine",
                        x -> x.mul(3).sub(q("1.4")).mul(x.mul(18).sin()),
                        "0",
                        "1.2",
                        "-1.48907253868960406476290482059504616097884428639461544168759"),
                new Classic<>(
                        "Gaussian, plus sine",
                        x -> x.add(x.sin()).mul(x.sqr().neg().exp()).neg(),
                        "-10",
                        "10",
                        "-0.824239398476076654247760052516337302966717393110780451960867"),
                new Classic<>(
                        "sines and logarithm",
                        x -> x.sin()
                                .add(x.mul(q("10/3")).sin())
                                .add(x.log())
                                .sub(x.mul(q("0.84")))
                                .add(3),
                        "2.7",
                        "7.5",
                        "-1.601307546494395110607635261066546418861044974030957307921"),
                new Classic<>(
                        "Shubert cosines",
                        x -> shubert(x, Jet::cos),
                        "-10",
                        "10",
                        "-14.5080079271950331174130427898813970767154098400887406679719"),
                new Classic<>(
                        "slow sines",
                        x -> x.sin().add(x.mul(q("2/3")).sin()),
                        "3.1",
                        "20.4",
                        "-1.90596111871578513032002898987583080550680061878953906472444"),
                new Classic<>(
                        "x sin x",
                        x -> x.mul(x.sin()).neg(),
                        "0",
                        "10",
                        "-7.91672737158778184978858107246612779950122135446373788724366"),
                new Classic<>("two cosines", x -> x.cos().mul(2).add(x.mul(2).cos()), "-1.57", "6.28", "-1.5"),
                new Classic<>(
                        "cubes of sine and cosine",
                        x -> x.sin().pown(3).add(x.cos().pown(3)),
                        "0",
                        "6.28",
                        "-1.0"),
                new Classic<>(
                        "cube roots",
                        x -> x.sqr()
                                .log()
                                .div(3)
                                .exp()
                                .add(x.sqr().neg().add(1).log().div(3).exp())
                                .neg(),
                        "0.001",
                        "0.99",
                        "-1.58740105196819947475170563927230826039149332789985300980829"),
                new Classic<>(
                        "damped sine",
                        x -> x.neg().exp().mul(x.mul(PI).mul(2).sin()).neg(),
                        "0",
                        "4",
                        "-0.788685387408672554306221036938773823630218689113035006855325"),
                new Classic<>(
                        "rational",
                        x -> x.sub(5).mul(x).add(6).div(x.sqr().add(1)),
                        "-5",
                        "5",
                        "-0.0355339059327376220042218105242451964241796884423701829416993"),
                new Classic<>(
                        "Gaussian, minus sine",
                        x -> x.sin().sub(x).mul(x.sqr().neg().exp()),
                        "-10",
                        "10",
                        "-0.0634905289364398788982743307241434759999235993749725728504441"),
                new Classic<>(
                        "growing waves",
                        x -> x.sin().add(x.mul(2).cos()).mul(x),
                        "0",
                        "10",
                        "-9.50835044063309514253165742213680425134446192144106926142631"),
                new Classic<>(
                        "nearly tied troughs",
                        x -> x.mul(-3).exp().sub(x.sin().pown(3)),
                        "0",
                        "20",
                        "-0.999999999999999999619005046583592196745939677735638974956282"),
                new Classic<>(
                        "Forrester",
                        x -> x.mul(6).sub(2).sqr().mul(x.mul(12).sub(4).sin()),
                        "0",
                        "1",
                        "-6.02074005576708278655396973488822950268123099501973746418901"),
                new Classic<>(
                        "Gramacy and Lee",
                        x -> x.mul(PI).mul(10).sin().div(x.mul(2)).add(x.sub(1).pown(4)),
                        "0.5",
                        "2.5",
                        "-0.869011134989499769881578069699133881761488172852651557230453"),
                new Classic<>(
                        "Rastrigin",
                        x -> x.sqr().sub(x.mul(PI).mul(2).cos().mul(10)).add(10),
                        "-5.12",
                        "4",
                        "0"),
                new Classic<>(
                        "Schwefel",
                        x -> x.mul(x.sqrt().sin()).neg(),
                        "1",
                        "500",
                        "-418.9828872724337062747864351956007086906150994350224482747"));
    }

    Optimum<I> minimize(Optimizer optimizer, Precision<I> precision) {
        return optimizer.minimize(SmoothFunction.of(formula), precision.enclose(q(from)), precision.enclose(q(to)));
    }

    private static <I extends Enclosure<I>> Jet<I> shubert(Jet<I> x, UnaryOperator<Jet<I>> wave) {
        Jet<I> sum = x.constant(0);
        for (int k = 1; k <= 5; k++) {
            sum = sum.sub(wave.apply(x.mul(k + 1).add(k)).mul(k));
        }
        return sum;
    }

    private static Rational q(String text) {
        return Rational.parse(text);
    }
}

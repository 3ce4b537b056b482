package io.github.intersample.proofs.campaign;

import static io.github.intersample.interval.Rational.ONE;
import static io.github.intersample.interval.Rational.ZERO;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.Plant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A random plant whose {@code [[A, B], [0, 0]] dt} is exactly {@code T (D + N) T^-1}. D is block diagonal, with real
 * poles and rotations, and the nilpotent N joins equal blocks. So every response has a closed form.
 */
final class JordanPlant {
    enum Kind {
        STABLE,
        UNSTABLE,
        STIFF,
        DEFECTIVE,
        BADLY_SCALED,
        NON_NORMAL;

        /** The kinds that mostly need high precision cost ten times as much, and come less often. */
        static Kind draw(Dice dice) {
            if (dice.oneIn(10)) {
                return dice.oneIn(6) ? NON_NORMAL : STIFF;
            }
            return List.of(STABLE, UNSTABLE, DEFECTIVE, BADLY_SCALED).get(dice.between(0, 3));
        }
    }

    private record Block(int at, Rational rate, Rational turn) {
        int size() {
            return turn.signum() == 0 ? 1 : 2;
        }
    }

    final int states;
    final int size;
    final Rational dt;

    /** The size of each component in a typical sample. */
    final Rational[] units;

    private final List<Block> blocks = new ArrayList<>();
    private final Rational[][] links;
    private final Rational[][] generator;
    private final Rational[][] basis;
    private final Rational[][] inverse;

    JordanPlant(Dice dice, Kind kind, int states) {
        this.states = states;
        size = states + dice.between(0, 2);
        dt = dice.oneIn(3) ? ONE : dice.magnitude(-4, 2);
        links = diagonal(ZERO);
        basis = diagonal(ONE);
        inverse = diagonal(ONE);
        units = new Rational[size];
        Arrays.fill(units, ONE);
        chooseBlocks(dice, kind);
        generator = Arrays.stream(links).map(Rational[]::clone).toArray(Rational[][]::new);
        for (Block block : blocks) {
            int last = block.at + block.size() - 1;
            generator[block.at][last] = block.turn;
            generator[last][block.at] = block.turn.neg();
            generator[block.at][block.at] = block.rate;
            generator[last][last] = block.rate;
        }
        for (int k = dice.between(size - 1, 2 * size); k > 0; k--) {
            boolean steep = kind == Kind.NON_NORMAL && k <= 2;
            Rational factor = dice.decimal(1).mul(steep ? Dice.tenTo(dice.between(1, 2)) : ONE);
            shear(dice.between(0, states - 1), dice.between(0, size - 1), factor);
        }
        if (kind == Kind.BADLY_SCALED) {
            int reach = dice.oneIn(100) ? 170 : 12;
            for (int i = 0; i < size; i++) {
                rescale(i, Dice.tenTo(dice.between(-reach, reach)));
            }
        }
    }

    private void chooseBlocks(Dice dice, Kind kind) {
        for (int at = 0; at < states; at += blocks.get(blocks.size() - 1).size()) {
            Block before = at == 0 ? null : blocks.get(blocks.size() - 1);
            if (before != null
                    && at + before.size() <= states
                    && dice.oneIn(kind == Kind.DEFECTIVE ? 1 : 8)
                    && !dice.oneIn(5)) {
                Rational link = dice.decimal(1).mul(before.rate.abs().max(Rational.of(4)));
                for (int i = 0; i < before.size(); i++) {
                    links[before.at + i][at + i] = link;
                }
                blocks.add(new Block(at, before.rate, before.turn));
            } else {
                blocks.add(block(dice, kind, at));
            }
        }
        for (int at = states; at < size; at++) {
            for (Block block : blocks) {
                if (block.at < states && block.rate.signum() == 0 && block.size() == 1) {
                    links[block.at][at] = dice.decimal(1).mul(Rational.of(4));
                }
            }
            blocks.add(new Block(at, ZERO, ZERO));
        }
    }

    private Block block(Dice dice, Kind kind, int at) {
        Rational rate = dice.oneIn(kind == Kind.DEFECTIVE ? 3 : 10)
                ? ZERO
                : dice.magnitude(-1, 1).neg();
        Rational turn = dice.magnitude(0, dice.oneIn(10) ? 2 : 1);
        if (kind == Kind.UNSTABLE && (at == 0 || dice.oneIn(2))) {
            rate = dice.magnitude(-1, 1).mul(Rational.of(dice.oneIn(20) ? 5 : 1));
        } else if (kind == Kind.STIFF && (at == 0 || dice.oneIn(4))) {
            rate = dice.magnitude(2, dice.oneIn(8) ? 9 : 5).neg();
            turn = rate.mul(dice.magnitude(-1, 0));
        }
        return new Block(at, rate, at + 1 < states && !dice.oneIn(3) ? turn : ZERO);
    }

    /** Changes coordinates by adding a multiple of component j to state i. */
    private void shear(int i, int j, Rational factor) {
        for (int k = 0; k < size && i != j; k++) {
            generator[i][k] = generator[i][k].add(factor.mul(generator[j][k]));
            basis[i][k] = basis[i][k].add(factor.mul(basis[j][k]));
        }
        for (int k = 0; k < size && i != j; k++) {
            generator[k][j] = generator[k][j].sub(factor.mul(generator[k][i]));
            inverse[k][j] = inverse[k][j].sub(factor.mul(inverse[k][i]));
        }
    }

    private void rescale(int i, Rational unit) {
        units[i] = unit;
        for (int k = 0; k < size; k++) {
            generator[i][k] = generator[i][k].mul(unit);
            generator[k][i] = generator[k][i].div(unit);
            basis[i][k] = basis[i][k].mul(unit);
            inverse[k][i] = inverse[k][i].div(unit);
        }
    }

    Plant plant() {
        return Plant.of(columns(0, states), columns(states, size));
    }

    private RationalMatrix columns(int from, int to) {
        return RationalMatrix.of(IntStream.range(0, states)
                .mapToObj(i -> Arrays.stream(generator[i], from, to)
                        .map(x -> x.div(dt))
                        .toList())
                .toList());
    }

    /** Returns the quantity {@code row (x, u)} over the hold, with time in units of dt. */
    ClosedForm response(List<Rational> row, List<Rational> sample) {
        List<Rational> c = times(row, basis);
        List<Rational> y = times(inverse, sample);
        var terms = new ArrayList<ClosedForm.Term>();
        for (int power = 0; power < size; power++) {
            for (Block block : blocks) {
                int i = block.at;
                int j = i + block.size() - 1;
                Rational cos = dot(c.subList(i, j + 1), y.subList(i, j + 1));
                Rational sin = c.get(i).mul(y.get(j)).sub(c.get(j).mul(y.get(i)));
                if (cos.signum() != 0 || sin.signum() != 0) {
                    terms.add(new ClosedForm.Term(block.rate, block.turn, power, cos, sin));
                }
            }
            y = times(links, y);
        }
        return new ClosedForm(terms);
    }

    /** Returns the row of the quantity's derivative. */
    List<Rational> slope(List<Rational> row) {
        return times(row, generator);
    }

    /** Returns the sample that holds these inputs with every other mode at rest. */
    List<Rational> settled(List<Rational> sample) {
        List<Rational> y = times(inverse, sample);
        return times(
                basis,
                IntStream.range(0, size)
                        .mapToObj(i -> i < states ? ZERO : y.get(i))
                        .toList());
    }

    static Rational dot(List<Rational> a, List<Rational> b) {
        Rational sum = ZERO;
        for (int i = 0; i < a.size(); i++) {
            if (a.get(i).signum() != 0 && b.get(i).signum() != 0) {
                sum = sum.add(a.get(i).mul(b.get(i)));
            }
        }
        return sum;
    }

    private static List<Rational> times(Rational[][] m, List<Rational> column) {
        return Arrays.stream(m).map(row -> dot(Arrays.asList(row), column)).toList();
    }

    private static List<Rational> times(List<Rational> row, Rational[][] m) {
        return IntStream.range(0, m.length)
                .mapToObj(j -> dot(row, Arrays.stream(m).map(r -> r[j]).toList()))
                .toList();
    }

    private Rational[][] diagonal(Rational entry) {
        var m = new Rational[size][size];
        for (int i = 0; i < size; i++) {
            Arrays.fill(m[i], ZERO);
            m[i][i] = entry;
        }
        return m;
    }
}

package io.github.intersample.proofs.check.kernel;

import java.math.BigInteger;
import java.util.List;

/**
 * The set within some faces of a box. If the flow points outwards on none of them, the state stays in it. Each of its
 * points is a point of the box plus a multiple of a point of the {@link #cone}.
 *
 * @param faces i for the upper end of component i, and -i for the lower
 */
public record InwardBox(Ranges box, List<Long> faces) {
    static InwardBox read(Json json, Ranges box) {
        int size = box.ends().rows;
        List<Long> faces =
                json.list().stream().map(f -> f.whole(-size, size)).distinct().toList();
        json.require(!faces.contains(0L), "names the face 0");
        return new InwardBox(box, faces);
    }

    /** Returns the directions in which the set has no end, as a box. */
    public Ranges cone() {
        return new Ranges(new Matrix(box.ends().rows, 2, BigInteger.ONE, (i, end) -> {
            long sign = 2L * end - 1;
            return BigInteger.valueOf(faces.contains(sign * (i + 1)) ? 0 : sign);
        }));
    }

    /** Tells whether {@code z' = map z + e}, for e in {@code push}, points nowhere outwards on a face. */
    public boolean flowsInward(long face, PolyMatrix map, Ranges push) {
        Matrix outward =
                Matrix.picker((int) Math.abs(face) - 1, 1, map.rows()).scaled(Matrix.number(Long.signum(face)));
        PolyMatrix slope = map.map(outward::times);
        return box.on(face).keeps(new Quantities(slope, push.image(new PolyMatrix(outward))))
                && cone().on(face).keeps(new Quantities(slope, Ranges.zero(1)));
    }
}

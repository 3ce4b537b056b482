/* Times Arb's matrix exponential: arb_exp MATRIX.f64 SIZE BITS SECONDS. Without arguments it names the version. */
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#if __has_include(<flint/arb_mat.h>)
#include <flint/arb_mat.h>
#define NAME "Arb in FLINT", FLINT_VERSION
#else
#include <arb_mat.h>
#define NAME "Arb", ARB_VERSION
#endif

static double now(void) {
    struct timespec t;
    clock_gettime(CLOCK_MONOTONIC, &t);
    return t.tv_sec + 1e-9 * t.tv_nsec;
}

static double relative_width(const arb_mat_t m) {
    double widest = 0;
    for (slong i = 0; i < arb_mat_nrows(m); i++) {
        double width = 0;
        for (slong j = 0; j < arb_mat_ncols(m); j++) width += 2 * mag_get_d(arb_radref(arb_mat_entry(m, i, j)));
        if (width > widest) widest = width;
    }
    mag_t norm;
    mag_init(norm);
    arb_mat_bound_inf_norm(norm, m);
    return widest / mag_get_d(norm);
}

int main(int argc, char **argv) {
    if (argc != 5) {
        printf("%s %s\n", NAME);
        return argc != 1;
    }
    slong size = atol(argv[2]), bits = atol(argv[3]);
    arb_mat_t a, result;
    arb_mat_init(a, size, size);
    arb_mat_init(result, size, size);
    FILE *file = fopen(argv[1], "rb");
    for (slong k = 0; k < size * size; k++) {
        double entry;
        if (!file || fread(&entry, sizeof entry, 1, file) != 1) {
            fprintf(stderr, "cannot read %s doubles squared from %s\n", argv[2], argv[1]);
            return 1;
        }
        arb_set_d(arb_mat_entry(a, k / size, k % size), entry);
    }
    arb_mat_exp(result, a, bits);
    long calls = 0;
    double seconds = atof(argv[4]), start = now(), elapsed;
    do {
        arb_mat_exp(result, a, bits);
        calls++;
    } while ((elapsed = now() - start) < seconds);
    printf("note seconds %g\nnote width %g\n", elapsed / calls, relative_width(result));
    return 0;
}

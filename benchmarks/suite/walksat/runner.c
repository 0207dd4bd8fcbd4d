/* WalkSAT and probSAT on random 3-SAT formulas with a planted solution. Cost: the flips until the formula is satisfied,
 * or ten times the limit (PAR10). The instance is a number; the arguments follow parameters.txt. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
enum { MOST_VARIABLES = 160, MOST_CLAUSES = 700, MOST_FLIPS = 8000 };
static int variables, clauses, clause[MOST_CLAUSES][3], value[MOST_VARIABLES], flipped_at[MOST_VARIABLES];
/* A literal is twice its variable, plus the value that makes it true. */
static int occurs[2 * MOST_VARIABLES][64], occurrences[2 * MOST_VARIABLES];
static int true_literals[MOST_CLAUSES], unsatisfied[MOST_CLAUSES], place[MOST_CLAUSES], unsatisfied_count;

/* Each clause has true and false literals under the all-zero assignment, so the signs do not reveal that solution. */
static void generate(long instance) {
    srand48(instance);
    variables = 60 + lrand48() % 100, clauses = (3.6 + 0.6 * drand48()) * variables;
    for (int c = 0; c < clauses; c++) {
        int signs = 1 + lrand48() % 6, v[3];
        do for (int k = 0; k < 3; k++) v[k] = lrand48() % variables;
        while (v[0] == v[1] || v[0] == v[2] || v[1] == v[2]);
        for (int k = 0; k < 3; k++) {
            int literal = clause[c][k] = 2 * v[k] + (signs >> k & 1);
            occurs[literal][occurrences[literal]++] = c;
        }
    }
}

static void mark_unsatisfied(int c) { unsatisfied[place[c] = unsatisfied_count++] = c; }

static void restart(double ones) {
    for (int v = 0; v < variables; v++) value[v] = (drand48() < ones) ^ (v & 1), flipped_at[v] = -MOST_FLIPS;
    unsatisfied_count = 0;
    for (int c = 0; c < clauses; c++) {
        true_literals[c] = 0;
        for (int k = 0; k < 3; k++) true_literals[c] += value[clause[c][k] / 2] == clause[c][k] % 2;
        if (!true_literals[c]) mark_unsatisfied(c);
    }
}

static int clauses_with(int literal, int true_count) {
    int found = 0;
    for (int i = 0; i < occurrences[literal]; i++) found += true_literals[occurs[literal][i]] == true_count;
    return found;
}

static void make_true(int literal) {
    value[literal / 2] ^= 1;
    for (int i = 0; i < occurrences[literal]; i++) {
        int c = occurs[literal][i];
        if (!true_literals[c]++) place[unsatisfied[place[c]] = unsatisfied[--unsatisfied_count]] = place[c];
    }
    for (int i = 0; i < occurrences[literal ^ 1]; i++)
        if (!--true_literals[occurs[literal ^ 1][i]]) mark_unsatisfied(occurs[literal ^ 1][i]);
}

int main(int count, char **a) {
    if (count != 14) return 2;
    int greedy = !strcmp(a[5], "greedy"), polynomial = !strcmp(a[5], "polynomial"), tabu = atoi(a[9]), period = atoi(a[10]);
    int in_turn = !strcmp(a[11], "in-turn");
    double noise = atof(a[6]), break_weight = atof(a[7]), make_weight = atof(a[8]), ones = atof(a[12]), offset = atof(a[13]);
    generate(atol(a[4]));
    srand48(atol(a[3]));
    for (int flip = 0; flip < MOST_FLIPS; flip++) {
        if (flip % period == 0) restart(ones);
        if (!unsatisfied_count) return printf("%d\n", flip + 1), 0;
        int *literals = clause[unsatisfied[(in_turn ? flip : lrand48()) % unsatisfied_count]], pick = 0;
        double weight[3], total = 0;
        for (int k = 0; k < 3; k++) {
            double breaks = clauses_with(literals[k] ^ 1, 1), makes = clauses_with(literals[k], 0);
            total += weight[k] = exp(make_weight * makes - break_weight * (polynomial ? log(offset + breaks) : breaks))
                                 * (flip - flipped_at[literals[k] / 2] <= tabu ? 1e-6 : 1);
            if (weight[k] > weight[pick]) pick = k;
        }
        double drawn = drand48() * total;
        if (!greedy) pick = drawn < weight[0] ? 0 : drawn < weight[0] + weight[1] ? 1 : 2;
        if (drand48() < noise) pick = lrand48() % 3;
        make_true(literals[pick]);
        flipped_at[literals[pick] / 2] = flip;
    }
    printf("%d\n", 10 * MOST_FLIPS);
}

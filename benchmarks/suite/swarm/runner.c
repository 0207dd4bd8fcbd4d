/* Particle swarm optimisation on shifted functions of twelve variables. Cost: the error after 4000 evaluations, which
 * spans many orders of magnitude. The instance is a number; the arguments follow parameters.txt. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
enum { D = 12, MOST = 150, EVALUATIONS = 4000 };
static double shift[D], x[MOST][D], speed[MOST][D], own_best[MOST][D], own_cost[MOST];
static int kind;

static double error(const double *v) {
    double sum = 0, partial = 0;
    for (int i = 0; i < D; i++) {
        double z = v[i] - shift[i];
        partial += z;
        sum += kind == 0 ? partial * partial : kind == 1 ? (1 << i) * z * z : sqrt(fabs(z));
    }
    return sum;
}

int main(int count, char **a) {
    if (count != 14) return 2;
    int n = atoi(a[5]), informants = atoi(a[11]), ring = !strcmp(a[10], "ring"), global = !strcmp(a[10], "global");
    double first = atof(a[6]), last = atof(a[7]), cognitive = atof(a[8]), social = atof(a[9]), fastest = 10 * atof(a[12]);
    srand48(atol(a[4]));
    kind = atol(a[4]) % 3;
    for (int i = 0; i < D; i++) shift[i] = 8 * drand48() - 4;
    srand48(atol(a[3]));
    int best = 0;
    for (int p = 0; p < n; p++) {
        for (int i = 0; i < D; i++) own_best[p][i] = x[p][i] = 10 * drand48() - 5;
        if ((own_cost[p] = error(x[p])) < own_cost[best]) best = p;
    }
    for (int e = n; e < EVALUATIONS; e++) {
        int p = e % n, leader = global ? best : p;
        for (int k = 1; k <= informants && !global; k++) {
            int q = ring ? (p + (k % 2 ? (k + 1) / 2 : 10 * n - k / 2)) % n : lrand48() % n;
            if (own_cost[q] < own_cost[leader]) leader = q;
        }
        double inertia = first + (last - first) * e / EVALUATIONS;
        for (int i = 0; i < D; i++) {
            double v = inertia * speed[p][i] + cognitive * drand48() * (own_best[p][i] - x[p][i])
                       + social * drand48() * (own_best[leader][i] - x[p][i]);
            x[p][i] += speed[p][i] = v > fastest ? fastest : v < -fastest ? -fastest : v;
            if (fabs(x[p][i]) > 5 && a[13][0] != 'f') x[p][i] = copysign(5, x[p][i]), speed[p][i] *= a[13][0] == 'r' ? -1 : 0;
        }
        double c = error(x[p]);
        if (c < own_cost[p]) memcpy(own_best[p], x[p], sizeof x[p]), own_cost[p] = c, best = c < own_cost[best] ? p : best;
    }
    printf("%.6e\n", own_cost[best] < 1e-8 ? 0 : own_cost[best]);
}

/* The weakest point of a small network, from C or C++. At the top of the checkout:
 *
 *     go build -buildmode=c-shared -o librootcut.so ./capi
 *     cc -Icapi -o /tmp/cut examples/cut.c -L. -lrootcut -Wl,-rpath,"$PWD" && /tmp/cut
 */
#include <stdio.h>
#include <stdlib.h>

#include "rootcut.h"

static void run(rootcut_job job) {
    if (rootcut_run(job, -1) != ROOTCUT_OK) {
        fprintf(stderr, "%s\n", rootcut_error(job));
        exit(1);
    }
}

int main(void) {
    const int32_t tails[] = {0, 0, 1, 1, 2}, heads[] = {1, 2, 2, 3, 3};
    const double weights[] = {5, 1, 1.5, 2, 4};
    const size_t num_arcs = sizeof tails / sizeof *tails;

    rootcut_job graph = rootcut_new("graph", 0);
    rootcut_set(graph, "num_vertices", "4");
    rootcut_set_array(graph, "tails", ROOTCUT_INT32, tails, num_arcs);
    rootcut_set_array(graph, "heads", ROOTCUT_INT32, heads, num_arcs);
    rootcut_set_array(graph, "weights", ROOTCUT_DOUBLE, weights, num_arcs);
    run(graph);

    rootcut_job cut = rootcut_new("edge_cut", graph);
    rootcut_set(cut, "roots", "0");
    rootcut_set(cut, "targets", "3");
    run(cut);

    size_t count;
    const int64_t *arcs = rootcut_get_ints(cut, "arcs", &count);
    printf("value %s:", rootcut_get_text(cut, "value", NULL));
    for (size_t i = 0; i < count; i++) printf(" %d>%d", (int)tails[arcs[i]], (int)heads[arcs[i]]);
    printf("\n");

    rootcut_free(cut);
    rootcut_free(graph);
    return 0;
}

/* Tests what only C can reach: the header's constants, null pointers, bad handles and fork. .ci/python runs it. */
#define _POSIX_C_SOURCE 200809L
#include <errno.h>
#include <math.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "rootcut.h"

static int passed, failed;

#define CHECK(condition) ((condition) ? passed++ : (failed++, printf("line %d: %s\n", __LINE__, #condition)))

/* Runs a job and frees it. */
static int ends_with(rootcut_job job, int status, const char *cause) {
    int as_expected = rootcut_run(job, -1) == status && strstr(rootcut_error(job), cause);
    rootcut_free(job);
    return as_expected;
}

static rootcut_job with(const char *operation, rootcut_job base, const char *name, int type, const void *data, size_t count) {
    rootcut_job job = rootcut_new(operation, base);
    rootcut_set_array(job, name, type, data, count);
    return job;
}

/* Reports whether the two arcs from 0 to 1 weigh this much together. */
static int adds_up(rootcut_job graph, int type, const void *weights, size_t count, const char *sum) {
    rootcut_job weighed = with("reweigh", graph, "weights", type, weights, count);
    rootcut_run(weighed, -1);
    rootcut_job cut = with("edge_cut", weighed, "roots", ROOTCUT_TEXT, "0", 2);
    rootcut_free(weighed);
    int right = rootcut_run(cut, -1) == ROOTCUT_OK && !strcmp(rootcut_get_text(cut, "value", NULL), sum);
    rootcut_free(cut);
    return right;
}

int main(void) {
    alarm(60); /* ends a hang */
    CHECK(rootcut_abi_version() == ROOTCUT_ABI_VERSION);
    rootcut_job graph = with("graph", 0, "tails", ROOTCUT_INT32, (int32_t[]){0, 0}, 2);
    rootcut_set_array(graph, "heads", ROOTCUT_INT64, (int64_t[]){1, 1}, 2);
    rootcut_set(graph, "num_vertices", "2");
    CHECK(rootcut_get_ints(graph, "num_arcs", NULL) == NULL);
    CHECK(rootcut_run(graph, -1) == ROOTCUT_OK && !*rootcut_error(graph));

    size_t count = 9;
    CHECK(rootcut_get_doubles(graph, "num_arcs", &count) == NULL && count == 0);
    CHECK(*rootcut_get_ints(graph, "num_arcs", &count) == 2 && count == 1);
    CHECK(!*rootcut_get_text(graph, "warnings", &count) && count == 0);
    CHECK(rootcut_get_text(graph, NULL, NULL) == NULL);

    CHECK(adds_up(graph, ROOTCUT_INT32, (int32_t[]){INT32_MAX, 1}, 2, "2147483648"));
    CHECK(adds_up(graph, ROOTCUT_INT64, (int64_t[]){INT64_MAX, 0}, 2, "9223372036854775807"));
    CHECK(adds_up(graph, ROOTCUT_UINT64, (uint64_t[]){UINT64_MAX, 1}, 2, "18446744073709551616"));
    CHECK(adds_up(graph, ROOTCUT_FLOAT, (float[]){0.1f, 0.2f}, 2, "0.3"));
    CHECK(adds_up(graph, ROOTCUT_DOUBLE, (double[]){0.1, INFINITY}, 2, "inf"));
    CHECK(adds_up(graph, ROOTCUT_TEXT, "1.5\0" "2e1", 8, "21.5"));

    CHECK(ends_with(rootcut_new(NULL, 0), ROOTCUT_BAD_INPUT, "no operation"));
    CHECK(ends_with(with("reweigh", graph, "weights", ROOTCUT_DOUBLE, NULL, 2), ROOTCUT_BAD_INPUT, "null pointer"));
    CHECK(ends_with(with("reweigh", graph, "weights", 99, "1", 2), ROOTCUT_BAD_INPUT, "unknown type"));
    CHECK(ends_with(with("reweigh", graph, "weights", ROOTCUT_TEXT, "12", 2), ROOTCUT_BAD_INPUT, "not NUL"));
    CHECK(ends_with(with("reweigh", graph, "weights", ROOTCUT_INT32, "1234", SIZE_MAX), ROOTCUT_INTERNAL_ERROR, "out of range"));
    CHECK(ends_with(with("edge_cut", graph, "roots", ROOTCUT_INT32, NULL, 0), ROOTCUT_BAD_INPUT, "empty"));
    CHECK(ends_with(with("verify", graph, "proof", ROOTCUT_TEXT, "no", 3), ROOTCUT_INVALID_PROOF, "proof"));
    CHECK(ends_with(12345, ROOTCUT_BAD_INPUT, "no such job") && ends_with(0, ROOTCUT_BAD_INPUT, "no such job"));

    rootcut_job job = rootcut_new("read", 0);
    rootcut_set(job, "path", NULL);
    CHECK(ends_with(job, ROOTCUT_BAD_INPUT, "null pointer"));
    job = with("read", 0, "path", ROOTCUT_TEXT, "absent", 7);
    CHECK(rootcut_run(job, -1) == ROOTCUT_IO_ERROR && *rootcut_get_ints(job, "errno", NULL) == ENOENT);
    rootcut_free(job);
    job = rootcut_new("edge_cut", graph);
    rootcut_set(job, "roots", "0");
    rootcut_cancel(job);
    CHECK(ends_with(job, ROOTCUT_CANCELLED, "cancelled"));

    if (fork() == 0) _exit(rootcut_new("edge_cut", graph) != 0 || !ends_with(graph, ROOTCUT_FORKED, "fork"));
    int child;
    CHECK(wait(&child) > 0 && child == 0);

    rootcut_free(graph);
    printf("%d passed, %d failed\n", passed, failed);
    return failed > 0;
}

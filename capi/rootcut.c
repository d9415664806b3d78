/* The functions of rootcut.h. Go's runtime loses its threads in a fork and would hang at
 * the next call, so each function checks for that before it enters Go. */
#include "rootcut.h"

#include <pthread.h>

#include "_cgo_export.h"

static int forked;

static void note_fork(void) { forked = 1; }

__attribute__((constructor)) static void watch_forks(void) { pthread_atfork(NULL, NULL, note_fork); }

int rootcut_abi_version(void) { return ROOTCUT_ABI_VERSION; }

rootcut_job rootcut_new(const char *operation, rootcut_job base) {
    return forked ? 0 : rootcutGoNew((char *)operation, base);
}

void rootcut_set(rootcut_job job, const char *name, const char *text) {
    if (!forked) rootcutGoSetText(job, (char *)name, (char *)text);
}

void rootcut_set_array(rootcut_job job, const char *name, int type, const void *data, size_t count) {
    if (!forked) rootcutGoSetArray(job, (char *)name, type, (void *)data, count);
}

int rootcut_run(rootcut_job job, double seconds) { return forked ? ROOTCUT_FORKED : rootcutGoRun(job, seconds); }

void rootcut_cancel(rootcut_job job) {
    if (!forked) rootcutGoCancel(job);
}

const char *rootcut_error(rootcut_job job) {
    if (forked) return "the library does not survive a fork: load it after forking, or spawn a new process";
    const char *message = rootcutGoError(job);
    return message ? message : "there is no such job: it was never made, or has been freed";
}

static const void *get(rootcut_job job, const char *name, int type, size_t *count) {
    size_t items = 0;
    const void *data = forked ? NULL : rootcutGoGet(job, (char *)name, type, &items);
    if (count) *count = items;
    return data;
}

const int64_t *rootcut_get_ints(rootcut_job job, const char *name, size_t *count) {
    return get(job, name, ROOTCUT_INT64, count);
}

const double *rootcut_get_doubles(rootcut_job job, const char *name, size_t *count) {
    return get(job, name, ROOTCUT_DOUBLE, count);
}

const char *rootcut_get_text(rootcut_job job, const char *name, size_t *count) {
    return get(job, name, ROOTCUT_TEXT, count);
}

void rootcut_free(rootcut_job job) {
    if (!forked) rootcutGoFree(job);
}

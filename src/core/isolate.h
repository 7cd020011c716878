/* SPDX-License-Identifier: GPL-2.0-or-later */
/* A long call of FLINT's has no checkpoints. In a child process it can be ended at any time, and
 * nothing is left behind. That costs some milliseconds. */
#ifndef LANG_CORE_ISOLATE_H
#define LANG_CORE_ISOLATE_H

#include <stddef.h>

typedef struct {
    void *start;
    size_t bytes;
} isolate_output_t;

/* Has the effect of job(context) on the outputs; whatever else the job writes may be lost. An
 * interrupt or a failure of the job leaves through work_fail. If there can be no child, the job
 * runs in this process. The child ends when this process does, even by SIGKILL. It has none of
 * FLINT's threads, so call this with the hooks of core/libraries.h borrowed. */
void isolate_run(void (*job)(void *), void *context, const isolate_output_t *outputs, int count);

#endif

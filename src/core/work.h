/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Scratch memory and early exits for the plain C modules.
 *
 * A computation may be abandoned by a long jump: at a checkpoint, when memory runs out, or through
 * work_fail. All scratch memory is then freed. So keep no FLINT object alive across a call of
 * scratch_alloc, work_checkpoint or work_fail, and make those calls from the main thread only. */
#ifndef LANG_CORE_WORK_H
#define LANG_CORE_WORK_H

#include <stdbool.h>
#include <stddef.h>

/* Scratch is a stack: scratch_release frees all that was allocated since the mark was taken. Up
 * to 32 MB stay with the process, for the next computation. */
typedef struct scratch_block *scratch_mark_t;
scratch_mark_t scratch_mark(void);
void scratch_release(scratch_mark_t mark);

/* Room for count objects of the given size, aligned to 64 bytes. Never NULL. */
void *scratch_alloc(size_t count, size_t size) __attribute__((returns_nonnull));
void *scratch_zeros(size_t count, size_t size) __attribute__((returns_nonnull));

/* Whether the process could get this many more bytes; and whether it has the addresses for them,
 * which a cap such as `ulimit -v` limits. Small amounts are not tested. */
enum { WORK_SMALL_BYTES = 4000000 };
bool work_memory_available(double bytes);
bool work_addresses_available(double bytes);

/* Long loops call this at least ten times a second. It costs a few nanoseconds. */
void work_checkpoint(void);

/* For code that must tidy up first. After true, it calls work_fail(NULL). */
bool work_interrupted(void);

/* Abandons the computation. The reason must be a string constant. */
_Noreturn void work_fail(const char *reason);

/* The host says when to stop, and jumps out. An interrupt has the reason NULL. Without a host, or
 * if escape returns, work_fail aborts. */
typedef struct {
    bool (*interrupted)(void);
    void (*escape)(const char *reason);
} work_host_t;
void work_set_host(work_host_t host);

#endif

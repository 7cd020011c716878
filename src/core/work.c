/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "core/work.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

enum { ALIGNMENT = 64 };

struct scratch_block {
    struct scratch_block *below;
};

static struct scratch_block *top;
static work_host_t current_host;

scratch_mark_t scratch_mark(void)
{
    return top;
}

void scratch_release(scratch_mark_t mark)
{
    while (top != mark) {
        struct scratch_block *below = top->below;
        free(top);
        top = below;
    }
}

void *scratch_alloc(size_t count, size_t size)
{
    size_t bytes;
    if (__builtin_mul_overflow(count, size, &bytes) || bytes > SIZE_MAX / 2)
        work_fail("out of memory");
    struct scratch_block *block = malloc(bytes + ALIGNMENT);
    if (!block)
        work_fail("out of memory");
    block->below = top;
    top = block;
    /* malloc aligns to a pointer at least, so the link fits before the next multiple. */
    return (char *)block + (ALIGNMENT - (uintptr_t)block % ALIGNMENT);
}

void *scratch_zeros(size_t count, size_t size)
{
    void *room = scratch_alloc(count, size);
    return memset(room, 0, count * size);
}

static bool can_map(double bytes, int protection)
{
    if (bytes < WORK_SMALL_BYTES)
        return true;
    if (bytes > (double)(SIZE_MAX / 2))
        return false;
    /* The mapping is never touched, so it costs no memory. */
    void *probe = mmap(NULL, (size_t)bytes, protection, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    return probe != MAP_FAILED && munmap(probe, (size_t)bytes) == 0;
}

bool work_memory_available(double bytes)
{
    return can_map(bytes, PROT_READ | PROT_WRITE);
}

bool work_addresses_available(double bytes)
{
    return can_map(bytes, PROT_NONE);
}

bool work_interrupted(void)
{
    return current_host.interrupted && current_host.interrupted();
}

void work_checkpoint(void)
{
    if (work_interrupted())
        work_fail(NULL);
}

void work_fail(const char *reason)
{
    scratch_release(NULL);
    if (current_host.escape)
        current_host.escape(reason);
    (void)fprintf(stderr, "LangSteinberg: %s\n", reason ? reason : "interrupted");
    abort();
}

void work_set_host(work_host_t host)
{
    current_host = host;
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "core/work.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

/* The address sanitizer must be told which parts of the arena are in use. */
#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/asan_interface.h>
#else
#define ASAN_POISON_MEMORY_REGION(start, bytes) ((void)0)
#define ASAN_UNPOISON_MEMORY_REGION(start, bytes) ((void)0)
#endif

/* malloc gives freed pages back, and touching them again can cost more than a product of that size.
 * So a block comes from an arena, if it leaves as much room again for the short-lived ones that
 * follow. The arena holds the work on matrices of dimension 250 over small fields. */
enum { ALIGNMENT = 64, ARENA_BYTES = 1 << 25 };

struct scratch_block {
    struct scratch_block *below;
};

static _Alignas(ALIGNMENT) char arena[ARENA_BYTES];
static size_t arena_used;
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
        const size_t offset = (uintptr_t)top - (uintptr_t)arena;
        if (offset < ARENA_BYTES) {
            ASAN_POISON_MEMORY_REGION(top, arena_used - offset);
            arena_used = offset;
        } else {
            free(top);
        }
        top = below;
    }
}

/* Room for a link, and for that many bytes from the next multiple of ALIGNMENT on; or NULL. */
static struct scratch_block *new_block(size_t bytes)
{
    const size_t total = ALIGNMENT + (bytes + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    if (total > (ARENA_BYTES - arena_used) / 2)
        return malloc(bytes + ALIGNMENT);
    char *start = arena + arena_used;
    arena_used += total;
    ASAN_POISON_MEMORY_REGION(start, total);
    ASAN_UNPOISON_MEMORY_REGION(start, sizeof(struct scratch_block));
    ASAN_UNPOISON_MEMORY_REGION(start + ALIGNMENT, bytes);
    return (struct scratch_block *)start;
}

void *scratch_alloc(size_t count, size_t size)
{
    size_t bytes;
    if (__builtin_mul_overflow(count, size, &bytes) || bytes > SIZE_MAX / 2)
        work_fail("out of memory");
    struct scratch_block *block = new_block(bytes);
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

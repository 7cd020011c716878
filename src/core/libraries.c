#include "core/libraries.h"

#include "core/flint_compat.h"
#include "core/work.h"

#include <stdlib.h>

static FLINT_NORETURN void flint_failed(void)
{
    work_fail("FLINT gave up: out of memory, or the modulus of a field is reducible");
}

/* GMP's own allocator is malloc too, so blocks from before the change stay valid. */
static void *checked_realloc(void *block, size_t old_size, size_t size)
{
    (void)old_size;
    void *room = realloc(block, size);
    if (!room)
        work_fail("out of memory");
    return room;
}

static void *checked_malloc(size_t size)
{
    return checked_realloc(NULL, 0, size);
}

void libraries_redirect_failures(void)
{
    flint_set_abort(flint_failed);

    void *(*allocate)(size_t), *(*standard)(size_t);
    void *(*reallocate)(void *, size_t, size_t);
    void (*release)(void *, size_t);
    mp_get_memory_functions(&allocate, &reallocate, &release);
    mp_set_memory_functions(NULL, NULL, NULL);
    mp_get_memory_functions(&standard, NULL, NULL);
    if (allocate == standard)
        mp_set_memory_functions(checked_malloc, checked_realloc, NULL);
    else
        mp_set_memory_functions(allocate, reallocate, release);
}

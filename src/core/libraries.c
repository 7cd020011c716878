/* SPDX-License-Identifier: GPL-2.0-or-later */
#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier): for RTLD_DEFAULT */
#include "core/libraries.h"

#include "core/flint_compat.h"
#include "core/work.h"

#include <dlfcn.h>
#include <pthread.h>
#include <stdarg.h>
#include <stdlib.h>

typedef void (*abort_handler_t)(void);
typedef void (*throw_handler_t)(flint_err_t kind, const char *format, va_list arguments);

/* FLINT can set its handlers but not tell them, so we use the variables that hold them. Where one
 * is missing, as throw_func is in FLINT 2.9, a variable of ours stands in. */
static abort_handler_t no_abort_hook, *abort_hook = &no_abort_hook;
static throw_handler_t no_throw_hook, *throw_hook = &no_throw_hook;
static void *(*standard_allocate)(size_t);

static bool is_borrowed;
static pthread_t borrower;
static struct {
    abort_handler_t on_abort;
    throw_handler_t on_throw;
    int workers;
    void *(*allocate)(size_t);
    void *(*reallocate)(void *, size_t, size_t);
    void (*release)(void *, size_t);
} lent;

static void *variable_or(const char *name, void *substitute)
{
    void *const variable = dlsym(RTLD_DEFAULT, name);
    return variable ? variable : substitute;
}

void libraries_init(void)
{
    abort_hook = variable_or("abort_func", &no_abort_hook);
    throw_hook = variable_or("throw_func", &no_throw_hook);
    standard_allocate = (void *(*)(size_t))dlsym(RTLD_DEFAULT, "__gmp_default_allocate");
}

static void fail_if_ours(const char *reason)
{
    if (pthread_equal(pthread_self(), borrower))
        work_fail(reason);
}

static const char flint_reason[] =
    "FLINT gave up: out of memory, or the modulus of a field is reducible";

static void flint_aborted(void)
{
    fail_if_ours(flint_reason);
    lent.on_abort();
}

static void flint_threw(flint_err_t kind, const char *format, va_list arguments)
{
    fail_if_ours(flint_reason);
    lent.on_throw(kind, format, arguments);
}

/* GMP's standard allocator is malloc too, so each can take over the blocks of the other. */
static void *checked_realloc(void *block, size_t old_size, size_t size)
{
    void *const room = realloc(block, size);
    if (room)
        return room;
    fail_if_ours("out of memory");
    return lent.reallocate(block, old_size, size);
}

static void *checked_malloc(size_t size)
{
    return checked_realloc(NULL, 0, size);
}

void libraries_borrow_hooks(void)
{
    borrower = pthread_self();
    /* A host can jump out of a computation, from its allocator or from a signal handler. Our own
     * hooks must not then pass for those to give back. */
    if (is_borrowed)
        return;
    is_borrowed = true;
    lent.on_abort = *abort_hook;
    lent.on_throw = *throw_hook;
    *abort_hook = flint_aborted;
    *throw_hook = flint_threw;
    lent.workers = flint_set_num_workers(0);
    mp_get_memory_functions(&lent.allocate, &lent.reallocate, &lent.release);
    if (lent.allocate == standard_allocate)
        mp_set_memory_functions(checked_malloc, checked_realloc, lent.release);
}

void libraries_return_hooks(void)
{
    if (lent.allocate == standard_allocate)
        mp_set_memory_functions(lent.allocate, lent.reallocate, lent.release);
    if (lent.workers > 0)
        flint_reset_num_workers(lent.workers);
    *abort_hook = lent.on_abort;
    *throw_hook = lent.on_throw;
    is_borrowed = false;
}

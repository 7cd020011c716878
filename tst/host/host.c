/* SPDX-License-Identifier: GPL-2.0-or-later */
/* A program that embeds GAP and uses FLINT itself, as OSCAR and Sage do. Each case runs in a
 * process of its own, under a time limit, since most of the faults that it looks for are hangs. */
#include <stdarg.h> /* FLINT declares flint_set_throw only after this. */

#include "core/flint_compat.h"
#include "embed.h"

#include <poll.h>
#include <pthread.h>
#include <setjmp.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

/* GAP's header of it would clash with FLINT's. */
void InterruptExecStat(void);

/* The limits are wide, as other jobs may hold the processor. */
enum { CASE_SECONDS = 60, ORPHAN_SECONDS = 10, INTERRUPT_MILLISECONDS = 300, THREADS = 3 };

#define HAS_THROW_HANDLER (__FLINT_RELEASE >= 30200)

/* The host's hooks. */

typedef enum { NO_HANDLER, FIRST_ABORT, SECOND_ABORT, THROW } handler_t;

typedef struct {
    void *(*allocate)(size_t);
    void *(*reallocate)(void *, size_t, size_t);
    void (*release)(void *, size_t);
} allocator_t;

static handler_t expected_abort = FIRST_ABORT;
static allocator_t expected_allocator;
static int break_loops, forks;
static long gmp_allocations;
static void *(*next_flint_malloc)(size_t);
static _Thread_local jmp_buf landing;
static _Thread_local bool is_failing;
static _Thread_local handler_t reached;

static FLINT_NORETURN void land(handler_t handler)
{
    REQUIRE(is_failing); /* Otherwise the failure is the package's. */
    reached = handler;
    longjmp(landing, 1);
}

static FLINT_NORETURN void first_abort(void)
{
    land(FIRST_ABORT);
}

static FLINT_NORETURN void second_abort(void)
{
    land(SECOND_ABORT);
}

#if HAS_THROW_HANDLER
static FLINT_NORETURN void on_throw(flint_err_t kind, const char *format, va_list arguments)
{
    (void)kind;
    (void)format;
    (void)arguments;
    land(THROW);
}

static void throw_error(void)
{
    flint_throw(FLINT_ERROR, "the host's own failure");
}
#endif

static handler_t handler_of(void (*failure)(void))
{
    reached = NO_HANDLER;
    is_failing = true;
    if (!setjmp(landing))
        failure();
    is_failing = false;
    return reached;
}

static void require_handlers(void)
{
    REQUIRE(handler_of(flint_abort) == expected_abort);
#if HAS_THROW_HANDLER
    REQUIRE(handler_of(throw_error) == THROW);
#endif
}

static allocator_t current_allocator(void)
{
    allocator_t current;
    mp_get_memory_functions(&current.allocate, &current.reallocate, &current.release);
    return current;
}

static void require_hooks(void)
{
    const allocator_t current = current_allocator();
    require_handlers();
    REQUIRE(current.allocate == expected_allocator.allocate);
    REQUIRE(current.reallocate == expected_allocator.reallocate);
    REQUIRE(current.release == expected_allocator.release);
}

static void *counted_malloc(size_t size)
{
    gmp_allocations++;
    return malloc(size);
}

/* Lets a case act once from within a call of the package. */
static void *diverted_malloc(size_t size)
{
    void *(*const allocate)(size_t) = next_flint_malloc ? next_flint_malloc : malloc;
    if (next_flint_malloc)
        next_flint_malloc = NULL;
    return allocate(size);
}

static void (*in_break_loop)(void) = require_hooks;

static void count_break_loop(void)
{
    break_loops++;
    in_break_loop();
}

static void count_fork(void)
{
    forks++;
}

/* The cases. */

static void test_hooks_after_calls(void)
{
    require_hooks();
    REQUIRE(embed_holds("Host.Solves();;"));
    require_hooks();
}

static void test_hooks_set_after_loading(void)
{
    flint_set_abort(second_abort);
    expected_abort = SECOND_ABORT;
    mp_set_memory_functions(counted_malloc, NULL, NULL);
    expected_allocator = current_allocator();
    REQUIRE(embed_holds("Host.Solves();;"));
    require_hooks();

    /* A block of the host's allocator must never meet another one, even in our calls. */
    gmp_allocations = 0;
    REQUIRE(embed_run("LANG_PolynomialProduct(Host.LongPolynomial, Host.LongPolynomial);;"));
    REQUIRE(gmp_allocations > 0);
}

static void *no_memory(size_t size)
{
    (void)size;
    return NULL;
}

static void test_failure_of_ours(void)
{
    next_flint_malloc = no_memory;
    REQUIRE(embed_holds("Host.StopsWith(\"FLINT gave up\", 0, Host.Multiply);;"));
    REQUIRE(break_loops == 1);
    test_hooks_after_calls();
}

static void *fail_in_thread(void *unused)
{
    require_handlers();
    return unused;
}

static void *malloc_after_other_thread(size_t size)
{
    pthread_t thread;
    REQUIRE(pthread_create(&thread, NULL, fail_in_thread, NULL) == 0);
    REQUIRE(pthread_join(thread, NULL) == 0);
    return malloc(size);
}

static void test_failure_in_other_thread(void)
{
    next_flint_malloc = malloc_after_other_thread;
    REQUIRE(embed_run("Host.Multiply();;"));
    REQUIRE(next_flint_malloc == NULL);
}

static void test_thread_pool(void)
{
    REQUIRE(embed_run("factors := Host.Factorise();;"));
    flint_set_num_threads(THREADS);
    forks = 0;
    REQUIRE(embed_holds("Host.Factorise() = factors;;"));
    REQUIRE(forks == 1);
    REQUIRE(flint_get_num_threads() == THREADS);
}

static void on_interrupt(int number)
{
    (void)number;
    InterruptExecStat(); /* NOLINT(bugprone-signal-handler): it only stores a pointer. */
}

static void *signal_after_delay(void *target)
{
    poll(NULL, 0, INTERRUPT_MILLISECONDS);
    REQUIRE(pthread_kill(*(const pthread_t *)target, SIGUSR1) == 0);
    return NULL;
}

static void interrupt_soon(void)
{
    static pthread_t target;
    pthread_t thread;
    target = pthread_self();
    REQUIRE(signal(SIGUSR1, on_interrupt) != SIG_ERR);
    REQUIRE(pthread_create(&thread, NULL, signal_after_delay, &target) == 0);
    REQUIRE(pthread_detach(thread) == 0);
}

static void interrupt_once_more(void)
{
    require_hooks();
    if (break_loops == 1)
        interrupt_soon();
}

/* The work is resumed after the first interrupt, and left after the second. */
static void interrupt_twice(const char *statement)
{
    in_break_loop = interrupt_once_more;
    interrupt_soon();
    REQUIRE(embed_holds(statement));
    REQUIRE(break_loops == 2);
    test_hooks_after_calls();
}

static void test_interrupt_in_kernel(void)
{
    interrupt_twice("Host.StopsWith(\"user interrupt\", 1, Host.EndlessInKernel);;");
}

static void test_interrupt_in_child(void)
{
    interrupt_twice("Host.StopsWith(\"user interrupt\", 1, Host.EndlessInChild);;");
    REQUIRE(waitpid(-1, NULL, WNOHANG) == -1); /* No child is left. */
}

/* GAP and its child both hold the writing end, so this pipe closes when both have ended. */
static int lifeline[2];

static void announce_child(void)
{
    REQUIRE(write(lifeline[1], "", 1) == 1);
}

static void test_killed_parent(void)
{
    REQUIRE(pipe(lifeline) == 0);
    const pid_t gap = fork();
    REQUIRE(gap >= 0);
    if (gap == 0) {
        REQUIRE(pthread_atfork(NULL, NULL, announce_child) == 0);
        _exit(!embed_run("Host.EndlessInChild();;"));
    }
    close(lifeline[1]);
    char byte;
    struct pollfd waiting = {.fd = lifeline[0], .events = POLLIN};
    REQUIRE(read(lifeline[0], &byte, 1) == 1);
    REQUIRE(poll(&waiting, 1, INTERRUPT_MILLISECONDS) == 0);
    REQUIRE(kill(gap, SIGKILL) == 0 && waitpid(gap, NULL, 0) == gap);
    REQUIRE(poll(&waiting, 1, 1000 * ORPHAN_SECONDS) == 1 && read(lifeline[0], &byte, 1) == 0);
}

static const struct {
    const char *name;
    void (*run)(void);
} cases[] = {
    {"the host keeps its hooks", test_hooks_after_calls},
    {"the host changes its hooks after loading", test_hooks_set_after_loading},
    {"FLINT fails in a call of the package", test_failure_of_ours},
    {"FLINT fails in another thread meanwhile", test_failure_in_other_thread},
    {"the host runs FLINT's thread pool", test_thread_pool},
    {"the host interrupts the kernel", test_interrupt_in_kernel},
    {"the host interrupts the wait for a child", test_interrupt_in_child},
    {"the child ends with a killed host", test_killed_parent},
};

static bool passes(const char *name, void (*run)(void))
{
    const pid_t process = fork();
    REQUIRE(process >= 0);
    if (process == 0) {
        REQUIRE(setpgid(0, 0) == 0);
        alarm(CASE_SECONDS);
        run();
        _exit(0);
    }
    int status;
    REQUIRE(waitpid(process, &status, 0) == process);
    kill(-process, SIGKILL); /* A case that fails can leave processes in its group. */
    const bool is_late = WIFSIGNALED(status) && WTERMSIG(status) == SIGALRM;
    printf("%s: %s\n", status == 0 ? "passed" : is_late ? "TIMED OUT" : "FAILED", name);
    (void)fflush(stdout);
    return status == 0;
}

int main(int argc, char **argv)
{
    if (argc != 3) {
        (void)fprintf(stderr, "usage: %s GAP_ROOTS PACKAGE_FOLDER\n", argv[0]);
        return 2;
    }
    flint_set_abort(first_abort);
#if HAS_THROW_HANDLER
    flint_set_throw(on_throw);
#endif
    __flint_set_memory_functions(diverted_malloc, calloc, realloc, free);
    expected_allocator = current_allocator();
    REQUIRE(pthread_atfork(count_fork, NULL, NULL) == 0);

    alarm(CASE_SECONDS);
    embed_start(argv[1], argv[2], count_break_loop);
    alarm(0);
    REQUIRE(signal(SIGCHLD, SIG_DFL) != SIG_ERR); /* GAP's handler would collect the cases. */

    int failed = 0;
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        failed += !passes(cases[i].name, cases[i].run);
    return failed > 0;
}

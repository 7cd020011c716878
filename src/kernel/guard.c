/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Errors, interrupts and checks of plain arguments. */
#include "kernel/kernel.h"

#include "core/libraries.h"

jmp_buf kernel_escape_point;
bool kernel_is_guarded;
static const char *escape_reason;
static Obj allow_interrupt;

/* GAP's handler of SIGINT sets a flag. A program that embeds GAP only calls InterruptExecStat,
 * perhaps from a signal handler, and that switches the table by which statements are run. */
static bool interrupted(void)
{
    ExecStatFunc *const volatile *const table = &STATE(CurrExecStatFuncs);
    return HaveInterrupt() || *table == IntrExecStatFuncs;
}

void kernel_enter_guard(void)
{
    kernel_is_guarded = true;
    libraries_borrow_hooks();
}

void kernel_leave_guard(void)
{
    libraries_return_hooks();
    kernel_is_guarded = false;
    scratch_release(NULL);
}

static void escape(const char *reason)
{
    if (!kernel_is_guarded) /* There is no point to jump to. */
        return;
    kernel_leave_guard();
    escape_reason = reason;
    _longjmp(kernel_escape_point, 1);
}

/* GAP enters the break loop at its next statement, so give it one. */
static void enter_break_loop(void)
{
    InterruptExecStat();
    CALL_0ARGS(allow_interrupt);
}

void kernel_recover(const char *function)
{
    if (escape_reason)
        kernel_error(function, escape_reason);
    enter_break_loop();
}

void kernel_allow_interrupt(void)
{
    if (interrupted())
        enter_break_loop();
}

void kernel_init_guard(void)
{
    InitFopyGVar("LANG_AllowInterrupt", &allow_interrupt);
    work_set_host((work_host_t){interrupted, escape});
    libraries_init();
}

/* Handlers are named Func<name>. */
static const char *gap_name(const char *function)
{
    return strncmp(function, "Func", 4) == 0 ? function + 4 : function;
}

void kernel_error(const char *function, const char *message)
{
    ErrorQuit("%s: %s", (Int)gap_name(function), (Int)message);
}

void kernel_argument_error(const char *function, const char *name, const char *expected)
{
    char message[200];
    (void)snprintf(message, sizeof message, "%s must be %s", name, expected);
    kernel_error(function, message);
}

static bool is_in_range(Obj obj, long low, long high)
{
    return obj && IS_INTOBJ(obj) && low <= INT_INTOBJ(obj) && INT_INTOBJ(obj) <= high;
}

static _Noreturn void range_error(const char *function, const char *name, const char *kind,
                                  long low, long high)
{
    char expected[100];
    (void)snprintf(expected, sizeof expected, "%s from %ld to %ld", kind, low, high);
    kernel_argument_error(function, name, expected);
}

long kernel_int(const char *function, Obj obj, const char *name, long low, long high)
{
    if (!is_in_range(obj, low, high))
        range_error(function, name, "an integer", low, high);
    return INT_INTOBJ(obj);
}

Obj kernel_int_list(const char *function, Obj obj, const char *name, long low, long high)
{
    if (!IS_SMALL_LIST(obj) || LEN_LIST(obj) > KERNEL_MAX_DIMENSION)
        range_error(function, name, "a list of integers", low, high);
    const long length = LEN_LIST(obj);
    if (length > 0 && IS_RANGE(obj) && !is_in_range(GET_ELM_RANGE(obj, length), low, high))
        range_error(function, name, "a list of integers", low, high);
    kernel_require_memory(function, (double)length * sizeof(Obj));
    Obj copy = NEW_PLIST(length ? T_PLIST_CYC : T_PLIST_EMPTY, length);
    for (long i = 1; i <= length; i++) {
        Obj entry = ELM0_LIST(obj, i);
        if (!is_in_range(entry, low, high))
            range_error(function, name, "a list of integers", low, high);
        SET_ELM_PLIST(copy, i, entry);
    }
    SET_LEN_PLIST(copy, length);
    return copy;
}

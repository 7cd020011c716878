/* SPDX-License-Identifier: GPL-2.0-or-later */
/* GAP exits when it cannot grow its workspace, so the kernel asks before it allocates much. */
#include "kernel/kernel.h"

static Obj workspace_sizes;

void kernel_init_memory(void)
{
    InitFopyGVar("LANG_WorkspaceSizes", &workspace_sizes);
}

/* Without a collection, all of the workspace counts as used. */
static bool workspace_has_room(double bytes, Obj collect)
{
    Obj sizes = CALL_1ARGS(workspace_sizes, collect);
    if (sizes == Fail)
        return true;
    const double used = (double)INT_INTOBJ(ELM_PLIST(sizes, 1));
    const double size = (double)INT_INTOBJ(ELM_PLIST(sizes, 2));
    const double limit = (double)INT_INTOBJ(ELM_PLIST(sizes, 3));
    /* GASMAN needs a quarter more than the bags do, and maps half as much again when it grows. */
    const double needed = 1.25 * (used + bytes);
    return needed <= size ||
           ((limit == 0 || needed <= limit) && work_addresses_available(1.5 * needed - size));
}

bool kernel_memory_available(double bytes)
{
    return bytes < WORK_SMALL_BYTES ||
           (work_memory_available(bytes) &&
            (workspace_has_room(bytes, False) || workspace_has_room(bytes, True)));
}

void kernel_require_memory(const char *function, double bytes)
{
    if (!kernel_memory_available(bytes))
        kernel_error(function, "out of memory");
}

Obj kernel_list_new(long capacity)
{
    kernel_require_memory("LangSteinberg", (double)capacity * sizeof(Obj));
    return NEW_PLIST(T_PLIST, capacity);
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The choice of vector path and of threads, and the memory probe. */
#include "kernel/kernel.h"

static int path_count(void)
{
    int count = 0;
    while (byte_path_name(count))
        count++;
    return count;
}

static Obj FuncLANG_VectorPaths(Obj self)
{
    (void)self;
    Obj names = NEW_PLIST(T_PLIST, 0);
    for (int path = 0; path < path_count(); path++)
        PushPlist(names, MakeImmString(byte_path_name(path)));
    return names;
}

/* Takes a position in LANG_VectorPaths(), and returns the one that was in use. */
static Obj FuncLANG_SelectVectorPath(Obj self, Obj position)
{
    (void)self;
    const int previous = byte_path_current();
    byte_path_select((int)KERNEL_INT(position, 1, path_count()) - 1);
    return INTOBJ_INT(previous + 1);
}

static Obj FuncLANG_SetThreads(Obj self, Obj threads)
{
    (void)self;
    byte_set_threads((int)KERNEL_INT(threads, 1, 256));
    return NULL;
}

static Obj FuncLANG_MemoryAvailable(Obj self, Obj bytes)
{
    (void)self;
    return kernel_memory_available((double)KERNEL_INT(bytes, 0, INT_INTOBJ_MAX)) ? True : False;
}

StructGVarFunc kernel_settings_functions[] = {
    GVAR_FUNC_0ARGS(LANG_VectorPaths),
    GVAR_FUNC_1ARGS(LANG_SelectVectorPath, position),
    GVAR_FUNC_1ARGS(LANG_SetThreads, threads),
    GVAR_FUNC_1ARGS(LANG_MemoryAvailable, bytes),
    {0},
};

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* A switch for tests, under which each allocation of the kernel layer first collects garbage.
 * Only the stress build has it, which make check compiles with LANG_STRESS.
 *
 * The bags whose bytes were looked at since the last allocation move then, and their old place is
 * overwritten. So a pointer kept across an allocation shows at once. A missing CHANGED_BAG shows
 * unless a stale word on the stack keeps the bag alive. */
#ifndef LANG_KERNEL_STRESS_H
#define LANG_KERNEL_STRESS_H

#include "gap_all.h"
#include "vec8bit.h"

#include <stdbool.h>

extern bool stress_is_on;
void stress_remember(Obj bag);
void stress_collect(void);
void kernel_init_stress(void);
extern StructGVarFunc kernel_stress_functions[];

/* Notes that a pointer into the bag is taken. It never allocates. */
static inline Obj stress_watched(Obj bag)
{
    if (stress_is_on)
        stress_remember(bag);
    return bag;
}

/* The allocating calls that the kernel layer makes. A macro does not expand within itself. */
#define STRESSED(call) ((stress_is_on ? stress_collect() : (void)0), call)
#define AssPlist(...) STRESSED(AssPlist(__VA_ARGS__))
#define AssPRec(...) STRESSED(AssPRec(__VA_ARGS__))
#define CALL_1ARGS(...) STRESSED(CALL_1ARGS(__VA_ARGS__))
#define CALL_2ARGS(...) STRESSED(CALL_2ARGS(__VA_ARGS__))
#define MakeImmString(...) STRESSED(MakeImmString(__VA_ARGS__))
#define NEW_PLIST(...) STRESSED(NEW_PLIST(__VA_ARGS__))
#define NEW_PREC(...) STRESSED(NEW_PREC(__VA_ARGS__))
#define NewBag(...) STRESSED(NewBag(__VA_ARGS__))
#define NewKernelBuffer(...) STRESSED(NewKernelBuffer(__VA_ARGS__))
#define NewPlistFromArray(...) STRESSED(NewPlistFromArray(__VA_ARGS__))
#define ObjInt_UInt(...) STRESSED(ObjInt_UInt(__VA_ARGS__))
#define PushPlist(...) STRESSED(PushPlist(__VA_ARGS__))
#define ZeroVec8Bit(...) STRESSED(ZeroVec8Bit(__VA_ARGS__))

#endif

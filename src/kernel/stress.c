/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "kernel/kernel.h"

enum { MOST_WATCHED = 64, GROWTH = 32, POISON = 0xA5 };

bool stress_is_on;
static Obj watched; /* a plain list with room for MOST_WATCHED bags */
static long collections;

void kernel_init_stress(void)
{
    InitGlobalBag(&watched, "LangSteinberg:watched bags");
}

void stress_remember(Obj bag)
{
    const long count = LEN_PLIST(watched);
    for (long i = 1; i <= count; i++)
        if (ELM_PLIST(watched, i) == bag)
            return;
    if (count < MOST_WATCHED) {
        SET_ELM_PLIST(watched, count + 1, bag);
        SET_LEN_PLIST(watched, count + 1);
        CHANGED_BAG(watched);
    }
}

/* GASMAN copies a bag that grows, unless it is the newest. No other collector moves bags. */
static void move(Obj bag)
{
#ifdef USE_GASMAN
    const size_t size = SIZE_OBJ(bag);
    if (!CollectBags(size + 1024, 0)) /* The room keeps a collection out of the next lines. */
        return;
    (NewBag)(T_DATOBJ, sizeof(Obj));
    void *old = ADDR_OBJ(bag);
    ResizeBag(bag, size + GROWTH);
    if (old != ADDR_OBJ(bag))
        memset(old, POISON, size);
    ResizeBag(bag, size);
#else
    (void)bag;
#endif
}

void stress_collect(void)
{
    CollectBags(0, 0);
    for (long i = 1; i <= LEN_PLIST(watched); i++)
        move(ELM_PLIST(watched, i));
    SET_LEN_PLIST(watched, 0);
    collections++;
}

/* Sets the switch, and returns the number of collections that it has forced so far. */
static Obj FuncLANG_ForceCollections(Obj self, Obj on)
{
    (void)self;
    KERNEL_REQUIRE(on == True || on == False, "<on> must be true or false");
    watched = (NEW_PLIST)(T_PLIST, MOST_WATCHED);
    stress_is_on = on == True;
    return INTOBJ_INT(collections);
}

StructGVarFunc kernel_stress_functions[] = {GVAR_FUNC_1ARGS(LANG_ForceCollections, on), {0}};

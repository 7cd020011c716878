#include "gap_all.h"

static StructInitInfo module = {.type = MODULE_DYNAMIC, .name = "LangSteinberg"};

__attribute__((visibility("default"))) StructInitInfo *Init__Dynamic(void);

StructInitInfo *Init__Dynamic(void)
{
    return &module;
}

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Registers the kernel functions. */
#include "kernel/kernel.h"

static StructGVarFunc *const tables[] = {
    kernel_packed_functions,
    kernel_field_functions,
    kernel_pack_functions,
    kernel_unpack_functions,
    kernel_shape_functions,
    kernel_linalg_functions,
    kernel_polynomial_functions,
    kernel_settings_functions,
    kernel_steinberg_functions,
    kernel_representation_functions,
    kernel_lie_functions,
    kernel_integer_functions,
#ifdef LANG_STRESS
    kernel_stress_functions,
#endif
    NULL,
};

static Int init_kernel(StructInitInfo *module)
{
    (void)module;
    for (StructGVarFunc *const *table = tables; *table; table++)
        InitHdlrFuncsFromTable(*table);
    kernel_init_guard();
    kernel_init_memory();
#ifdef LANG_STRESS
    kernel_init_stress();
#endif
    kernel_init_packed();
    kernel_init_position();
    kernel_init_internal_fields();
    return 0;
}

static Int init_library(StructInitInfo *module)
{
    (void)module;
    for (StructGVarFunc *const *table = tables; *table; table++)
        InitGVarFuncsFromTable(*table);
    return 0;
}

static StructInitInfo module = {.type = MODULE_DYNAMIC,
                                .name = "LangSteinberg",
                                .initKernel = init_kernel,
                                .initLibrary = init_library};

__attribute__((visibility("default"))) StructInitInfo *Init__Dynamic(void);

/* GAP looks for this name. */
StructInitInfo *Init__Dynamic(void) /* NOLINT(bugprone-reserved-identifier) */
{
    return &module;
}

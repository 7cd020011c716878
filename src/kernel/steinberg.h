/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Tables and lists of factors, as the kernel functions for reductive groups take them. */
#ifndef LANG_KERNEL_STEINBERG_H
#define LANG_KERNEL_STEINBERG_H

#include "kernel/kernel.h"
#include "steinberg/table.h"

/* A blob with the table of a list of lists of integers. An invalid one is an error. */
Obj kernel_table(const char *function, Obj rows, const char tag[static 8],
                 bool (*is_valid)(const int32_t *table));

/* What a list of factors must fit. */
typedef struct {
    Obj field;
    long roots, nodes, torus_length;
} factor_limits_t;

/* Checks a list of rec(roots, coefficients), rec(torus) and rec(word), and copies it. */
Obj kernel_factors(const char *function, Obj factors, factor_limits_t limits);

/* Views on such a copy and on a plain list of integers, for use inside the guard. */
const factor_t *kernel_factors_view(Obj checked);
const int32_t *kernel_indices_view(Obj list);

#endif

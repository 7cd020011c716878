/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Chooses how a product over an extension field becomes products over GF(p); see mul.c. */
#ifndef LANG_LINALG_COST_H
#define LANG_LINALG_COST_H

#include "field/field.h"

typedef enum { BY_ENTRIES, BY_FLINT, BY_EXPANSION, BY_PLANES, BY_FORMULA } product_method_t;

/* For a matrix of `rows` rows and `terms` columns, times one of `cols` columns. */
product_method_t cheapest_method(long rows, long terms, long cols, const field_t *field);

#endif

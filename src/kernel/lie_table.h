/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Reading GAP's tables of structure constants. */
#ifndef LANG_KERNEL_LIE_TABLE_H
#define LANG_KERNEL_LIE_TABLE_H

#include "kernel/kernel.h"

/* The packed d x d^2 matrix whose row i lists the products of basis vector i with each basis
 * vector. elements is the packed row 0, 1, Z(q), ..., Z(q)^(q - 2). The result is fail unless the
 * table is well formed and holds only GAP's internal elements of GF(q) and its subfields. */
Obj FuncLANG_PackTable(Obj self, Obj table, Obj elements);

#endif

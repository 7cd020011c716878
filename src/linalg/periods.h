/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Gauss periods. Let rho = t n + 1 be a prime such that p generates the units modulo rho and their
 * n-th powers H. For a primitive rho-th root of unity z, the periods eta_c = sum z^(p^c h), h in H,
 * are a normal basis of GF(p^n). A product with eta = eta_0 takes only t n additions in it. */
#ifndef LANG_LINALG_PERIODS_H
#define LANG_LINALG_PERIODS_H

#include "linalg/mat.h"

/* Row m of r becomes (the coordinates of eta^m) * weights, where weights has n rows over GF(p).
 * Fails through work_fail unless rho is as above. */
void period_sequence(mat_t r, mat_t weights, ulong rho);

#endif

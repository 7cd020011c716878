/* SPDX-License-Identifier: GPL-2.0-or-later */
/* FLINT's headers, and all that differs between FLINT 2.9 and 3.x. */
#ifndef LANG_CORE_FLINT_COMPAT_H
#define LANG_CORE_FLINT_COMPAT_H

#include <gmp.h>

#include <flint/flint.h>
#include <flint/fmpz.h>
#include <flint/nmod.h>
#include <flint/nmod_vec.h>
#include <flint/ulong_extras.h>

#if __FLINT_RELEASE < 30200
#define flint_rand_init flint_randinit
#define flint_rand_clear flint_randclear
#endif

/* The rest is slow to compile, so a file asks for it. */
#ifdef LANG_FLINT_POLYNOMIALS
#include <flint/fmpz_mat.h>
#include <flint/fmpz_mod.h>
#include <flint/fmpz_mod_poly.h>
#include <flint/fmpz_poly.h>
#include <flint/fmpz_vec.h>
#include <flint/fq.h>
#include <flint/fq_nmod.h>
#include <flint/fq_nmod_mat.h>
#include <flint/fq_nmod_poly.h>
#include <flint/fq_nmod_poly_factor.h>
#include <flint/fq_poly.h>
#include <flint/fq_poly_factor.h>
#include <flint/nmod_mat.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>
#endif

#endif

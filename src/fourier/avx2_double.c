/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The transforms in doubles for AVX2 with FMA. */
#include "fourier/transform.h"

#ifdef __x86_64__
#define REAL_BYTES 8
#define LANES 4
#define TARGET __attribute__((target("avx2,fma")))
#define KERNELS fourier_avx2_double
#include "fourier/kernel.h"
#endif

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The transforms in floats for AVX2 with FMA. */
#include "fourier/transform.h"

#ifdef __x86_64__
#define REAL_BYTES 4
#define LANES 8
#define TARGET __attribute__((target("avx2,fma")))
#define KERNELS fourier_avx2_single
#include "fourier/kernel.h"
#endif

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The transforms in doubles for AVX-512. */
#include "fourier/transform.h"

#ifdef __x86_64__
#define REAL_BYTES 8
#define LANES 8
#define TARGET __attribute__((target("avx512f,avx512bw,avx512vl,fma")))
#define KERNELS fourier_avx512_double
#include "fourier/kernel.h"
#endif

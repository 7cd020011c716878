/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The transforms in doubles for every processor. */
#include "fourier/transform.h"

#define REAL_BYTES 8
#define LANES 2
#define TARGET
#define KERNELS fourier_portable_double
#include "fourier/kernel.h"

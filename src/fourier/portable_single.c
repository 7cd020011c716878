/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The transforms in floats for every processor. */
#include "fourier/transform.h"

#define REAL_BYTES 4
#define LANES 4
#define TARGET
#define KERNELS fourier_portable_single
#include "fourier/kernel.h"

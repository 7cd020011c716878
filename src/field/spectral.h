/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Products in a field of large degree over a prime below 256, which keep the Fourier transforms of
 * the modulus and of a repeated factor. Outputs may be inputs. */
#ifndef LANG_FIELD_SPECTRAL_H
#define LANG_FIELD_SPECTRAL_H

#include "field/field.h"

/* Whether this is the fastest way in the field. The other functions need no more than a prime
 * below 256, and a degree from 2 to FOURIER_LONGEST / 2. */
bool spectral_pays(const field_t *field);

/* As field_reduce. */
void spectral_reduce(uint8_t *r, const uint8_t *polynomial, const field_t *field);

/* A prepared factor has this many bytes, and is aligned to 64. It serves for one vector path. */
size_t spectral_factor_size(const field_t *field);
void spectral_prepare(void *factor, const uint8_t *t, const field_t *field);

/* r = a * t, for the prepared factor of t. */
void spectral_mul(uint8_t *r, const uint8_t *a, const void *factor, const field_t *field);

#endif

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The Bruhat normal form of a product of Steinberg generators. */
#ifndef LANG_STEINBERG_NORMAL_FORM_H
#define LANG_STEINBERG_NORMAL_FORM_H

#include "steinberg/presentation.h"

/* Writes the product of the factors as u * h * w * v, and returns the length of w.
 *
 * coordinates gets 2N + n elements: those of u by root number, of h, and of v by root number. u is
 * a product in the collection order, and v in the reverse of it. word needs N places, and gets the
 * reduced word of w whose reverse is least. */
long normal_form(uint8_t *coordinates, int32_t *word, const factor_t *factors, long count,
                 const presentation_t *presentation, const field_t *field);

#endif

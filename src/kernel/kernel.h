/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What the files of the kernel layer share: checks of arguments, packed objects, and the guard.
 *
 * A kernel function checks its arguments, allocates its results, and then computes inside
 * KERNEL_GUARD. Bags move when GAP allocates, so views are taken inside the guard, and nothing
 * inside it may allocate a bag or raise a GAP error; use work_fail there. */
#ifndef LANG_KERNEL_KERNEL_H
#define LANG_KERNEL_KERNEL_H

#include "gap_all.h"

#include "linalg/mat.h"

#ifdef LANG_STRESS
#include "kernel/stress.h"
#else
#define stress_watched(bag) (bag)
#endif

#include <setjmp.h>

/* Runs the following block. work_fail becomes a GAP error. Ctrl-C enters the break loop, and the
 * block starts afresh if the user returns from it. In each case scratch memory is freed and the
 * hooks of FLINT and GMP are given back, before any GAP code runs. Do not leave the block by
 * return, break or goto. Plain setjmp would cost a system call on macOS. */
#define KERNEL_GUARD                                                                               \
    while (_setjmp(kernel_escape_point))                                                           \
        kernel_recover(__func__);                                                                  \
    for (kernel_enter_guard(); kernel_is_guarded; kernel_leave_guard())

extern jmp_buf kernel_escape_point;
extern bool kernel_is_guarded;
void kernel_enter_guard(void);
void kernel_leave_guard(void);
void kernel_recover(const char *function);

/* For long loops outside the guard: obeys Ctrl-C. Any GAP code may run in the break loop. */
void kernel_allow_interrupt(void);

/* Raises "function: message" unless the condition holds. */
#define KERNEL_REQUIRE(condition, message) ((condition) ? (void)0 : kernel_error(__func__, message))
_Noreturn void kernel_error(const char *function, const char *message);
_Noreturn void kernel_argument_error(const char *function, const char *name, const char *expected);

/* GAP exits when it cannot grow its workspace, so ask before allocating a large bag. Asking may
 * collect garbage. */
bool kernel_memory_available(double bytes);
void kernel_require_memory(const char *function, double bytes);
Obj kernel_list_new(long capacity); /* empty and plain */

/* Checks that raise an error in the name of the calling kernel function. */
#define KERNEL_INT(obj, low, high) kernel_int(__func__, obj, "<" #obj ">", low, high)
#define KERNEL_FIELD(obj) kernel_require_field(__func__, obj, "<" #obj ">")
#define KERNEL_MATRIX(obj) kernel_require_matrix(__func__, obj, "<" #obj ">")
#define KERNEL_DIMENSION(obj) KERNEL_INT(obj, 0, KERNEL_MAX_DIMENSION)
#define KERNEL_SCALAR(obj) kernel_require_scalar(__func__, obj, "<" #obj ">")
/* Two matrices over one field. */
#define KERNEL_MATRICES(a, b) kernel_require_matrices(__func__, a, b)
/* A copy of a list of integers in [low, high], as a plain list. */
#define KERNEL_INT_LIST(obj, low, high) kernel_int_list(__func__, obj, "<" #obj ">", low, high)

long kernel_int(const char *function, Obj obj, const char *name, long low, long high);
Obj kernel_int_list(const char *function, Obj obj, const char *name, long low, long high);
void kernel_require_field(const char *function, Obj obj, const char *name);
void kernel_require_matrix(const char *function, Obj obj, const char *name);
void kernel_require_scalar(const char *function, Obj obj, const char *name);
void kernel_require_matrices(const char *function, Obj a, Obj b);

/* No dimension or degree exceeds this. */
enum { KERNEL_MAX_DIMENSION = 1 << 30 };

/* Packed matrices are immutable once a kernel function has returned them. Two lie over the same
 * field exactly when packed_field gives the same object. */
Obj packed_new(Obj field, long rows, long cols); /* zero */
Obj packed_field(Obj matrix);
long packed_rows(Obj matrix);
long packed_cols(Obj matrix);
long packed_field_degree(Obj field);
Obj packed_field_characteristic(Obj field);
bool packed_same_characteristic(Obj field, Obj other);
bool packed_is_matrix(Obj obj);
/* Keeps only the first rows * cols entries of a result. */
void packed_truncate(Obj matrix, long rows, long cols);

/* An element of a LargeFiniteField is a 1 x 1 packed matrix with another type. */
Obj packed_new_element(Obj field);

/* Views, in scratch memory, for use inside the guard. */
const field_t *packed_field_view(Obj field);
mat_t packed_view(Obj matrix);

/* The same without scratch memory, for use outside the guard until the next allocation. */
void packed_field_borrow(field_t *view, Obj field);
uint8_t *packed_entries(Obj matrix);
size_t packed_byte_count(Obj matrix);
long packed_element_size(Obj field);
void residue_set_gap_int(uint8_t *r, Obj value, const prime_t *prime);

/* Opaque bytes that GAP keeps, such as a table. The tag tells one use from another; only kernel
 * functions write them, so their content can be trusted. */
Obj blob_new(const char tag[static 8], size_t bytes);
bool blob_has_tag(Obj obj, const char tag[static 8]);
void *blob_bytes(Obj blob);

void kernel_init_guard(void);
void kernel_init_memory(void);
void kernel_init_packed(void);
void kernel_init_position(void);
void kernel_init_internal_fields(void);

/* The functions of each file, ended by {0}. module.c registers them. */
extern StructGVarFunc kernel_packed_functions[], kernel_field_functions[], kernel_pack_functions[],
    kernel_unpack_functions[], kernel_shape_functions[], kernel_linalg_functions[],
    kernel_polynomial_functions[], kernel_settings_functions[], kernel_lie_functions[],
    kernel_steinberg_functions[], kernel_representation_functions[], kernel_integer_functions[];

#endif

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* FLINT and GMP end the process when an allocation fails, and FLINT also at an impossible inverse.
 * The hooks that prevent this belong to the whole process, and a program that embeds GAP has its
 * own. So they are borrowed for one computation at a time. */
#ifndef LANG_CORE_LIBRARIES_H
#define LANG_CORE_LIBRARIES_H

/* Finds the hooks, and changes none. Call it before the functions below. */
void libraries_init(void);

/* Between these calls, a failure in this thread leads to work_fail, and the memory that the failed
 * call held is lost. Failures in other threads go where they went before. This thread keeps out of
 * FLINT's thread pool, whose workers can neither jump out nor survive a fork. GMP is left alone if
 * another part of the process has chosen its allocator.
 *
 * The pair costs some nanoseconds. It does not nest. */
void libraries_borrow_hooks(void);
void libraries_return_hooks(void);

#endif

/* SPDX-License-Identifier: GPL-2.0-or-later */
/* GAP with the package, inside this program. */
#ifndef LANG_TST_HOST_EMBED_H
#define LANG_TST_HOST_EMBED_H

#include <stdbool.h>

/* Ends the process with a message unless the condition holds. */
#define REQUIRE(condition) embed_require(condition, #condition, __LINE__)
void embed_require(bool holds, const char *text, int line);

/* The roots are a value for GAP's option -l. As in a real host, GAP installs no handler of SIGINT.
 * The function runs in place of each break loop, called from GAP code. */
void embed_start(const char *roots, const char *package, void (*in_break_loop)(void));

/* Whether each of the statements succeeds. */
bool embed_run(const char *statements);

/* Whether the statements succeed, and the last has the value true. */
bool embed_holds(const char *statements);

#endif

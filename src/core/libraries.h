/* FLINT and GMP end the process when an allocation fails, and FLINT also at an impossible inverse.
 */
#ifndef LANG_CORE_LIBRARIES_H
#define LANG_CORE_LIBRARIES_H

/* Makes them call work_fail instead. The memory that the failed call held is lost. GMP is left
 * alone if another part of the process has chosen its allocator. */
void libraries_redirect_failures(void);

#endif

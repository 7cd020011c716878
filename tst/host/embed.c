/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "embed.h"

#include "gap_all.h"
#include "libgap-api.h"

#include <stdio.h>
#include <unistd.h>

static void (*break_loop_action)(void);

void embed_require(bool holds, const char *text, int line)
{
    if (holds)
        return;
    (void)fprintf(stderr, "line %d: not true: %s\n", line, text);
    _exit(1);
}

/* The value of the last statement, Fail if it has none, or NULL after an error. */
static Obj evaluate(const char *statements)
{
    Obj volatile value = NULL;
    const int entered = GAP_Enter();
    if (entered) {
        const Obj results = GAP_EvalString(statements);
        for (UInt i = 1; i <= GAP_LenList(results); i++) {
            const Obj result = GAP_ElmList(results, i);
            if (GAP_ElmList(result, 1) != GAP_True) {
                value = NULL;
                break;
            }
            value = GAP_ElmList(result, 2) ? GAP_ElmList(result, 2) : GAP_Fail;
        }
    }
    GAP_Leave();
    return value;
}

bool embed_run(const char *statements)
{
    return evaluate(statements) != NULL;
}

bool embed_holds(const char *statements)
{
    return evaluate(statements) == GAP_True;
}

static Obj call_break_loop_action(Obj self)
{
    (void)self;
    break_loop_action();
    return NULL;
}

void embed_start(const char *roots, const char *package, void (*in_break_loop)(void))
{
    static char *arguments[] = {"gap", "-l", NULL, "-q", "-A", "-r", "-T", "--nointeract", NULL};
    arguments[2] = (char *)roots;
    GAP_Initialize(sizeof arguments / sizeof *arguments - 1, arguments, NULL, NULL, 0);
    break_loop_action = in_break_loop;
    const int entered = GAP_Enter();
    REQUIRE(entered);
    GAP_AssignGlobalVariable("HostPackage", GAP_MakeString(package));
    GAP_AssignGlobalVariable("HostInBreakLoop",
                             NewFunctionC("HostInBreakLoop", 0, "", call_break_loop_action));
    GAP_Leave();
    REQUIRE(embed_holds("SetPackagePath(\"LangSteinberg\", HostPackage);"
                        "LoadPackage(\"LangSteinberg\", false);;"));
    REQUIRE(embed_holds("ReadPackage(\"LangSteinberg\", \"tst/host/work.g\");;"));
}

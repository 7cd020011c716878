/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "core/isolate.h"

#include "core/work.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

enum { POLL_MILLISECONDS = 20, WATCH_MILLISECONDS = 100 };

typedef enum { RECEIVED, INTERRUPTED, LOST } outcome_t;

static pid_t parent;

static _Noreturn void end_child(const char *reason)
{
    _exit(reason != NULL);
}

static void end_if_orphaned(int number)
{
    (void)number;
    if (getppid() != parent)
        _exit(1);
}

/* The child starts with all signals blocked. A handler of the host's could resume the host's own
 * code here, so most stay blocked, and the rest get their default action. */
static void set_child_signals(void)
{
    static const int obeyed[] = {SIGABRT, SIGBUS, SIGFPE, SIGILL, SIGSEGV, SIGTERM, SIGTSTP};
    sigset_t unblocked;
    sigemptyset(&unblocked);
    for (size_t i = 0; i < sizeof obeyed / sizeof *obeyed; i++) {
        (void)signal(obeyed[i], SIG_DFL);
        sigaddset(&unblocked, obeyed[i]);
    }
    /* Only Linux can report the parent's death, so a timer looks for it. */
    const struct sigaction watch = {.sa_handler = end_if_orphaned, .sa_flags = SA_RESTART};
    const struct timeval period = {.tv_usec = 1000L * WATCH_MILLISECONDS};
    sigaction(SIGALRM, &watch, NULL);
    sigaddset(&unblocked, SIGALRM);
    setitimer(ITIMER_REAL, &(const struct itimerval){period, period}, NULL);
    pthread_sigmask(SIG_UNBLOCK, &unblocked, NULL);
}

static void send_output(int channel, isolate_output_t output)
{
    for (size_t done = 0; done < output.bytes;) {
        const ssize_t sent = write(channel, (char *)output.start + done, output.bytes - done);
        if (sent < 0 && errno != EINTR)
            end_child("the parent has ended");
        done += sent < 0 ? 0 : sent;
    }
}

static outcome_t receive_output(int channel, isolate_output_t output)
{
    struct pollfd waiting = {.fd = channel, .events = POLLIN};
    for (size_t done = 0; done < output.bytes;) {
        if (work_interrupted())
            return INTERRUPTED;
        if (poll(&waiting, 1, POLL_MILLISECONDS) <= 0)
            continue;
        const ssize_t got = read(channel, (char *)output.start + done, output.bytes - done);
        if (got == 0 || (got < 0 && errno != EINTR))
            return LOST;
        done += got < 0 ? 0 : got;
    }
    return RECEIVED;
}

void isolate_run(void (*job)(void *), void *context, const isolate_output_t *outputs, int count)
{
    int ends[2];
    if (pipe(ends) != 0) {
        job(context);
        return;
    }
    sigset_t all, previous;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &previous);

    parent = getpid();
    const pid_t child = fork();
    if (child == 0) {
        set_child_signals();
        close(ends[0]);
        work_set_host((work_host_t){NULL, end_child});
        job(context);
        for (int i = 0; i < count; i++)
            send_output(ends[1], outputs[i]);
        end_child(NULL);
    }
    /* The host's handler must not collect this child. */
    sigset_t waiting = previous;
    sigaddset(&waiting, SIGCHLD);
    pthread_sigmask(SIG_SETMASK, &waiting, NULL);
    close(ends[1]);
    outcome_t outcome = RECEIVED;
    if (child > 0) {
        for (int i = 0; i < count && outcome == RECEIVED; i++)
            outcome = receive_output(ends[0], outputs[i]);
        kill(child, SIGKILL);
        while (waitpid(child, NULL, 0) < 0 && errno == EINTR)
            continue;
    }
    close(ends[0]);
    pthread_sigmask(SIG_SETMASK, &previous, NULL);

    if (child < 0)
        job(context);
    else if (outcome != RECEIVED)
        work_fail(outcome == INTERRUPTED ? NULL : "a child process failed, perhaps out of memory");
}

#include "core/isolate.h"

#include "core/work.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

enum { POLL_MILLISECONDS = 20 };

typedef enum { RECEIVED, INTERRUPTED, LOST } outcome_t;

static _Noreturn void end_child(const char *reason)
{
    _exit(reason != NULL);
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
    /* The host's handler must not collect this child. */
    sigset_t blocked, previous;
    sigemptyset(&blocked);
    sigaddset(&blocked, SIGCHLD);
    pthread_sigmask(SIG_BLOCK, &blocked, &previous);

    const pid_t child = fork();
    if (child == 0) {
        (void)signal(SIGINT, SIG_IGN);
        close(ends[0]);
        work_set_host((work_host_t){NULL, end_child});
        job(context);
        for (int i = 0; i < count; i++)
            send_output(ends[1], outputs[i]);
        end_child(NULL);
    }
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

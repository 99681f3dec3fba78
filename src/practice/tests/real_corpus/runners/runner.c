// The runner for C and C++. Each case has a process of its own, so it starts with fresh globals.
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#ifdef __cplusplus
extern "C"
#endif
const char *__asan_default_options(void) {
    return "detect_leaks=0:symbolize=0:detect_stack_use_after_return=1";
}

static void call(const char *name) {
#include "calls.h"
}

int main(int count, char **arguments) {
    // The cases are not read through `stdin`, whose buffer the programs would inherit.
    static char cases[1 << 16];
    fread(cases, 1, sizeof cases - 1, fdopen(dup(0), "r"));
    for (char *input = cases, *end; (end = strchr(input, '\f')); input = end + 1) {
        if (fork() == 0) {
            int ends[2];
            pipe(ends);
            write(ends[1], input, end - input);
            close(ends[1]);
            dup2(ends[0], 0);
            call(arguments[1]);
#ifdef __cplusplus
            std::cout.flush();
#endif
            fflush(stdout);
            _exit(0);
        }
        int status;
        wait(&status);
        dprintf(1, "%s\f", status ? "\a" : "");
    }
    return 0;
}

/* Runs parasol-cli and other programs in a temporary folder. */
#pragma once

#include <gio/gio.h>

typedef struct {
    int status;
    char *out;
    char *err;
} Run;

void run_clear(Run *run);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Run, run_clear)

/* The words are split as a shell would. */
GSubprocess *start_program(const char *program, const char *words);
/* `input` may be NULL. */
Run finish_program(GSubprocess *process, const char *input);
Run run_program(const char *program, const char *words, const char *input);
Run run_cli(const char *words, const char *input);
const char *cli_path(void);

void write_file(const char *name, const char *text);
/* NULL if there is no such file. */
char *read_file(const char *name);

void assert_holds(const char *text, const char *part);

/* Adds `test` under `prefix` for each example of the gallery, with the file's path as its data. */
void add_for_each_example(const char *prefix, GTestDataFunc test);
/* g_test_run() in a temporary folder. */
int run_tests(void);

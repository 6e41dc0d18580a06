/* thread_ends SCENE: threads of the program end, or are cancelled, around large calls. */
#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier) */
#include <pthread.h>
#include <stdio.h>
#include <string.h>

#include "large_call.h"

extern Interpolator e01daf_;
void e02aef_(const int*, const double*, const double*, double*, int*);

static int calls_finished = 0;

static void* fit(void* unused) {
  puts(make_large_call(e01daf_) ? "right" : "wrong");
  return unused;
}

/* The cancellation is pending through the first large call, and through an error's message. */
static void* fit_when_cancelled(void* unused) {
  const int terms = 0;
  double value = 0;
  int ifail = -1;
  pthread_cancel(pthread_self());
  for (int i = 0; i < 5; ++i) calls_finished += make_large_call(e01daf_);
  e02aef_(&terms, &value, &value, &value, &ifail);
  calls_finished += ifail == 2;
  pthread_testcancel();
  calls_finished = -1;
  return unused;
}

int main(int argc, char** argv) {
  pthread_t thread;
  if (argc > 1 && strcmp(argv[1], "cancel") == 0) {
    pthread_create(&thread, NULL, fit_when_cancelled, NULL);
    pthread_join(thread, NULL);
    printf("%d calls finished\n", calls_finished);
    return 0;
  }
  pthread_create(&thread, NULL, fit, NULL);
  pthread_join(thread, NULL);
  fit(NULL);
  pthread_exit(NULL);
}

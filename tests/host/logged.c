/* Does what each of its arguments says, for log_test.py. */
#include <errno.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "nag.h"

static const double x[] = {0, 1, 2, 3};
static const Integer points = 4, knots = 8, workspace = 40;

static void require(int condition) {
  if (!condition) _exit(3);
}

static void fit(double* lamda, double* c) {
  Integer ifail = 1;
  errno = EDOM;
  e01baf_(&points, x, x, lamda, c, &knots, NULL, &workspace, &ifail);
  require(ifail == 0 && errno == EDOM);
}

static Integer evaluate(const double* lamda, const double* c, double at) {
  Integer ifail = 1;
  double value = 0;
  e02bbf_(&knots, lamda, c, &at, &value, &ifail);
  return ifail;
}

static void* fit_often(void* unused) {
  double lamda[8], c[8];
  for (int i = 0; i < 300; ++i) fit(lamda, c);
  return unused;
}

/* Four processes of four threads. */
static void crowd(void) {
  pthread_t threads[4];
  int is_child = 0;
  for (int i = 0; i < 3 && !is_child; ++i) is_child = fork() == 0;
  for (int i = 0; i < 4; ++i) require(pthread_create(&threads[i], NULL, fit_often, NULL) == 0);
  for (int i = 0; i < 4; ++i) pthread_join(threads[i], NULL);
  if (is_child) exit(0);
  for (int status = 0; wait(&status) > 0;) require(status == 0);
}

int main(int argc, char** argv) {
  double lamda[8] = {0}, c[8] = {0};
  for (int i = 1; i < argc; ++i) {
    if (strcmp(argv[i], "fit") == 0) fit(lamda, c);
    if (strcmp(argv[i], "value") == 0) require(evaluate(lamda, c, 1) == 0);
    if (strcmp(argv[i], "fail") == 0) require(evaluate(lamda, c, 9) == 1);
    if (strcmp(argv[i], "leave") == 0) require(chdir("/") == 0);
    if (strcmp(argv[i], "crowd") == 0) crowd();
  }
  puts("done");
  return 0;
}

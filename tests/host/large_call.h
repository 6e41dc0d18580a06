/* A call that is large enough to use threads, for programs that play the library's host. */
#ifndef LARGE_CALL_H
#define LARGE_CALL_H

#include <stddef.h>

typedef void Interpolator(const int*, const int*, const double*, const double*, const double*, int*,
                          int*, double*, double*, double*, double*, int*);

/* Returns whether a constant came back as the same constant. */
static int make_large_call(Interpolator* e01daf) {
  enum { size = 700 };
  static double lines[size], values[size * size], lamda[size + 4], mu[size + 4];
  const int count = size;
  int px = 0, py = 0, ifail = 0, right = 1;
  for (int i = 0; i < size; ++i) lines[i] = i;
  for (int i = 0; i < size * size; ++i) values[i] = 3;
  e01daf(&count, &count, lines, lines, values, &px, &py, lamda, mu, values, NULL, &ifail);
  for (int i = 0; i < size * size; ++i) right &= values[i] > 2.999 && values[i] < 3.001;
  return right;
}

#ifndef _WIN32
#include <dirent.h>

static inline int thread_count(void) {
  DIR* const tasks = opendir("/proc/self/task");
  int count = 0;
  for (const struct dirent* task; (task = readdir(tasks)) != NULL;) count += task->d_name[0] != '.';
  closedir(tasks);
  return count;
}
#endif

#endif

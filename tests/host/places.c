/* Prints how many threads there are after a large call, the most processors that one may use, and
 * how many parts of the heap have asked for huge pages. */
#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier) */
#include <dirent.h>
#include <malloc.h>
#include <omp.h>
#include <sched.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "large_call.h"

extern Interpolator e01daf_;

static int most_processors(void) {
  int most = 0;
  DIR* const tasks = opendir("/proc/self/task");
  for (const struct dirent* task = readdir(tasks); task != NULL; task = readdir(tasks)) {
    cpu_set_t set;
    const pid_t number = (pid_t)strtol(task->d_name, NULL, 10);
    if (number == 0 || sched_getaffinity(number, sizeof set, &set) != 0) continue;
    if (CPU_COUNT(&set) > most) most = CPU_COUNT(&set);
  }
  closedir(tasks);
  return most;
}

static int advised_areas(void) {
  char line[512];
  int count = 0;
  FILE* const areas = fopen("/proc/self/smaps", "r");
  while (fgets(line, sizeof line, areas) != NULL) {
    count += strncmp(line, "VmFlags:", 8) == 0 && strstr(line, " hg") != NULL;
  }
  fclose(areas);
  return count;
}

int main(void) {
  enum { count = 3000000 };
  extern void m01daf_(const double*, const int*, const int*, const char*, int*, int*, size_t);
  static double values[count];
  static int ranks[count];
  const int first = 1;
  const int last = count;
  int ifail = 0;
  mallopt(M_MMAP_MAX, 0); /* so that every block is on the heap, and stays there */
  mallopt(M_TRIM_THRESHOLD, 1 << 30);
  if (omp_get_max_threads() < 1 || !make_large_call(e01daf_)) return 1;
  for (int i = 0; i < count; ++i) values[i] = i % 1001;
  m01daf_(values, &first, &last, "A", ranks, &ifail, 1);
  usleep(100000);
  printf("%d threads, %d processors, %d advised\n", thread_count(), most_processors(),
         advised_areas());
  return 0;
}

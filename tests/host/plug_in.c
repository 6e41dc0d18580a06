/* plug_in LIBRARY SCENE: loads the library as a plug-in host would, and prints what it finds. */
#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier) */
#include <dlfcn.h>
#include <errno.h>
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "large_call.h"

static const char* scene = "";

static int is_scene(const char* name) { return strcmp(scene, name) == 0; }

static void* never_start(void* argument) {
  sleep(1000);
  return argument;
}

/* Stands in front of the system's, so that threads can be refused or kept from running. */
/* NOLINTNEXTLINE(readability-inconsistent-declaration-parameter-name) */
int pthread_create(pthread_t* thread, const pthread_attr_t* attributes, void* (*body)(void*),
                   void* argument) {
  int (*create)(pthread_t*, const pthread_attr_t*, void* (*)(void*), void*) = NULL;
  *(void**)&create = dlsym(RTLD_NEXT, "pthread_create");
  if (is_scene("refused")) return EAGAIN;
  return create(thread, attributes, is_scene("stalled") ? never_start : body, argument);
}

static void* load_and_call(const char* path) {
  void* const library = dlopen(path, RTLD_NOW);
  Interpolator* e01daf = NULL;
  *(void**)&e01daf = dlsym(library, "e01daf_");
  for (int i = 0; i < 3; ++i) {
    if (!make_large_call(e01daf)) puts("wrong answer");
  }
  return library;
}

/* A signal that this thread blocks stays pending only if no other thread takes it. */
static int keeps_signals(void) {
  sigset_t signals;
  sigemptyset(&signals);
  sigaddset(&signals, SIGUSR1);
  pthread_sigmask(SIG_BLOCK, &signals, NULL);
  kill(getpid(), SIGUSR1);
  usleep(50000);
  sigpending(&signals);
  return sigismember(&signals, SIGUSR1);
}

int main(int argc, char** argv) {
  if (argc != 3) return 2;
  scene = argv[2];
  if (is_scene("fork_then_load") || is_scene("load_then_fork")) {
    volatile int status = -1;
#pragma omp parallel num_threads(2)
    status = 1;
    if (is_scene("load_then_fork")) load_and_call(argv[1]);
    if (fork() != 0) return wait((int*)&status) < 0 || status != 0;
    alarm(20);
  }
  for (int round = 0; is_scene("unload") && round < 5; ++round) dlclose(load_and_call(argv[1]));
  if (!is_scene("unload")) load_and_call(argv[1]);
  usleep(50000);
  printf("%d threads%s\n", thread_count(), keeps_signals() ? "" : ", and one took a signal");
  if (is_scene("stalled")) _exit(fflush(stdout));
  return 0;
}

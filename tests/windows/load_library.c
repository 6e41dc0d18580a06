/* load_library DLL: loads the library as a plug-in host would, under both names of a routine. */
#include <stdio.h>
#include <windows.h>

#include <tlhelp32.h>

#include "../host/large_call.h"

static int thread_count(void) {
  HANDLE snapshot = CreateToolhelp32Snapshot(TH32CS_SNAPTHREAD, 0);
  THREADENTRY32 thread = {.dwSize = sizeof thread};
  int count = 0;
  for (BOOL more = Thread32First(snapshot, &thread); more; more = Thread32Next(snapshot, &thread)) {
    count += thread.th32OwnerProcessID == GetCurrentProcessId();
  }
  CloseHandle(snapshot);
  return count;
}

int main(int argc, char** argv) {
  if (argc != 2) return 2;
  FreeLibrary(LoadLibraryA(argv[1]));
  printf("%s", GetModuleHandleA(argv[1]) == NULL ? "unloaded" : "kept");
  const int before = thread_count();
  int right = 1;
  for (int round = 0; round < 6; ++round) {
    HMODULE library = LoadLibraryA(argv[1]);
    void (*routine)(void) =
        (void (*)(void))GetProcAddress(library, round % 2 ? "E01DAF" : "e01daf_");
    right &= make_large_call((Interpolator*)routine);
    FreeLibrary(library);
    Sleep(round);
  }
  printf(", %d more threads, right %d\n", thread_count() - before, right);
  return 0;
}

// gfortran's runtime names the pthread functions weakly, and calls them all once it finds one in
// the program. The C++ runtime brings in that one. A fully static link then leaves the others null,
// and the program crashes as it closes its units. So an object that every routine needs names them
// all.
#pragma once

#ifndef _WIN32
#include <pthread.h>

namespace knotwork::system {

template <auto... Functions>
struct Linked {
  [[gnu::used]] static inline void (*const addresses[])() = {
      reinterpret_cast<void (*)()>(Functions)...};
};

template struct Linked<pthread_create, pthread_join, pthread_self, pthread_once, pthread_key_create,
                       pthread_key_delete, pthread_getspecific, pthread_setspecific,
                       pthread_mutex_init, pthread_mutex_destroy, pthread_mutex_lock,
                       pthread_mutex_trylock, pthread_mutex_unlock, pthread_cond_init,
                       pthread_cond_destroy, pthread_cond_wait, pthread_cond_signal,
                       pthread_cond_broadcast, pthread_rwlock_rdlock, pthread_rwlock_wrlock,
                       pthread_rwlock_tryrdlock, pthread_rwlock_trywrlock, pthread_rwlock_unlock>;

}  // namespace knotwork::system
#endif

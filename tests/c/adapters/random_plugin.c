/* With -DPLUGIN, a library that draws. Without, a host whose thread draws in it, and ends after it has gone. */
#define _POSIX_C_SOURCE 200809L
#ifdef PLUGIN
void _gfortran_random_r8(double *out);

void draw(double *out) { _gfortran_random_r8(out); }
#else
#include <dlfcn.h>
#include <pthread.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

static pthread_barrier_t step;
static void (*draw)(double *);

static void *work(void *out) {
    draw(out);
    pthread_barrier_wait(&step);
    pthread_barrier_wait(&step);
    return NULL;
}

static int forks(void) {
    int status = 1;
    const pid_t child = fork();
    if (child == 0) _exit(0);
    return child > 0 && waitpid(child, &status, 0) == child && status == 0;
}

int main(void) {
    pthread_barrier_init(&step, NULL, 2);
    for (int round = 0; round < 20; round++) {
        void *plugin = dlopen("./plugin.so", RTLD_NOW);
        if (!plugin) return fprintf(stderr, "%s\n", dlerror()), 1;
        *(void **)&draw = dlsym(plugin, "draw");
        double mine = -1, theirs = -1;
        pthread_t worker;
        if (pthread_create(&worker, NULL, work, &theirs) != 0) return 2;
        draw(&mine);
        pthread_barrier_wait(&step);
        dlclose(plugin);
        pthread_barrier_wait(&step);
        pthread_join(worker, NULL);
        if (mine < 0 || theirs < 0 || mine == theirs || !forks()) return 3;
    }
    return dlopen("./plugin.so", RTLD_NOW | RTLD_NOLOAD) != NULL;
}
#endif

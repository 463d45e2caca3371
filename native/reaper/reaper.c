// Runs one program, measures it, and leaves none of its processes behind. For Linux.
//
//   reaper FOLDER PROGRAM [ARGUMENT...]
//
// Java can do none of this: it cannot read what a finished child has used, adopt a process whose
// parent has ended, or act once it has been killed itself. The limits stay in ChildProcess.java.
//
// A byte on standard input ends the program. So does the end of that input, which means that
// hardsat has died, and FOLDER is then removed. Otherwise FOLDER/usage gets one line:
//
//   ERRNO EXIT CPU_MICROSECONDS WALL_MICROSECONDS PEAK_KIB
//
// ERRNO is 0 if the program started. EXIT is its exit code, or 128 and its signal.
#define _GNU_SOURCE
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <poll.h>
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/signalfd.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum { BROKEN = 125, SIGNALLED = 128 };

static long long now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1000000LL + time.tv_nsec / 1000;
}

static long long micros(struct timeval time) { return time.tv_sec * 1000000LL + time.tv_usec; }

// Starts the program in a process group of its own. Sets *error if it could not be.
static pid_t start(char **command, const sigset_t *mask, int *error) {
  int ends[2];
  pid_t child = pipe2(ends, O_CLOEXEC) ? -1 : fork();
  if (child < 0) {
    *error = errno;
    return child;
  }
  if (child == 0) {
    setpgid(0, 0);
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    sigprocmask(SIG_SETMASK, mask, NULL);
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    dup2(open("/dev/null", O_RDONLY | O_CLOEXEC), STDIN_FILENO);
    execvp(command[0], command);
    *error = errno;
    _exit(write(ends[1], error, sizeof *error) < 0 ? BROKEN : 0);
  }
  close(ends[1]);
  if (read(ends[0], error, sizeof *error) <= 0) *error = 0;
  return child;
}

// Reaps the orphans that have ended. The child itself is left, so that its group's id stays its.
static bool has_ended(pid_t child) {
  for (;;) {
    siginfo_t ended = {0};
    if (waitid(P_ALL, 0, &ended, WEXITED | WNOHANG | WNOWAIT) || ended.si_pid == child) return true;
    if (ended.si_pid == 0) return false;
    waitpid(ended.si_pid, NULL, 0);
  }
}

// Waits until the child has ended or must be. Returns whether hardsat is still there.
static bool await(pid_t child, int signals) {
  struct pollfd watched[] = {{STDIN_FILENO, POLLIN, 0}, {signals, POLLIN, 0}};
  while (!has_ended(child)) {
    if (poll(watched, 2, -1) < 0) continue;
    char byte;
    if (watched[0].revents) return read(STDIN_FILENO, &byte, 1) == 1;
    struct signalfd_siginfo signal;
    if (read(signals, &signal, sizeof signal) > 0 && signal.ssi_signo != SIGCHLD) break;
  }
  return true;
}

static pid_t parent_of(pid_t process) {
  char text[512];
  snprintf(text, sizeof text, "/proc/%d/stat", process);
  int file = open(text, O_RDONLY);
  if (file < 0) return 0;
  ssize_t length = read(file, text, sizeof text - 1);
  close(file);
  text[length < 0 ? 0 : length] = 0;
  // The name before it may hold any character.
  const char *rest = strrchr(text, ')');
  pid_t parent;
  return rest && sscanf(rest, ") %*c %d", &parent) == 1 ? parent : 0;
}

// Kills those that left the child's group. Each death hands us the next generation.
static void end_orphans(void) {
  for (pid_t ended; (ended = waitpid(-1, NULL, WNOHANG)) >= 0;) {
    if (ended > 0) continue;
    DIR *processes = opendir("/proc");
    if (!processes) return;
    bool killed = false;
    for (struct dirent *entry; (entry = readdir(processes));) {
      pid_t process = atoi(entry->d_name);
      if (process > 0 && parent_of(process) == getpid()) {
        kill(-process, SIGKILL);
        killed |= kill(process, SIGKILL) == 0;
      }
    }
    closedir(processes);
    if (!killed) return;  // What is left runs as another user.
    waitpid(-1, NULL, 0);
  }
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *place) {
  (void)status, (void)kind, (void)place;
  remove(path);
  return 0;
}

int main(int count, char **words) {
  if (count < 3) return BROKEN;
  // In a session of its own, it outlives a signal to hardsat's whole group.
  setsid();
  prctl(PR_SET_NAME, "hardsat-reaper");
  prctl(PR_SET_CHILD_SUBREAPER, 1);
  sigset_t heard, before;
  sigemptyset(&heard);
  const int numbers[] = {SIGCHLD, SIGTERM, SIGINT, SIGHUP};
  for (size_t i = 0; i < sizeof numbers / sizeof *numbers; i++) sigaddset(&heard, numbers[i]);
  sigprocmask(SIG_BLOCK, &heard, &before);
  int signals = signalfd(-1, &heard, SFD_CLOEXEC);
  if (signals < 0) return BROKEN;

  long long started = now();
  int error = 0, status = 0;
  pid_t child = start(words + 2, &before, &error);
  bool wanted = child < 0 || await(child, signals);
  long long wall = now() - started;
  if (child > 0) {
    kill(-child, SIGKILL);
    kill(child, SIGKILL);
    waitpid(child, &status, 0);
    end_orphans();
  }
  if (!wanted) return nftw(words[1], remove_entry, 16, FTW_DEPTH | FTW_PHYS | FTW_MOUNT) != 0;

  struct rusage used;
  getrusage(RUSAGE_CHILDREN, &used);
  FILE *report = chdir(words[1]) ? NULL : fopen("usage", "w");
  if (!report) return BROKEN;
  fprintf(report, "%d %d %lld %lld %ld\n", error,
          WIFEXITED(status) ? WEXITSTATUS(status) : SIGNALLED + WTERMSIG(status),
          micros(used.ru_utime) + micros(used.ru_stime), wall, used.ru_maxrss);
  return fclose(report) ? BROKEN : 0;
}

#include "tests/cli/process.h"

#include <array>
#include <csignal>

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include "core/io/json.h"
#include "tests/support/samples.h"

namespace roundhouse::test {

Value Finished::json() const {
  return parseJson(out, {});
}

Finished cli(std::vector<std::string> arguments, bool interruptOnProgress) {
  const Scratch scratch;
  arguments.insert(arguments.begin(), ROUNDHOUSE_BIN "/roundhouse-cli");
  std::vector<char*> argv(arguments.size() + 1);
  std::ranges::transform(arguments, argv.begin(), [](std::string& argument) { return argument.data(); });
  std::array<int, 2> ends{};
  if (pipe2(ends.data(), O_CLOEXEC) != 0) return {};
  const std::string out = scratch.write("out", "");
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, out.c_str(), O_WRONLY, 0);
  posix_spawn_file_actions_adddup2(&actions, ends[1], STDERR_FILENO);
  pid_t child = 0;
  const bool started = posix_spawn(&child, argv[0], &actions, nullptr, argv.data(), environ) == 0;
  posix_spawn_file_actions_destroy(&actions);
  close(ends[1]);
  Finished finished;
  std::array<char, 4096> buffer{};
  for (ssize_t count = 0; (count = read(ends[0], buffer.data(), buffer.size())) > 0;) {
    if (interruptOnProgress && finished.err.empty()) kill(child, SIGINT);
    finished.err.append(buffer.data(), count);
  }
  close(ends[0]);
  int status = 0;
  if (started && waitpid(child, &status, 0) == child && WIFEXITED(status)) finished.status = WEXITSTATUS(status);
  finished.out = scratch.read("out");
  return finished;
}

}  // namespace roundhouse::test

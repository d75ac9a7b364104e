#include <atomic>
#include <csignal>
#include <cstdlib>
#include <future>
#include <iostream>

#ifdef __GLIBC__
#include <malloc.h>
#endif

#include "app/cli/arguments.h"

namespace roundhouse::cli {
namespace {

std::atomic<bool> interrupted = false;

/// The first Ctrl+C asks the command to wind up; a second ends the process.
extern "C" void onInterrupt(int signal) {
  interrupted = true;
  std::signal(signal, SIG_DFL);
}

int carryOut(const Command& command, Context& context) {
  std::stop_source stop;
  context.stop = stop.get_token();
  std::signal(SIGINT, onInterrupt);
  std::future<int> status = std::async(std::launch::async, command, std::ref(context));
  while (status.wait_for(std::chrono::milliseconds(20)) != std::future_status::ready) {
    if (interrupted) stop.request_stop();
  }
  try {
    const int code = status.get();
    if (std::cout.flush()) return code;
    std::cerr << "error: the output could not be written\n";
    return kBadInput;
  } catch (const BadInput& bad) {
    context.tell(bad.problems());
    return kBadInput;
  } catch (const Cancelled&) {
    std::cerr << "stopped before there was any result\n";
    return kInterrupted;
  }
}

int runCommandLine(int argc, char** argv) {
  Context context;
  return parseAndRun(argc, argv, context, [&](const Command& command) { return carryOut(command, context); });
}

}  // namespace
}  // namespace roundhouse::cli

int main(int argc, char** argv) {
#ifdef __GLIBC__
  // Otherwise a thread's heap grows by a system call for each page, which is much of a short run.
  mallopt(M_TOP_PAD, 16 << 20);        // NOLINT(concurrency-mt-unsafe)
  mallopt(M_MMAP_THRESHOLD, 4 << 20);  // NOLINT(concurrency-mt-unsafe)
#endif
  try {
    const int status = roundhouse::cli::runCommandLine(argc, argv);
    std::cout.flush();
    std::quick_exit(status);
  } catch (const std::exception& fault) {
    std::cerr << "error: " << fault.what() << '\n';
    return roundhouse::cli::kFailed;
  }
}

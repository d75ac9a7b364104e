#pragma once

#include <QObject>
#include <functional>
#include <list>
#include <mutex>
#include <thread>

#include "core/schema/problem.h"

namespace roundhouse::ui {

/// Does one job at a time off the GUI thread. Starting another stops the last and drops its late result.
/// A job must own everything that it uses.
class Worker : public QObject {
  Q_OBJECT

 public:
  using Task = std::function<void()>;

  /// What a running job has: its stop token, and a way to do something on the GUI thread if it is still wanted.
  struct Link {
    std::stop_token stop;
    std::function<void(Task)> post;
  };

  explicit Worker(QObject* parent = nullptr);
  /// Stops every job and waits for it.
  ~Worker() override;

  /// `done` gets what `work` returns. `failed` gets the problems of a BadInput, and none if the job was stopped.
  template <class Work, class Done>
  void start(Work work, Done done, std::function<void(const Problems&)> failed = {}) {
    launch(
        [work = std::move(work), done = std::move(done)](const Link& link) -> Task {
          return [done, result = std::make_shared<decltype(work(link))>(work(link))] { done(std::move(*result)); };
        },
        std::move(failed));
  }

  /// Asks the job to wind up; whatever it then returns is delivered.
  void stop();
  /// Stops the job and drops its result.
  void cancel();
  bool isBusy() const { return busy_; }

 Q_SIGNALS:
  void busyChanged();
  /// From a job's thread, once for each task in the mailbox.
  void posted();

 private:
  void launch(std::function<Task(const Link&)> job, std::function<void(const Problems&)> failed);
  void setBusy(bool busy);
  void send(Task task);
  void deliver();

  // Tasks do not travel in Qt's own events, whose locks the thread sanitizer cannot see.
  std::mutex mutex_;
  std::list<Task> mailbox_;
  std::list<std::jthread> threads_;
  std::uint64_t current_ = 0;
  bool busy_ = false;
};

}  // namespace roundhouse::ui

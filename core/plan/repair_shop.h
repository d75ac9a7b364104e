#pragma once

#include <algorithm>
#include <cstdint>
#include <deque>
#include <optional>
#include <utility>

#include "core/plan/event_queue.h"

namespace roundhouse {

/// The parts of one simulated unit that are being mended while it runs. Each waits for its spare, then for a repairer,
/// first come first served, and is then worked on. Times count from the start of the present interval.
class RepairShop {
 public:
  RepairShop(std::size_t parts, int repairers) : repairs_(parts), free_(repairers) {}

  bool isEmpty() const { return count_ == 0; }
  bool has(std::size_t part) const { return repairs_[part].stage != Stage::None; }
  double nextTime() const { return ends_.empty() ? EventQueue::kNever : ends_.back().at; }

  void admit(std::size_t part, double at, double wait, double work) {
    ++count_;
    repairs_[part] = {Stage::WaitsForSpare, work};
    wait > 0 ? expect(part, at + wait) : queue(part, at);
  }

  /// Goes on to `nextTime`. Returns the part that is mended then, if one is.
  std::optional<std::size_t> step() {
    const auto [at, part] = ends_.back();
    ends_.pop_back();
    const bool isDone = repairs_[part].stage == Stage::InHand;
    isDone ? release(part, at) : queue(part, at);
    return isDone ? std::optional(part) : std::nullopt;
  }

  /// At whatever stage it is.
  void release(std::size_t part, double at) {
    --count_;
    std::erase_if(ends_, [part](const End& end) { return end.part == part; });
    const Stage stage = std::exchange(repairs_[part].stage, Stage::None);
    if (stage == Stage::WaitsForRepairer) std::erase(waiting_, part);
    if (stage != Stage::InHand) return;
    ++free_;
    if (waiting_.empty()) return;
    queue(waiting_.front(), at);
    waiting_.pop_front();
  }

  void endInterval(double length) {
    for (End& end : ends_) end.at -= length;
  }

  void clear() {
    for (std::size_t part = 0; !isEmpty(); ++part) {
      if (has(part)) release(part, 0);
    }
  }

 private:
  enum class Stage : std::uint8_t { None, WaitsForSpare, WaitsForRepairer, InHand };
  struct Repair {
    Stage stage = Stage::None;
    double work = 0;
  };

  struct End {
    double at = 0;
    std::size_t part = 0;
  };

  void expect(std::size_t part, double at) {
    ends_.insert(std::ranges::find_if(ends_, [at](const End& end) { return end.at <= at; }), {at, part});
  }

  void queue(std::size_t part, double at) {
    const bool begins = free_ > 0;
    repairs_[part].stage = begins ? Stage::InHand : Stage::WaitsForRepairer;
    if (!begins) return waiting_.push_back(part);
    --free_;
    expect(part, at + repairs_[part].work);
  }

  std::vector<Repair> repairs_;
  std::vector<End> ends_;  // Of the waits for spares and the work in hand, the soonest last. They are few.
  std::deque<std::size_t> waiting_;
  int free_;
  int count_ = 0;
};

}  // namespace roundhouse

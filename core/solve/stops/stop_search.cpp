// The opportunistic replacement problem: open a set of stops, each at its cost, and let every track take its shortest
// path through them. Only the stops are branched on, from first to last, so the sets of jobs are never listed.
//
// A label stands for the stops opened so far. For each track it holds the least cost of reaching each node at which
// the track's next job could lie (job_graph.h), with the Lagrangian cost to go from there. The sum of the tracks' least
// values bounds every plan that begins with those stops; the values are kept as reduced costs above that bound.
//
// Pruning. A node whose reduced cost lifts the bound to the ceiling lies on no better plan. And any completion of a
// label B takes one node on each track, from where A could go on in the same way through the same stops; so A
// dominates B if  bound(A) + Σ over tracks of the largest (A's reduced cost - B's) at B's nodes  <= bound(B).

#include "core/solve/stops/stop_search.h"

#include <algorithm>
#include <array>
#include <cassert>
#include <numeric>
#include <unordered_map>

#include "core/solve/stops/job_graph.h"

namespace roundhouse::stops {
namespace {

using Node = JobGraph::Node;

constexpr std::uint32_t kNoOpening = UINT32_MAX;
/// The numbers that one stop's labels may hold: 800 MB.
constexpr std::size_t kMostValues = 100'000'000;
constexpr std::size_t kLabelsBetweenClockChecks = 64;

/// One track of one label: the reduced cost of having its next job at each of a range of nodes. The least is 0.
struct Profile {
  std::uint32_t offset = 0;
  Node first = 0;
  Node count = 0;
  Node best = 0;
};

/// The labels on arriving at one stop.
struct Front {
  std::vector<double> bounds;
  std::vector<std::uint32_t> lastOpenings;
  std::vector<Profile> profiles;  // [label * tracks + track]
  std::vector<double> values;

  std::size_t size() const { return bounds.size(); }
  double valueAt(const Profile& profile, Node node) const {
    return node - profile.first < profile.count ? values[profile.offset + node - profile.first] : kNever;
  }
  void clear() {
    bounds.clear();
    lastOpenings.clear();
    profiles.clear();
    values.clear();
  }
};

/// Finds the kept labels that could dominate a candidate: those that are no dearer than it even at its own favourite
/// nodes. The front's values at each such node are copied into a column, so that a block of labels is summed at once.
class Shortlist {
 public:
  explicit Shortlist(std::size_t tracks) : columns_(tracks), asked_(tracks) {}

  void clear() {
    for (auto& ofTrack : columns_) ofTrack.clear();
    leads_ = {};
  }

  /// Whether `test` holds for any such label of the front, which may only have grown since `clear`.
  template <class Test>
  bool any(const Front& front, std::span<const Profile> candidate, double bound, Test test) {
    if (front.size() == 0) return false;
    const double base = front.bounds.front();
    leads_.fill(front.size(), [&](std::size_t label) { return front.bounds[label] - base; });
    for (std::size_t i = 0; i < candidate.size(); ++i) {
      Column& column = columns_[i][candidate[i].best];
      column.fill(front.size(), [&](std::size_t label) {
        return front.valueAt(front.profiles[label * candidate.size() + i], candidate[i].best);
      });
      asked_[i] = column.blocks.data();
    }
    const auto most = static_cast<float>((bound - base) * (1 + kFloatTolerance) + bound * kChanceTolerance);
    for (std::size_t b = 0; b < leads_.blocks.size(); ++b) {
      Block sums = leads_.blocks[b];
      int hopeful = 1;
      for (std::size_t i = 0; i < asked_.size() && hopeful > 0; ++i) {
        const Block values = asked_[i][b];
        hopeful = 0;
        for (std::size_t j = 0; j < kBlock; ++j) hopeful += (sums[j] += values[j]) <= most ? 1 : 0;
      }
      for (std::size_t j = 0; j < kBlock && hopeful > 0; ++j) {
        if (sums[j] <= most && b * kBlock + j < front.size() && test(b * kBlock + j)) return true;
      }
    }
    return false;
  }

 private:
  static constexpr std::size_t kBlock = 32;
  static constexpr double kFloatTolerance = 1e-4;
  using Block = std::array<float, kBlock>;

  struct Column {
    std::vector<Block> blocks;
    std::size_t size = 0;

    template <class ValueOf>
    void fill(std::size_t count, ValueOf valueOf) {
      for (; size < count; ++size) {
        if (size % kBlock == 0) blocks.emplace_back().fill(std::numeric_limits<float>::infinity());
        blocks.back()[size % kBlock] = static_cast<float>(valueOf(size));
      }
    }
  };

  std::vector<std::unordered_map<Node, Column>> columns_;
  Column leads_;
  std::vector<const Block*> asked_;
};

class StopSearch {
 public:
  StopSearch(const Instance& instance, const CostToGo& costToGo, std::size_t width, double ceiling, Deadline& deadline)
      : instance_(instance),
        costToGo_(costToGo),
        tracks_(instance.tracks.size()),
        width_(width),
        ceiling_(ceiling),
        deadline_(deadline),
        drafts_(tracks_),
        shortlist_(tracks_) {
    for (std::size_t i = 0; i < tracks_; ++i) graphs_.emplace_back(instance, costToGo, i, ceiling - costToGo.bound);
  }

  Pass run() {
    for (std::size_t i = 0; i < tracks_; ++i) {
      drafts_[i] = {};
      drafts_[i].relax(graphs_[i].arcsFromStart(), 0);
    }
    addLabel(costToGo_.bound, kNoOpening);
    keepBest();
    for (std::size_t stop = 0; stop < instance_.stages.size(); ++stop) {
      for (std::size_t label = 0; label < front_.size(); ++label) {
        if (next_.values.size() > kMostValues) {
          lost_ = std::min(lost_, front_.bounds[label]);
          break;
        }
        branch(label, stop);
      }
      const double least = front_.size() > 0 ? front_.bounds.front() : kNever;
      if (!keepBest()) return {.bound = std::min(lost_, least), .reached = stop};
    }
    Incumbent found = front_.size() > 0 ? planWithin(front_.lastOpenings.front()) : Incumbent{};
    const bool settled = lost_ >= found.cost;
    return {std::move(found), settled ? kNever : lost_, instance_.stages.size()};
  }

 private:
  /// A profile while it is being made.
  struct Draft {
    Node first = 0;
    std::vector<double> values;

    void relax(const JobGraph::Arcs& arcs, double base) {
      if (arcs.empty()) return;
      values.resize(std::max<std::size_t>(values.size(), arcs.back().to + 1 - first), kNever);
      for (const JobGraph::Arc& arc : arcs)
        values[arc.to - first] = std::min(values[arc.to - first], base + arc.reducedCost);
    }
  };

  struct Opening {
    std::uint32_t before;
    std::size_t stop;
  };

  /// The label's two children: with the stop closed, and with it open.
  void branch(std::size_t label, std::size_t stop) {
    const Profile* profiles = &front_.profiles[label * tracks_];
    const double stopCost = instance_.stages[stop].stopCost;
    double shared = 0;
    for (const std::vector<double>& shares : costToGo_.multipliers.share) shared += shares[stop];
    const double bound = front_.bounds[label] - std::min(0.0, stopCost - shared);
    for (std::size_t i = 0; i < tracks_; ++i) {
      const Profile& own = profiles[i];
      Draft& draft = drafts_[i];
      draft.first = graphs_[i].firstNodeAt(stop + 1);
      draft.values.assign(std::max(own.first + own.count, draft.first) - draft.first, kNever);
      const Node later = std::max(own.first, draft.first);
      if (later < own.first + own.count)
        std::copy_n(&front_.values[own.offset + later - own.first], own.first + own.count - later,
                    &draft.values[later - draft.first]);
    }
    addLabel(bound, front_.lastOpenings[label]);

    bool wanted = false;
    for (std::size_t i = 0; i < tracks_; ++i) {
      const Profile& own = profiles[i];
      for (Node node = own.first; node < std::min(drafts_[i].first, own.first + own.count); ++node) {
        const double value = front_.valueAt(own, node);
        if (value == kNever) continue;
        // The stop is paid for in full, so the track gets its share back.
        drafts_[i].relax(graphs_[i].arcsFrom(node), value - costToGo_.multipliers.share[i][stop]);
        wanted = true;
      }
    }
    if (wanted && addLabel(bound + stopCost, static_cast<std::uint32_t>(openings_.size())))
      openings_.push_back({front_.lastOpenings[label], stop});
  }

  /// From the drafts, unless it cannot beat the ceiling.
  bool addLabel(double bound, std::uint32_t lastOpening) {
    cheapest_.clear();
    for (const Draft& draft : drafts_) {
      if (draft.values.empty()) return false;
      const double least = std::reduce(draft.values.begin(), draft.values.end(), kNever,
                                       [](double a, double b) { return std::min(a, b); });
      cheapest_.push_back(static_cast<Node>(std::ranges::find(draft.values, least) - draft.values.begin()));
      bound += least;
    }
    if (!(bound < ceiling_)) return false;
    for (std::size_t i = 0; i < tracks_; ++i) {
      const std::vector<double>& values = drafts_[i].values;
      const double least = values[cheapest_[i]];
      const auto promising = [&](double value) { return bound + (value - least) < ceiling_; };
      const auto begin = std::ranges::find_if(values, promising);
      const auto end = std::find_if(values.rbegin(), values.rend(), promising).base();
      next_.profiles.push_back({static_cast<std::uint32_t>(next_.values.size()),
                                drafts_[i].first + static_cast<Node>(begin - values.begin()),
                                static_cast<Node>(end - begin), drafts_[i].first + cheapest_[i]});
      next_.values.resize(next_.values.size() + (end - begin));
      std::transform(begin, end, next_.values.end() - (end - begin),
                     [&](double value) { return promising(value) ? value - least : kNever; });
    }
    next_.bounds.push_back(bound);
    next_.lastOpenings.push_back(lastOpening);
    return true;
  }

  /// Whether a label that is kept is no dearer than this candidate, wherever each track has its next job.
  bool dominates(std::size_t kept, std::size_t candidate) const {
    const Profile* mine = &front_.profiles[kept * tracks_];
    const Profile* theirs = &next_.profiles[candidate * tracks_];
    const double lead = next_.bounds[candidate] * (1 + kChanceTolerance) - front_.bounds[kept];
    for (std::size_t i = 0; i < tracks_; ++i) {
      if (theirs[i].first < mine[i].first || theirs[i].first + theirs[i].count > mine[i].first + mine[i].count)
        return false;
    }
    double behind = 0;
    for (std::size_t i = 0; i < tracks_ && behind <= lead; ++i) {
      const double* own = &front_.values[mine[i].offset + theirs[i].first - mine[i].first];
      const double* other = &next_.values[theirs[i].offset];
      double worst = 0;
      for (Node n = 0; n < theirs[i].count; ++n) {
        if (own[n] > other[n] + worst) worst = own[n] - other[n];
      }
      behind += worst;
    }
    return behind <= lead;
  }

  /// Makes the best of the candidates the front, in order of their bounds. Returns false if time has run out.
  bool keepBest() {
    std::vector<std::uint32_t> order(next_.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::uint32_t label) { return next_.bounds[label]; });
    front_.clear();
    shortlist_.clear();
    std::size_t seen = 0;
    for (const std::uint32_t candidate : order) {
      if (++seen % kLabelsBetweenClockChecks == 0 && deadline_.tick()) return false;
      if (front_.size() == width_ && next_.bounds[candidate] >= lost_) break;
      const auto profiles = std::span(next_.profiles).subspan(candidate * tracks_, tracks_);
      if (shortlist_.any(front_, profiles, next_.bounds[candidate],
                         [&](std::size_t kept) { return dominates(kept, candidate); }))
        continue;
      if (front_.size() == width_) {
        lost_ = next_.bounds[candidate];
        break;
      }
      front_.bounds.push_back(next_.bounds[candidate]);
      front_.lastOpenings.push_back(next_.lastOpenings[candidate]);
      for (const Profile& profile : profiles) {
        front_.profiles.emplace_back(profile).offset = static_cast<std::uint32_t>(front_.values.size());
        const auto values = std::span(next_.values).subspan(profile.offset, profile.count);
        front_.values.insert(front_.values.end(), values.begin(), values.end());
      }
    }
    next_.clear();
    return true;
  }

  /// Each track's shortest path through the stops that were opened.
  Incumbent planWithin(std::uint32_t lastOpening) const {
    Multipliers closed = Multipliers::none(instance_);
    for (std::vector<double>& shares : closed.share) {
      std::ranges::fill(shares, kClosed);
      for (std::uint32_t at = lastOpening; at != kNoOpening; at = openings_[at].before) shares[openings_[at].stop] = 0;
    }
    Incumbent found{CostToGo(instance_, std::move(closed)).cheapestPath(instance_)};
    found.cost = instance_.costOf(found.path);
    assert(found.cost <= front_.bounds.front() + kSumTolerance * (1 + found.cost));
    return found;
  }

  /// A share that no track would pay.
  static constexpr double kClosed = 1e200;
  static constexpr double kSumTolerance = 1e-6;

  const Instance& instance_;
  const CostToGo& costToGo_;
  std::size_t tracks_;
  std::size_t width_;
  double ceiling_;
  Deadline& deadline_;
  std::vector<JobGraph> graphs_;
  std::vector<Draft> drafts_;
  Shortlist shortlist_;
  std::vector<Node> cheapest_;
  std::vector<Opening> openings_;
  Front front_;
  Front next_;
  double lost_ = kNever;  // The least bound of the labels that were given up.
};

}  // namespace

Pass searchStops(const Instance& instance, const CostToGo& costToGo, std::size_t width, double toBeat,
                 Deadline& deadline) {
  const double ceiling = instance.ceilingBelow(toBeat);
  if (!(costToGo.bound < ceiling)) return {.bound = kNever};
  return StopSearch(instance, costToGo, width, ceiling, deadline).run();
}

}  // namespace roundhouse::stops

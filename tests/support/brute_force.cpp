#include "tests/support/brute_force.h"

#include <set>

#include "core/life/economics.h"

namespace roundhouse::test {
namespace {

constexpr double kNone = std::numeric_limits<double>::infinity();

bool works(const Block& block, unsigned up, const Project& project) {
  if (const auto* id = std::get_if<std::string>(&block.form)) {
    const Diagram* diagram = project.diagram(*id);
    return diagram ? works(diagram->block, up, project)
                   : (up >> static_cast<unsigned>(indexById(project.components, *id)) & 1U) != 0;
  }
  if (const auto* graph = std::get_if<Graph>(&block.form)) {
    std::vector<Node> nodes = graph->nodes;
    std::erase_if(nodes, [&](const Node& node) { return node.block && !works(*node.block, up, project); });
    nodes.push_back({.id = "out"});
    std::set<std::string> reached{"in"};
    for (std::size_t size = 0; size != reached.size();) {
      size = reached.size();
      for (const Node& node : nodes) {
        const auto feeds = [&](const Edge& edge) { return edge.to == node.id && reached.contains(edge.from); };
        if (std::ranges::count_if(graph->edges, feeds) >= node.need) reached.insert(node.id);
      }
    }
    return reached.contains("out");
  }
  const std::vector<const Block*> children = childrenOf(block);
  const auto working = std::ranges::count_if(children, [&](const Block* child) { return works(*child, up, project); });
  if (const auto* vote = std::get_if<Vote>(&block.form)) return working >= vote->need;
  return std::holds_alternative<Series>(block.form) ? working == std::ssize(children) : working > 0;
}

class PlanLister {
 public:
  PlanLister(const Project& project, const StopsStudy& study, const std::vector<Decision>& pins)
      : study_(study),
        pins_(pins),
        points_(study.stops()),
        truth_(truthTable(project)),
        measure_(project, {.measure = study.measure, .mission = study.mission, .conditions = study.conditions}) {
    points_.push_back(study.horizon);
    for (const Component& component : project.components) {
      if (study.minimise != Minimise::TotalCost) break;
      const Economics& own =
          economics_.emplace_back(project, component, nullptr, component.failurePolicy(), study.horizon);
      lastWorked_.push_back({FittedPart::fittedIn(component, project)});
      // Wear can be negative, though not by more than a failure's cost in these cases.
      mostRefund_ += component.maxAge ? own.failureCost() : 0;
      startingWear += own.wear(component.age);
      rate_ = project.downtimeCostPerHour;
    }
  }

  void choose(std::size_t stop, std::vector<FittedPart> parts, std::size_t next, std::vector<double> hours,
              double cost) {
    if (cost - mostRefund_ >= best) return;
    if (stop + 1 == points_.size()) {
      for (std::size_t i = 0; i < economics_.size(); ++i) cost += economics_[i].wear(parts[i].age);
      best = std::min(best, cost);
      return;
    }
    const StopClass* stopClass = study_.classAt(points_[stop]);
    if (next == parts.size()) {
      if (stopClass && stopClass->hours && shortestByListing(hours, study_.crews) > *stopClass->hours) return;
      for (std::size_t i = 0; i < economics_.size(); ++i) {
        const auto by = [&](std::size_t k) {
          return economics_[i].failures(lastWorked_[i].part, points_[k] - points_[lastWorked_[i].stop], study_.horizon);
        };
        cost += economics_[i].failureCost() * (by(stop + 1) - (stop == lastWorked_[i].stop ? 0 : by(stop)));
      }
      if (travel(parts, points_[stop + 1] - points_[stop]))
        choose(stop + 1, parts, 0, {}, cost + (hours.empty() ? 0 : study_.stopCost));
      return;
    }
    const FittedPart before = parts[next];
    const auto pin = std::ranges::find_if(
        pins_, [&](const Decision& own) { return own.at == points_[stop] && own.component == before.component->id; });
    if (pin == pins_.end() || pin->forbidden) choose(stop, parts, next + 1, hours, cost);
    if (stopClass && !stopClass->allows(before.component->id)) return;
    hours.push_back(0);
    for (const Job& job : jobsFor(*before.component)) {
      if (!before.takes(job) || (job.spare && job.spare->stock == used_[job.spare])) continue;
      if (pin != pins_.end() && (pin->forbidden ? job.kind == pin->kind : job.kind != pin->kind || job.spare)) continue;
      parts[next] = before.after(job);
      hours.back() = job.hours;
      ++used_[job.spare];
      const std::vector<Worked> worked = lastWorked_;
      if (!lastWorked_.empty()) lastWorked_[next] = {parts[next], stop};
      choose(stop, parts, next + 1, hours, cost + job.cost + rate_ * job.hours);
      lastWorked_ = worked;
      --used_[job.spare];
    }
  }

  double best = kNone;
  double startingWear = 0;

 private:
  struct Worked {
    FittedPart part;
    std::size_t stop = 0;
  };

  bool travel(std::vector<FittedPart>& parts, double run) const {
    std::vector<double> reliabilities;
    for (FittedPart& part : parts) {
      reliabilities.push_back(measure_.after(part, run).works);
      part = measure_.aged(part, run);
      if (reliabilities.back() < part.component->minReliability.value_or(0) ||
          part.age > part.component->maxAge.value_or(kNone))
        return false;
    }
    return !study_.target || reliabilityByListing(truth_, reliabilities) >= *study_.target;
  }

  const StopsStudy& study_;
  const std::vector<Decision>& pins_;
  std::vector<double> points_;
  std::vector<bool> truth_;
  ReliabilityMeasure measure_;
  std::map<const Spare*, int> used_;
  std::vector<Economics> economics_;
  std::vector<Worked> lastWorked_;
  double mostRefund_ = 0;
  double rate_ = 0;
};

}  // namespace

std::vector<bool> truthTable(const Project& project) {
  const Block top = project.systemBlock();
  std::vector<bool> truth(1U << project.components.size());
  for (unsigned up = 0; up < truth.size(); ++up) truth[up] = works(top, up, project);
  return truth;
}

double reliabilityByListing(const std::vector<bool>& truth, const std::vector<double>& reliabilities) {
  double total = 0;
  for (unsigned up = 0; up < truth.size(); ++up) {
    double chance = truth[up] ? 1 : 0;
    for (unsigned i = 0; i < reliabilities.size(); ++i)
      chance *= (up >> i & 1U) != 0 ? reliabilities[i] : 1 - reliabilities[i];
    total += chance;
  }
  return total;
}

double shortestByListing(const std::vector<double>& hours, int crews) {
  double best = kNone;
  for (int code = 0; code < std::pow(crews, hours.size()); ++code) {
    std::vector<double> loads(crews);
    int rest = code;
    for (const double job : hours) {
      loads[rest % crews] += job;
      rest /= crews;
    }
    best = std::min(best, std::ranges::max(loads));
  }
  return best;
}

double cheapestByListing(const Project& project, const StopsStudy& study, const std::vector<Decision>& pins) {
  PlanLister lister(project, study, pins);
  lister.choose(0, FittedPart::allFittedIn(project), 0, {}, 0);
  return lister.best - lister.startingWear;
}

}  // namespace roundhouse::test

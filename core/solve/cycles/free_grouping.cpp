// Grouping without margins: any part may be serviced, replaced or left alone at any stop, so long as none falls below
// its threshold. A beam search decides job by job, and values each choice by letting the rule finish the plan (a
// rollout algorithm), so it never ends worse than the rule. A local search then moves, drops and changes single jobs
// and shifts whole stops, as a planner would by hand. Both are heuristics, and give no bound.

#include "core/solve/cycles/free_grouping.h"

#include <algorithm>

#include "core/numeric/parallel.h"

namespace roundhouse {
namespace {

// Shares of the study's trials: a rollout is half a trial's work, and an evaluation that of several.
constexpr double kRolloutsInTrial = 0.5;
constexpr double kEvaluationsInTrial = 0.1;
/// The local search's share is that of a system of this many parts, and shrinks for larger ones.
constexpr double kUsualParts = 5;
constexpr double kWidestBeam = 1000;
/// How many stops either way a job may move in one step.
constexpr std::size_t kStopsInReach = 3;
/// The steps by which a whole stop is moved, as shares of the horizon.
constexpr std::array kShifts{0.01, -0.01, 0.001, -0.001};
constexpr double kLeastImprovement = 1e-9;

class RolloutSearch {
 public:
  RolloutSearch(const GroupingRule& rule, const std::vector<double>& margins, const Project& project)
      : rule_(rule), margins_(margins), project_(project) {}

  Actions run(double rollouts, const Deadline& deadline) {
    const GroupingRule::Run byRule = rule_.follow(margins_);
    const auto width = static_cast<std::size_t>(
        std::clamp(rollouts / (2.0 * std::max(byRule.stops, 1) * static_cast<double>(rule_.size())), 1.0, kWidestBeam));
    best_ = {rule_.start(), rule_.size(), rule_.loss(byRule)};
    for (std::vector<Node> beam{best_}; !beam.empty() && !deadline.expired();) {
      std::vector<Node> children;
      for (Node& node : beam) branch(std::move(node), children);
      std::ranges::stable_sort(children, {}, &Node::loss);
      if (children.size() > width)
        children.erase(children.begin() + static_cast<std::ptrdiff_t>(width), children.end());
      if (!children.empty() && children.front().loss < best_.loss) best_ = children.front();
      beam = std::move(children);
    }
    Actions actions;
    for (std::size_t step = best_.lastStep; step != kNoStep; step = steps_[step].before)
      actions.push_back(Job{steps_[step].kind}.on(project_.components[steps_[step].part], steps_[step].at));
    std::ranges::reverse(actions);
    rule_.finish(best_.run, best_.next, margins_, &actions);
    return actions;
  }

 private:
  static constexpr std::size_t kNoStep = SIZE_MAX;
  struct Step {
    std::size_t before;
    std::size_t part;
    ActionKind kind;
    double at;
  };
  struct Node {
    GroupingRule::Run run;
    std::size_t next = 0;  // The part to decide on.
    double loss = 0;       // If the rule takes over from here.
    std::size_t lastStep = kNoStep;
  };

  void branch(Node node, std::vector<Node>& children) {
    if (node.next == rule_.size()) {
      if (!rule_.advance(node.run)) return;
      node.next = 0;
    }
    const std::size_t part = node.next++;
    const std::optional<ActionKind> byRule = rule_.isWithin(node.run, part, margins_[part])
                                                 ? std::optional(node.run.members[part].cycle.nextAction())
                                                 : std::nullopt;
    for (const std::optional<ActionKind> kind :
         {std::optional<ActionKind>(), {ActionKind::Service}, {ActionKind::Replace}}) {
      if (kind ? kind == ActionKind::Service && !rule_.mayService(node.run, part) : rule_.isWithin(node.run, part, 0))
        continue;
      Node& child = children.emplace_back(node);
      if (kind) {
        rule_.act(child.run, part, *kind);
        steps_.push_back({std::exchange(child.lastStep, steps_.size()), part, *kind, child.run.now});
      }
      if (kind != byRule) child.loss = rule_.loss(rule_.finish(child.run, child.next, margins_));
    }
  }

  const GroupingRule& rule_;
  const std::vector<double>& margins_;
  const Project& project_;
  std::vector<Step> steps_;
  Node best_;
};

class LocalSearch {
 public:
  LocalSearch(const Evaluator& evaluator, Objective objective, Actions start, double evaluations,
              const Deadline& deadline)
      : evaluator_(evaluator),
        objective_(objective),
        actions_(std::move(start)),
        loss_(lossOf(evaluator.evaluateAlone(0, UnitPlan::of(actions_)), objective)),
        left_(evaluations),
        deadline_(deadline) {}

  std::pair<double, Actions> run() {
    for (double before = HUGE_VAL; loss_ < before;) {
      before = loss_;
      for (std::size_t job = 0; job < actions_.size(); ++job) changeJob(job);
      for (const double stop : stops()) shiftStop(stop);
    }
    return {loss_, std::move(actions_)};
  }

 private:
  std::vector<double> stops() const {
    std::vector<double> points;
    for (const Action& action : actions_) {
      if (points.empty() || points.back() != action.at) points.push_back(action.at);
    }
    return points;
  }

  bool hasTime() const { return left_ > 0 && !deadline_.expired(); }

  bool adopt(Actions tried) {
    --left_;
    const Evaluation evaluation = evaluator_.evaluateAlone(0, UnitPlan::of(tried));
    const double loss = lossOf(evaluation, objective_);
    if (!evaluation.keepsEveryLimit() || loss >= loss_ * (1 - kLeastImprovement)) return false;
    std::tie(actions_, loss_) = std::pair(std::move(tried), loss);
    return true;
  }

  void changeJob(std::size_t job) {
    if (!hasTime()) return;
    const Action action = actions_[job];
    const Actions others = withoutAction(actions_, job);
    const Component& component = *findById(evaluator_.project().components, action.component);
    const Job other{action.kind == ActionKind::Service ? ActionKind::Replace : ActionKind::Service};
    if (adopt(others) || (component.service && adopt(withAction(others, other.on(component, action.at))))) return;
    const std::vector<double> points = stops();
    const auto here = static_cast<std::size_t>(std::ranges::lower_bound(points, action.at) - points.begin());
    for (std::size_t k = here - std::min(here, kStopsInReach); k <= here + kStopsInReach && k < points.size(); ++k) {
      if (k != here && adopt(withAction(others, Job{action.kind}.on(component, points[k])))) return;
    }
  }

  void shiftStop(double at) {
    const double horizon = evaluator_.setting().horizon;
    for (const double share : kShifts) {
      for (double to = at + share * horizon; hasTime() && to > 0 && to < horizon; to += share * horizon) {
        Actions tried = actions_;
        for (Action& action : tried) action.at = action.at == at ? to : action.at;
        const bool clashes =
            std::ranges::any_of(actions_, [&](const Action& action) { return samePoint(action.at, to); });
        if (clashes || !std::ranges::is_sorted(tried, {}, &Action::at) || !adopt(std::move(tried))) break;
        at = to;
      }
    }
  }

  const Evaluator& evaluator_;
  Objective objective_;
  Actions actions_;
  double loss_;
  double left_;
  const Deadline& deadline_;
};

}  // namespace

double lossOf(const Evaluation& evaluation, Objective objective) {
  if (objective == Objective::Cost) return evaluation.ledger.cash();
  double hours = evaluation.ledger.failureHours;
  for (const CostedVisit& visit : evaluation.unit(0).visits) hours += visit.hours;
  return hours;
}

Plan searchFreely(const GroupingRule& rule, const std::vector<double>& margins, const Evaluator& patched,
                  Objective objective, int trials, const Deadline& deadline) {
  const double evaluations =
      kEvaluationsInTrial * trials * std::min(1.0, kUsualParts / static_cast<double>(rule.size()));
  std::array<std::pair<double, Actions>, 2> found;
  parallelFor(found.size(), [&](std::size_t start) {
    Actions actions;
    if (start == 0) rule.follow(margins, &actions);
    if (start == 1) actions = RolloutSearch(rule, margins, patched.project()).run(kRolloutsInTrial * trials, deadline);
    found[start] = LocalSearch(patched, objective, std::move(actions), evaluations, deadline).run();
  });
  return Plan::of(std::move(found[found[1].first < found[0].first ? 1 : 0].second));
}

}  // namespace roundhouse

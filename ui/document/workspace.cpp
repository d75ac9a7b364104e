#include "ui/document/workspace.h"

#include "core/edit/design_from_diagram.h"
#include "core/edit/issue.h"
#include "core/edit/new_study.h"
#include "core/model/items.h"
#include "core/model/validation.h"
#include "core/report/comparison.h"
#include "core/system/analysis.h"

namespace roundhouse::ui {
namespace {

/// The id that an item has after an edit that may have renamed or removed it.
std::string successor(const Project& before, const Project& now, Area area, const std::string& id) {
  if (itemIndex(now, area, id) >= 0) return id;
  const int index = itemIndex(before, area, id);
  return index >= 0 && itemCount(now, area) == itemCount(before, area) ? itemId(now, area, index) : std::string();
}

}  // namespace

Workspace::Workspace(QObject* parent)
    : QObject(parent),
      plan_(document_, true),
      baseline_(document_, false),
      findings_{{{document_, plan_, Look::Review},
                 {document_, plan_, Look::Scenarios},
                 {document_, plan_, Look::Limits},
                 {document_, plan_, Look::Sweep},
                 {document_, plan_, Look::Uncertainty},
                 {document_, plan_, Look::Simulation}}},
      before_(document_.snapshot()) {
  connect(&document_, &Document::changed, this, &Workspace::keepIdsValid);
  connect(&document_, &Document::replaced, this, [this] {
    chosen_.clear();
    before_ = document_.snapshot();
    select({.area = Area::Project});
  });
}

void Workspace::keepIdsValid() {
  const auto before = std::exchange(before_, document_.snapshot());
  Place place = selection_;
  if (place.area == Area::Diagram) {
    if (place.id != kSystemDiagram && !project().diagram(place.id)) place = {.area = Area::Project};
  } else if (!place.id.empty()) {
    place.id = successor(*before, project(), place.area == Area::Visit ? Area::Unit : place.area, place.id);
  }
  if (!plan_.study()) {
    const std::string id = successor(*before, project(), Area::Study, chosen_);
    chooseStudy(id.empty() && !project().studies.empty() ? project().studies.front().id : id);
  } else if (before->studies.size() != project().studies.size() && !baseline_.study()) {
    baseline_.setStudy(baselineFor(project(), chosen_));
  }
  if (place.area == Area::Study) place.id = chosen_;
  select(place.id.empty() ? Place{.area = Area::Project} : place);
}

void Workspace::chooseStudy(const std::string& id) {
  chosen_ = id;
  plan_.setStudy(id);
  baseline_.setStudy(baselineFor(project(), id));
}

void Workspace::addStudy(std::string_view method) {
  adopt(newStudy(project(), method, document_.words()));
}

void Workspace::startDesign(std::optional<double> usage) {
  if (!usage) usage = project().analysis.value_or(AnalysisOptions()).at;
  if (!usage) usage = usualUsageIn(interestingSpan({project(), compileForAnalysis(project()), nullptr}));
  adopt(designFromDiagram(project(), std::string(kSystemDiagram), *usage, document_.words()));
  Q_EMIT visitRequested(plan_.study()->place().inside("subsystems"));
}

void Workspace::adopt(const Study& study) {
  document_.edit(tx("Add a study"), [&](Project& project) { project.studies.push_back(study); });
  chooseStudy(study.id);
  select(study.place());
}

void Workspace::run() {
  Q_EMIT aboutToRun();
  // The window may have been open since yesterday, and any edit catches up with that.
  document_.edit(tx("Move on to today"), [](Project&) {});
  plan_.run();
  if (!baseline_.result() || baseline_.isStale()) baseline_.run();
}

void Workspace::stop() {
  plan_.stop();
  for (FindingsRunner& runner : findings_) runner.stop();
}

void Workspace::editStudy(const QString& text, const std::function<void(Study&)>& change) {
  if (plan_.study())
    document_.edit(text, [&](Project& project) { change(*findById(project.studies, plan_.studyId())); });
}

void Workspace::releasePins() {
  editStudy(tx("Release all pins"), roundhouse::releasePins);
}

void Workspace::select(const Place& place) {
  if (std::exchange(selection_, place) != place) Q_EMIT selectionChanged();
}

Problems Workspace::problems() const {
  Problems all = concerning(document_.problems(), plan_.studyId());
  Problems more = plan_.refusal();
  if (const auto result = plan_.result(); result && !plan_.isStale()) {
    append(more, atLeast(Severity::Error, result->reasons));
    append(more, result->warnings);
  }
  std::erase_if(more, [&](const Problem& problem) { return std::ranges::count(all, problem) > 0; });
  append(all, more);
  std::ranges::stable_sort(all, std::greater(), &Problem::severity);
  return all;
}

Problem byName(Problem problem, const Project& project) {
  Place& place = problem.place;
  if (const Component* component = place.area == Area::Component ? findById(project.components, place.id) : nullptr)
    place.id = component->label();
  if (const Part* part = place.area == Area::Part ? findById(project.parts, place.id) : nullptr)
    place.id = part->label();
  if (const Study* study = place.area == Area::Study ? findById(project.studies, place.id) : nullptr)
    place.id = study->label();
  if (const Task* task = place.area == Area::Task ? findById(project.tasks, place.id) : nullptr)
    place.id = task->label();
  // So is the key, where it is one of the item's own fields.
  const bool listed = place.area == Area::Part || place.area == Area::Component || place.area == Area::Unit ||
                      place.area == Area::Scenario || place.area == Area::Task || place.area == Area::Type ||
                      place.area == Area::Cause || place.area == Area::OpenWork;
  if (const Field* field = listed ? schemaOfItems(place.area).field(place.key) : nullptr;
      field && !field->label.empty())
    place.key = Words().text(field->label);
  return problem;
}

}  // namespace roundhouse::ui

#include "ui/shell/subject.h"

#include "core/drawing/graph_form.h"
#include "core/edit/statements.h"
#include "core/edit/visit_edits.h"
#include "core/history/unit_state.h"
#include "core/model/editing.h"
#include "core/model/items.h"
#include "core/report/depot/visit_facts.h"
#include "ui/fleet/day_gantt.h"

namespace roundhouse::ui {
namespace {

const Schema& voteSchema() {
  static const Schema schema{
      .fields = {field("need", &Node::need, say("Needs"),
                       say("How many of the wires into it must get through. With 1 it is a plain junction."))
                     .from(1)
                     .upTo(1e6)
                     .required()}};
  return schema;
}

const Schema& standbySchema() {
  static const Schema schema{
      .fields = {
          field("active", &Standby::active, say("Running"), say("The parts that run from the start, in parallel."))
              .naming(Refers::Component),
          field("spares", &Standby::spares, say("Spares"), say("They take over one at a time."))
              .naming(Refers::Component),
          field("switch", &Standby::switchReliability, say("Switch"),
                say("The chance that the changeover to the spares works."))
              .probability()
              .required(),
          field("dormant", &Standby::dormant, say("Ageing while waiting"),
                say("How fast a waiting spare ages, as a share of the running pace: 0 for a cold spare, 100% for a hot "
                    "one."))
              .share(),
          field("clock", &Standby::clock, say("Bathtub clock"),
                say("Whether a spare's bathtub follows the mission's time, or starts when the spare does."))
              .required()
              .advanced()}};
  return schema;
}

const Schema& diagramSchema() {
  static const Schema schema{
      .fields = {
          field("name", &Diagram::name, say("Name"), say("What the sub-diagram's block is called.")).required()}};
  return schema;
}

std::optional<Subject> nodeAt(const Place& place, const Project& project) {
  const Graph graph = drawnDiagram(project, place.id);
  const Node* node = findById(graph.nodes, place.key);
  if (!node) return std::nullopt;
  const auto own = [place](Project& in) -> Node& { return *findById(editableDiagram(in, place.id).nodes, place.key); };
  if (const auto* standby = node->block ? std::get_if<Standby>(&node->block->form) : nullptr) {
    return Subject{tx("Standby group"), tx("Click a member in the list of blocks to edit its life."), &standbySchema(),
                   encodeFields(standbySchema().fields, standby, {}), [own](Project& in, const Value& value) {
                     auto& group = std::get<Standby>(own(in).block.value().form);
                     group = {.extra = group.extra};
                     decodeFields(standbySchema().fields, &group, value);
                   }};
  }
  return Subject{node->need > 1 ? tx("Vote")
                 : node->block  ? tx("Block")
                                : tx("Junction"),
                 {},
                 &voteSchema(),
                 Record{{"need", node->need}},
                 [own](Project& in, const Value& value) { own(in).need = decode<int>(value["need"]); }};
}

std::optional<Subject> visitAt(const Place& place, const Result& timetable) {
  const int unit = indexById(timetable.project->fleet, place.id);
  const int index = unit < 0 ? -1 : indexById(timetable.evaluation->unit(unit).visits, place.key);
  if (index < 0) return std::nullopt;
  const CostedVisit& visit = timetable.evaluation->unit(unit).visits[index];
  const Words words(timetable.project->usageUnit, timetable.project->currency);
  QStringList facts;
  for (const Message& fact : factsOfVisit(timetable, unit, index)) facts << words(fact);
  facts.insert(facts.size() - 1, QString());
  return Subject{qt(place.id) + " · " + dayTitle(timetable.depot->start + visit.day, words), facts.join('\n'),
                 &VisitDetail::schema(), encode(detailOf(timetable, unit, visit)),
                 [id = timetable.studyId](Project& in, const Value& value) {
                   Study& study = *findById(in.studies, id);
                   const auto detail = decode<VisitDetail>(value);
                   if (!detail.person.empty() && !findById(std::get<FleetStudy>(study.method).people, detail.person))
                     throw BadInput(error("unknown_id", {}, say("Name one of the depot's people")));
                   storeDetail(study.whatIf, detail);
                 }};
}

}  // namespace

Subject Subject::at(const Place& place, const Project& project, const Result* timetable) {
  if (place.area == Area::Visit) {
    const bool isThere = timetable && timetable->depot && findById(project.studies, timetable->studyId);
    if (auto visit = isThere ? visitAt(place, *timetable) : std::nullopt) return *visit;
    return at({Area::Unit, place.id}, project, timetable);
  }
  if (place.area == Area::Diagram) {
    if (auto node = place.key.empty() ? std::nullopt : nodeAt(place, project)) return *node;
    if (place.id != kSystemDiagram && project.diagram(place.id)) {
      return {tx("Sub-diagram"), tx("Double-click its block to open it."), &diagramSchema(), Record{{"name", place.id}},
              [name = place.id](Project& in, const Value& value) { renameDiagram(in, name, value["name"].text()); }};
    }
  }
  const bool listed = place.area == Area::Part || place.area == Area::Component || place.area == Area::Conditions ||
                      place.area == Area::Study || place.area == Area::Unit || place.area == Area::Scenario ||
                      place.area == Area::Task || place.area == Area::Type || place.area == Area::Cause ||
                      place.area == Area::OpenWork;
  const int index = listed ? itemIndex(project, place.area, place.id) : -1;
  if (index < 0) return {tx("Project"), {}, &Project::schema(), settingsValue(project), storeSettings};
  Subject subject{Words()(schemaOfItems(place.area).label),
                  {},
                  &schemaOfItems(place.area),
                  itemValue(project, place.area, index),
                  [area = place.area, index](Project& in, const Value& value) { storeItem(in, area, index, value); }};
  if (place.area == Area::Unit) {
    subject.value = encode(lastKnownState(Events(project), index));
    subject.store = [index](Project& in, const Value& value) { storeUnit(in, index, value); };
  }
  if (place.area == Area::Study) subject.title = Words()(project.studies[index].methodSchema().label);
  if (place.area == Area::Part)
    subject.about = tx("Components that take this part: %1",
                       static_cast<std::size_t>(std::ranges::count(project.components, place.id, &Component::part)));
  return subject;
}

}  // namespace roundhouse::ui

#include "ui/report/fleet_pages.h"

#include "core/report/depot/timetable.h"
#include "core/report/plan_tables.h"
#include "ui/common/theme.h"
#include "ui/fleet/fleet_gantt.h"
#include "ui/plots/qcp.h"
#include "ui/report/page_figures.h"

namespace roundhouse::ui {
namespace {

constexpr std::size_t kMostSheets = 2000;
constexpr double kSheetLine = 21;

std::pair<int, int> daysInScope(const Result& result) {
  const fleet::Depot& plan = *result.depot;
  const int last = plan.start + plan.study.days - 1;
  const int from = std::clamp(result.scope.from, plan.start, last);
  return {from, std::clamp(result.scope.to, from, last)};
}

void drawElided(QPainter& painter, const QRectF& box, const QString& text, Qt::Alignment alignment = Qt::AlignLeft) {
  painter.drawText(box, static_cast<int>(alignment | Qt::AlignVCenter) | Qt::TextSingleLine,
                   QFontMetricsF(painter.font()).elidedText(text, Qt::ElideRight, box.width()));
}

void addTickLine(Pages& pages, const QString& job, const QString& detail, const QString& hours) {
  pages.block(kSheetLine, [=](QCPPainter& painter, const QRectF& box) {
    const double width = box.width();
    painter.setPen(QPen(Theme::onPaper().grid, 0.7));
    painter.drawLine(box.bottomLeft(), box.bottomRight());
    painter.setPen(QPen(Theme::onPaper().ink, 0.8));
    painter.drawRect(QRectF(6, box.center().y() - 5.5, 11, 11));
    drawElided(painter, {26, box.top(), 0.45 * width, box.height()}, job);
    drawElided(painter, {0.5 * width, box.top(), 0.38 * width, box.height()}, detail);
    drawElided(painter, {0.89 * width, box.top(), 0.1 * width, box.height()}, hours, Qt::AlignRight);
  });
}

/// What the task includes, and the equipment that it needs.
Message notesOn(const Project& project, const Task& task) {
  std::vector<std::string> included;
  std::vector<std::string> needs;
  for (const Task* covered : coveredBy(task, project.tasks)) {
    if (covered != &task) included.push_back(covered->label());
    needs.insert(needs.end(), covered->needs.begin(), covered->needs.end());
  }
  std::vector<Message> notes;
  if (!included.empty()) notes.push_back(say("With %1", nameList(included)));
  if (!needs.empty()) notes.push_back(say("%1: %2", say("Needs"), nameList(needs)));
  return verbatim(notes);
}

void addJobSheet(Pages& pages, const Result& result, const FleetUnit& unit, const CostedVisit& visit,
                 const FleetStudy& study) {
  const Words& words = pages.words();
  const Project& project = *result.project;
  pages.need(std::min(
      pages.height(),
      kSheetLine * static_cast<double>(visit.tasks.size() + visit.renewals.size() + visit.actions.size() + 2) + 38));
  pages.block(kSheetLine + 3, [title = words(describeVisit(result, &unit - project.fleet.data(), visit))](
                                  QCPPainter& painter, const QRectF& box) {
    painter.fillRect(box, Theme::onPaper().shade(0));
    painter.setFont(Pages::font(12, true));
    drawElided(painter, box.adjusted(6, 0, -6, 0), title);
  });
  addTickLine(pages, study.every ? tx("The stop's own work") : tx("Bring it in"),
              words(say("Odometer about %1", asUsage(std::round(result.depot->runningOf(unit).odometerOn(visit.day))))),
              words(asHours(study.stopHours)));
  for (const std::string& id : visit.tasks) {
    const Task& task = *findById(project.tasks, id);
    addTickLine(pages, qt(task.label()), words(notesOn(project, task)), words(asHours(task.hours)));
  }
  Actions jobs = visit.renewals;
  jobs.insert(jobs.end(), visit.actions.begin(), visit.actions.end());
  for (const FailedPart& part : failedPartsOf(result, &unit - project.fleet.data())) {
    if (part.mendedOn.value_or(visit.day) >= visit.day) pages.paragraph(words(say("%1.", describe(result, part))));
  }
  for (const Action& action : jobs) {
    const Component& component = *findById(project.components, action.component);
    addTickLine(
        pages, words(component.name.empty() ? verbatim(component.id) : say("%1 (%2)", component.name, component.id)),
        words(describe(action)), action.withTask ? QString() : words(asHours(jobFor(component, action).value().hours)));
  }
  pages.block(
      34, [labels = QStringList{tx("Date"), tx("Odometer"), tx("Done by")}](QCPPainter& painter, const QRectF& box) {
        painter.setPen(QPen(Theme::onPaper().faint, 0.7));
        for (int i = 0; i < labels.size(); ++i) {
          const QPointF start(6 + i * box.width() / 3, box.bottom() - 6);
          painter.drawText(start, labels[i]);
          painter.drawLine(start + QPointF(QFontMetricsF(painter.font()).horizontalAdvance(labels[i]) + 6, 1),
                           start + QPointF(box.width() / 3 - 24, 1));
        }
      });
  pages.gap(14);
}

}  // namespace

Message describeScope(const Result& result) {
  const auto [from, to] = daysInScope(result);
  if (result.scope.units.empty()) return say("From %1 to %2, for all units.", asDate(from), asDate(to));
  return say("From %1 to %2, for %3.", asDate(from), asDate(to), nameList(result.scope.units, 12));
}

void addTimetable(Pages& pages, const std::shared_ptr<const Result>& result) {
  const auto [from, to] = daysInScope(*result);
  const int start = result->depot->start;
  const int stretches = (to - from) / 380 + 1;
  for (int stretch = 0; stretch < stretches; ++stretch) {
    const int first = from + (to + 1 - from) * stretch / stretches;
    const int end = from + (to + 1 - from) * (stretch + 1) / stretches;
    // The units that come in then, in the order in which they do.
    std::vector<std::size_t> units;
    std::vector<bool> listed(result->evaluation->units.size());
    for (const Arrival& arrival : arrivalsIn(*result, {first, end - 1, result->scope.units})) {
      const std::size_t u = arrival.unit - result->project->fleet.data();
      if (!listed[u]) units.push_back(u);
      listed[u] = true;
    }
    Gantt gantt =
        fleetGantt(result, std::make_shared<const std::vector<FleetRow>>(rowsByUnit(*result, units)), pages.words());
    std::tie(gantt.from, gantt.to) = std::pair(first - start, end - start);
    addGantt(pages, tx("Timetable, %1 to %2", asDate(first), asDate(end - 1)), std::move(gantt));
  }
  pages.table(*result->table(key::kPlan));
}

void addJobSheets(Pages& pages, const Result& result) {
  const std::vector<Arrival> arrivals = arrivalsIn(result, result.scope);
  if (arrivals.empty()) return;
  pages.newPage();
  pages.title(tx("Job sheets"));
  if (arrivals.size() > kMostSheets)
    pages.paragraph(
        tx("These are the first %1 of %2 visits. Choose a later period for the others.", kMostSheets, arrivals.size()));
  for (const auto& [unit, visit] : std::span(arrivals).first(std::min(kMostSheets, arrivals.size())))
    addJobSheet(pages, result, *unit, *visit, result.depot->study);
}

}  // namespace roundhouse::ui

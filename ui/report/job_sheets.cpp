#include "ui/report/job_sheets.h"

#include <map>

#include "core/report/depot/board.h"
#include "core/report/depot/delays.h"
#include "core/report/plan_tables.h"
#include "ui/common/theme.h"
#include "ui/fleet/day_gantt.h"
#include "ui/plots/qcp.h"

namespace roundhouse::ui {
namespace {

constexpr std::size_t kMostSheets = 2000;
constexpr double kGutter = 14;
constexpr double kMargin = 9;
constexpr double kSheetHead = 62;
constexpr double kTickLine = 20;
constexpr double kWritingLine = 22;
constexpr double kSigning = 32;
constexpr double kLeastFindings = 2 * kWritingLine;
constexpr double kHoursColumn = 46;

struct SheetLine {
  QString text;
  QString hours;
  int depth = 0;  ///< 1 for what comes with the line above.
  bool tick = true;
  double height = kTickLine;

  QRectF textBox(const QRectF& line) const { return line.adjusted(20 + 18 * depth, 0, -kHoursColumn, 0); }
};

struct JobSheet {
  QString unit, type, when, facts;
  std::vector<SheetLine> lines;

  double height() const {
    double sum = kSheetHead + kLeastFindings + kSigning + kGutter;
    for (const SheetLine& line : lines) sum += line.height;
    return sum;
  }
};

std::vector<SheetLine> linesOfVisit(const Result& result, std::size_t unit, const CostedVisit& visit,
                                    const Words& words) {
  const Project& project = *result.project;

  std::vector<SheetLine> lines;
  for (const Message& ban : bansBefore(result, unit, visit))
    lines.push_back({.text = words(say("%1.", ban)), .tick = false});

  for (const std::string& id : visit.tasks) {
    const Task& task = result.depot->task(id);
    for (const Task* own : coveredBy(task, project.tasks)) {
      const Message label = labelOf(*result.depot, own->id, visit.stop);
      const Message name = own->outside         ? say("%1 (%2)", label, say("Supplier"))
                           : own->needs.empty() ? label
                                                : say("%1 (needs: %2)", label, nameList(own->needs));
      lines.push_back({words(name), own == &task ? words(asHours(task.hours)) : QString(), own == &task ? 0 : 1});
    }
  }
  for (const Actions* actions : {&visit.renewals, &visit.actions}) {
    for (const Action& action : *actions) {
      const Component& component = *findById(project.components, action.component);
      // Positions that take their name from one part are told apart by their ids.
      const bool shared = std::ranges::count(project.components, component.label(), &Component::label) > 1;
      const Message name = shared ? say("%1 (%2)", component.label(), component.id) : verbatim(component.label());
      lines.push_back({words(say("%1: %2", name, describe(action))),
                       action.withTask ? QString() : words(asHours(jobFor(component, action).value().hours))});
    }
  }
  for (const FailedPart& part : failedPartsOf(result, unit)) {
    if (part.mendedOn.value_or(visit.day) >= visit.day)
      lines.push_back({.text = words(say("%1.", describe(result, part))), .tick = false});
  }
  return lines;
}

JobSheet sheetOf(const Result& result, const Arrival& arrival, const BoardEntry& place, const Pages& pages) {
  const Words& words = pages.words();
  const auto& [unit, visit] = arrival;
  const int start = result.depot->start;
  const VehicleType* type = findById(result.project->types, unit->type);
  std::vector<Message> facts{
      say("Odometer about %1",
          asUsage(std::round(result.evaluation->unit(unit->index).running->odometerOn(visit->day)))),
      say("%1 in all", asHours(visit->hours))};
  if (visit->lastDay > visit->day) facts.push_back(say("until %1", asDate(start + visit->lastDay)));
  if (visit->due != visit->day && !visit->tasks.empty()) facts.push_back(say("due on %1", asDate(start + visit->due)));
  QString when = dayTitle(start + visit->day, words);
  if (place.bay != kNoBay) when += " · " + tx("Bay %1", place.bay + 1) + " · " + qt(clockText(place.time.from));
  if (place.isOutside) when += " · " + tx("Supplier");
  JobSheet sheet{qt(unit->id), type ? qt(type->label()) : QString(), when, words(verbatim(facts)),
                 linesOfVisit(result, unit->index, *visit, words)};
  if (const std::vector<std::string> people = peopleOf(result, place); !people.empty())
    sheet.type = words(nameList(people)) + (sheet.type.isEmpty() ? "" : " · " + sheet.type);
  if (const VisitDetail* detail = result.study().whatIf.detailOf(unit->id, visit->id); detail && !detail->note.empty())
    sheet.lines.push_back({.text = tx("%1: %2", say("Note"), detail->note), .tick = false});
  const QRectF room(0, 0, (pages.width() - kGutter) / 2 - 2 * kMargin, 1e6);
  for (SheetLine& line : sheet.lines) {
    const double text =
        QFontMetricsF(Pages::font(12)).boundingRect(line.textBox(room), Qt::TextWordWrap, line.text).height();
    line.height = std::clamp(text + 5, kTickLine, pages.height() / 2);
  }
  return sheet;
}

void paintSheet(QCPPainter& painter, const QRectF& frame, const JobSheet& sheet) {
  const Theme theme = Theme::onPaper();
  const QRectF inside = frame.adjusted(kMargin, 0, -kMargin, 0);
  const auto write = [&](double y, double height, const QString& text, const QFont& font, Qt::Alignment side,
                         double width) {
    painter.setFont(font);
    painter.drawText(QRectF(inside.left(), frame.top() + y, inside.width(), height),
                     static_cast<int>(side | Qt::AlignVCenter) | Qt::TextSingleLine,
                     QFontMetricsF(font).elidedText(text, Qt::ElideMiddle, width));
  };
  painter.fillRect(QRectF(frame.topLeft(), QSizeF(frame.width(), 42)), theme.shade(0));
  painter.setPen(QPen(theme.faint, 0.8));
  painter.drawRect(frame);
  write(25, 15, tx("Job sheet"), Pages::font(), Qt::AlignRight, inside.width() / 3);
  write(44, 16, sheet.facts, Pages::font(), Qt::AlignLeft, inside.width());
  painter.setPen(theme.ink);
  write(3, 22, sheet.unit, Pages::font(18, true), Qt::AlignLeft, inside.width() * 0.48);
  write(3, 22, sheet.when, Pages::font(12, true), Qt::AlignRight, inside.width() * 0.52);
  write(25, 15, sheet.type, Pages::font(12), Qt::AlignLeft, inside.width() * 0.66);
  double y = frame.top() + kSheetHead;
  for (const SheetLine& line : sheet.lines) {
    const QRectF box(inside.left(), std::exchange(y, y + line.height), inside.width(), line.height);
    painter.setPen(QPen(theme.ink, 0.8));
    if (line.tick) painter.drawRect(QRectF(line.textBox(box).left() - 19, box.top() + 4, 12, 12));
    painter.drawText(line.textBox(box), Qt::AlignVCenter | Qt::TextWordWrap, line.text);
    painter.drawText(box, Qt::AlignVCenter | Qt::AlignRight, line.hours);
  }
  painter.setFont(Pages::font());
  painter.setPen(QPen(theme.faint, 0.5));
  const auto blank = [&](const QString& label, double left, double right, double at) {
    painter.drawText(QPointF(left, at - 2), label);
    painter.drawLine(
        QPointF(left + (label.isEmpty() ? 0 : QFontMetricsF(painter.font()).horizontalAdvance(label) + 5), at),
        QPointF(right, at));
  };
  for (int line = 1; y + line * kWritingLine <= frame.bottom() - kSigning + 1; ++line)
    blank(line == 1 ? tx("Findings") : QString(), inside.left(), inside.right(), y + line * kWritingLine);
  const QStringList labels{tx("Date"), tx("Odometer"), tx("Done by")};
  const double third = (inside.width() + kMargin) / 3;
  for (int i = 0; i < labels.size(); ++i)
    blank(labels[i], inside.left() + i * third, inside.left() + (i + 1) * third - kMargin, frame.bottom() - 8);
}

/// Work that is longer than a page goes on to further sheets.
void splitInto(std::vector<JobSheet>& sheets, JobSheet whole, double height) {
  const std::vector<SheetLine> lines = std::exchange(whole.lines, {});
  sheets.push_back(whole);
  whole.type = tx("%1 (continued)", whole.type).trimmed();
  for (const SheetLine& line : lines) {
    if (sheets.back().height() + line.height > height) sheets.push_back(whole);
    sheets.back().lines.push_back(line);
  }
}

}  // namespace

void addJobSheets(Pages& pages, const Result& result, std::vector<Arrival> arrivals) {
  if (arrivals.size() > kMostSheets) {
    pages.paragraph(
        tx("These are the first %1 of %2 visits. Choose a later period for the others.", kMostSheets, arrivals.size()));
    arrivals.resize(kMostSheets);
  }
  if (arrivals.empty()) return;
  std::map<const CostedVisit*, BoardEntry> places;
  for (const BoardDay& day : boardOf(result, {arrivals.front().visit->day, arrivals.back().visit->day})) {
    for (const BoardEntry& entry : day.entries) {
      if (entry.visit >= 0) places.try_emplace(&result.evaluation->unit(entry.unit).visits[entry.visit], entry);
    }
  }
  std::ranges::stable_sort(arrivals, {}, [&](const Arrival& own) {
    return std::tuple(own.visit->day, places[own.visit].bay, places[own.visit].time);
  });
  const double half = std::floor(pages.height() / 2);
  std::vector<JobSheet> sheets;
  for (const Arrival& arrival : arrivals)
    splitInto(sheets, sheetOf(result, arrival, places[arrival.visit], pages), 2 * half);
  pages.newPage();
  for (std::size_t first = 0; first < sheets.size(); first += 2) {
    const auto pair = std::span(sheets).subspan(first, std::min<std::size_t>(2, sheets.size() - first));
    const bool isLong = std::ranges::any_of(pair, [&](const JobSheet& sheet) { return sheet.height() > half; });
    pages.block(isLong ? 2 * half : half,
                [row = std::vector(pair.begin(), pair.end())](QCPPainter& painter, const QRectF& box) {
                  QRectF frame(box.topLeft(), QSizeF((box.width() - kGutter) / 2, box.height() - kGutter));
                  for (const JobSheet& sheet : row) {
                    paintSheet(painter, frame, sheet);
                    frame.translate(frame.width() + kGutter, 0);
                  }
                });
  }
}

}  // namespace roundhouse::ui

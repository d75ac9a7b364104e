#include "ui/fleet/day_gantt.h"

#include <QLocale>

namespace roundhouse::ui {
namespace {

class DayCharter {
 public:
  DayCharter(const Result& result, const BoardDay& day, const Words& words)
      : result_(result), day_(day), words_(words) {
    const Minutes open =
        day.opening.empty() ? Minutes{0, kMinutesInDay} : Minutes{day.opening.front().from, day.opening.back().to};
    made_.gantt = {.words = words, .isClock = true, .lines = 2, .from = 1.0 * open.from, .to = 1.0 * open.to};
  }

  DayGantt chart(DayRows rows) && {
    rows == DayRows::Bays ? addBays() : addPeople();
    made_.ownRows = static_cast<int>(made_.gantt.rows.size());
    for (std::size_t e = 0; e < day_.entries.size(); ++e) {
      const BoardEntry& entry = day_.entries[e];
      if (entry.bay != kNoBay) continue;
      made_.gantt.rows.push_back({words_(describePlace(entry))});
      addBar(e, static_cast<int>(made_.gantt.rows.size()) - 1,
             {static_cast<int>(made_.gantt.from), static_cast<int>(made_.gantt.to)},
             words_(describeWork(result_, entry)), words_(asHours(entry.hours)));
    }
    for (Gantt::Row& row : made_.gantt.rows) std::ranges::sort(row.marks, {}, &Gantt::Mark::at);
    made_.gantt.tooltip = [tips = tips_](int, double, const Gantt::Mark* mark) {
      return mark ? tips[mark->id] : QString();
    };
    return std::move(made_);
  }

 private:
  void addRow(const QString& label, std::span<const Minutes> open) {
    Gantt::Row& row = made_.gantt.rows.emplace_back(Gantt::Row{label});
    double from = made_.gantt.from;
    for (const Minutes own : open) {
      if (const double before = std::exchange(from, own.to); before < own.from)
        row.bars.push_back({before, 1.0 * own.from, Gantt::kShut});
    }
    if (from < made_.gantt.to) row.bars.push_back({from, made_.gantt.to, Gantt::kShut});
  }

  void addBar(std::size_t index, int row, Minutes time, const QString& work, const QString& more) {
    const BoardEntry& entry = day_.entries[index];
    const QString head =
        QString(entry.fits ? "" : "▲ ") + (entry.isPinned ? "▣ " : "") + qt(result_.project->fleet[entry.unit].id);
    Gantt::Row& own = made_.gantt.rows[row];
    own.bars.push_back({1.0 * time.from, 1.0 * time.to, 0, head + (more.isEmpty() ? "" : " · " + more) + "\n" + work});
    own.marks.push_back({1.0 * time.from, Gantt::Shape::Span, static_cast<int>(made_.handles.size()), entry.isPinned,
                         1.0 * time.length()});
    made_.handles.push_back({index, row, time.from});
    tips_ << own.bars.back().label + "\n" + words_(describePlace(entry));
  }

  void addBays() {
    constexpr int kMostEmptyBays = 12;
    int bays = std::min(day_.bays, kMostEmptyBays);
    for (const BoardEntry& entry : day_.entries) bays = std::max(bays, std::min(day_.bays, entry.bay + 2));
    for (int bay = 1; bay <= bays; ++bay) addRow(tx("Bay %1", bay), day_.opening);
    for (std::size_t e = 0; e < day_.entries.size(); ++e) {
      const BoardEntry& entry = day_.entries[e];
      if (entry.bay != kNoBay && entry.bay < bays)
        addBar(e, entry.bay, entry.time, words_(describeWork(result_, entry)),
               words_(nameList(peopleOf(result_, entry))));
    }
  }

  void addPeople() {
    for (const Person& person : result_.depot->study.people) {
      const bool isThere = day_.open && person.isThereOn(result_.depot->start + day_.day);
      addRow(qt(person.id), isThere ? std::vector{person.shiftMinutes()} : std::vector<Minutes>());
    }
    for (std::size_t e = 0; e < day_.entries.size(); ++e) {
      for (const BoardStretch& own : day_.entries[e].stretches) {
        if (own.person != kNobody)
          addBar(e, own.person, own.time, words_(own.work.label), tx("Bay %1", day_.entries[e].bay + 1));
      }
    }
  }

  const Result& result_;
  const BoardDay& day_;
  const Words& words_;
  DayGantt made_;
  QStringList tips_;
};

}  // namespace

DayGantt dayGantt(const Result& result, const BoardDay& day, DayRows rows, const Words& words) {
  return DayCharter(result, day, words).chart(rows);
}

QString dayTitle(int date, const Words& words) {
  return QLocale().toString(dateOf(date), "ddd") + " " + words(asDate(date));
}

}  // namespace roundhouse::ui

// A reading takes the place of the one of its unit and day. A line of an order is one that is known if it has, in this
// order of preference:
//   1. its unit, its day and its words, and no other number;
//   2. its number, its unit and its words, on another day;
//   3. its number, its day and its words, on another unit, to which it has then been moved;
//   4. its number and its unit, and is a rewording rather than a further line.
// Home-made sheets start their numbers again, so short numbers, and those of an export in which most known ones are
// other orders', count only within a few days.
#include "core/history/intake.h"

#include <unordered_set>

#include "core/history/events.h"
#include "core/schema/date.h"
#include "core/text/naming.h"

namespace roundhouse {
namespace {

constexpr int kMostDaysApart = 62;
constexpr int kDaysOfOneJob = 4;
constexpr std::size_t kShortNumber = 3;

bool saysTheSame(const WorkOrder& a, const WorkOrder& b) {
  return (a.text == b.text && a.part == b.part) || folded(a.text + a.part) == folded(b.text + b.part);
}

bool shareAName(const WorkOrder& a, const WorkOrder& b) {
  const std::string first = wordsOfOrder(a);
  const std::string second = wordsOfOrder(b);
  const auto namesIn = [](const std::string& words) {
    std::vector<text::Token> tokens = text::Lexicon().tokensOf(words);
    std::erase_if(tokens, [](const text::Token& token) { return token.role != text::Role::Name; });
    return tokens;
  };
  const std::vector<text::Token> names = namesIn(first);
  return std::ranges::find_first_of(names, namesIn(second), {}, &text::Token::word, &text::Token::word) != names.end();
}

class OrderMerger {
 public:
  OrderMerger(std::vector<UnitHistory>& known, int lastDay, IntakeCounts& counts)
      : known_(known), lastDay_(lastDay), counts_(counts) {}

  void add(std::size_t unit, std::vector<WorkOrder>& rows) {
    for (WorkOrder& row : rows) lines_.push_back({unit, &row});
  }

  void merge() {
    indexNumbers();
    for (Line& line : lines_) matchInPlace(line);
    judgeNumbers();
    for (const auto rule : {&OrderMerger::isRedated, &OrderMerger::isMoved, &OrderMerger::isReworded}) {
      for (Line& line : lines_) {
        for (WorkOrder* known : line.known ? std::span<WorkOrder* const>() : withNumberOf(*line.row)) {
          if (!line.known && !taken_.contains(known) && (this->*rule)(*known, *line.row)) take(line, *known);
        }
      }
    }
    for (const Line& line : lines_) settleOtherLines(*line.row);
    const auto isNews = [](const Line& line) { return !line.known || !differ(*line.known, *line.row); };
    onlyCorrects_ = std::ranges::none_of(lines_, isNews);
    for (Line& line : lines_) {
      ++(line.known ? counts_.knownOrders : counts_.newOrders);
      if (line.known) update(line);
    }
    for (const Line& line : lines_) {
      if (!line.known) known_[line.unit].orders.push_back(std::move(*line.row));
    }
    for (UnitHistory& unit : known_) {
      for (std::vector<WorkOrder>* orders : {&unit.orders, &unit.undone})
        std::erase_if(*orders, [](const WorkOrder& order) { return order.unit.empty(); });
    }
  }

 private:
  struct Line {
    std::size_t unit = 0;
    WorkOrder* row = nullptr;
    WorkOrder* known = nullptr;
  };

  static bool differ(const WorkOrder& a, const WorkOrder& b) {
    return std::tie(a.unit, a.day, a.state) != std::tie(b.unit, b.day, b.state) || !saysTheSame(a, b);
  }

  void indexNumbers() {
    if (std::ranges::all_of(known_, [](const UnitHistory& unit) { return unit.orders.empty() && unit.undone.empty(); }))
      return;
    for (const Line& line : lines_) {
      if (!line.row->number.empty()) byNumber_[line.row->number];
    }
    for (UnitHistory& unit : known_) {
      for (std::vector<WorkOrder>* orders : {&unit.orders, &unit.undone}) {
        for (WorkOrder& order : *orders) {
          if (const auto entry = byNumber_.find(order.number); entry != byNumber_.end())
            entry->second.push_back(&order);
        }
      }
    }
  }

  std::span<WorkOrder* const> withNumberOf(const WorkOrder& row) const {
    const auto entry = byNumber_.find(row.number);
    return entry == byNumber_.end() ? std::span<WorkOrder* const>() : entry->second;
  }

  void take(Line& line, WorkOrder& known) {
    line.known = &known;
    taken_.insert(&known);
  }

  /// An open order has the day on which it was raised, so without numbers it is also the next with its words.
  void matchInPlace(Line& line) {
    const WorkOrder& row = *line.row;
    const auto tryAmong = [&](auto&& orders, bool onItsDay) {
      for (WorkOrder& known : orders) {
        const bool numbered = !row.number.empty() && !known.number.empty();
        if (!line.known && (!numbered || (onItsDay && known.number == row.number)) && !taken_.contains(&known) &&
            saysTheSame(known, row))
          take(line, known);
      }
    };
    UnitHistory& unit = known_[line.unit];
    for (std::vector<WorkOrder>* orders : {&unit.orders, &unit.undone})
      tryAmong(std::ranges::equal_range(*orders, row.day, {}, &WorkOrder::day), true);
    if (row.state == OrderState::Done) {
      const auto isOpenBefore = [&](const WorkOrder& known) {
        return known.state == OrderState::Open && known.day <= row.day;
      };
      tryAmong(unit.undone | std::views::filter(isOpenBefore), false);
      if (line.known && line.known->state == OrderState::Done) repeatsFrom_ = std::min(repeatsFrom_, row.day);
    } else if (row.state == OrderState::Open) {
      tryAmong(std::span(std::ranges::upper_bound(unit.orders, std::max(row.day, lastDay_), {}, &WorkOrder::day),
                         unit.orders.end()),
               false);
    }
  }

  void judgeNumbers() {
    int balance = 0;
    for (const Line& line : lines_) {
      const auto isRelated = [&](const WorkOrder* known) {
        return known->unit == line.row->unit || isMoved(*known, *line.row);
      };
      if (const auto known = withNumberOf(*line.row); !known.empty())
        balance += std::ranges::any_of(known, isRelated) ? 1 : -1;
    }
    numbersRestart_ = balance < 0;
  }

  bool isSureNumber(const WorkOrder& row) const { return !numbersRestart_ && row.number.size() > kShortNumber; }

  /// Whether the two are near enough to be of one order, if they have the same number.
  bool areOneOrder(const WorkOrder& known, const WorkOrder& row) const {
    if (known.unit != row.unit) return false;
    const bool closes = known.state != row.state && (known.state == OrderState::Open || row.state == OrderState::Open);
    if (closes && (isSureNumber(row) || saysTheSame(known, row) || shareAName(known, row))) return true;
    return std::abs(known.day - row.day) <= (isSureNumber(row) ? kMostDaysApart : closes ? 0 : kDaysOfOneJob);
  }

  bool isRedated(const WorkOrder& known, const WorkOrder& row) const {
    return areOneOrder(known, row) && saysTheSame(known, row);
  }

  bool isMoved(const WorkOrder& known, const WorkOrder& row) const {
    return known.unit != row.unit && (known.day == row.day || (known.state == OrderState::Open && isSureNumber(row))) &&
           saysTheSame(known, row);
  }

  bool isReworded(const WorkOrder& known, const WorkOrder& row) const {
    if (!areOneOrder(known, row)) return false;
    if (row.state == OrderState::Open && known.state == OrderState::Done) return isOutdated(known, row);
    // An export that repeats the orders of that time would have had the other line too.
    if (known.state != OrderState::Done || row.state != OrderState::Done || repeatsFrom_ <= known.day) return true;
    if (known.cost && row.cost) return known.cost == row.cost;
    // In doubt, a test is owed.
    return shareAName(known, row) || text::legalTestIn(wordsOfOrder(known));
  }

  /// The open lines of an order that an export does not repeat end with the one that it closes.
  void settleOtherLines(const WorkOrder& row) {
    for (WorkOrder* known : row.state == OrderState::Open ? std::span<WorkOrder* const>() : withNumberOf(row)) {
      if (!taken_.contains(known) && known->state == OrderState::Open && lastDay_ >= known->exported &&
          areOneOrder(*known, row))
        known->unit.clear();
    }
  }

  /// An export that ends before the one which gave an order is older, unless it holds nothing but corrections. A
  /// cancellation always counts, since it can only leave work owed.
  bool isOutdated(const WorkOrder& known, const WorkOrder& row) const {
    const int exported = known.exported.value_or(known.day);
    if (row.state == OrderState::Cancelled || lastDay_ > exported) return false;
    return (lastDay_ < exported && !onlyCorrects_) ||
           (row.state == OrderState::Open && known.state != OrderState::Open && row.day < known.day);
  }

  /// What the newer export leaves empty stays as it was.
  void update(Line& line) {
    WorkOrder& known = *line.known;
    WorkOrder& row = *line.row;
    const bool outdated = isOutdated(known, row);
    counts_.outdated += outdated && differ(known, row) ? 1 : 0;
    counts_.withdrawn += !outdated && known.state == OrderState::Done && row.state != OrderState::Done ? 1 : 0;
    WorkOrder newer = outdated ? known : row;
    const WorkOrder& older = outdated ? row : known;
    // An open order's figures are estimates, and its reading is of another day.
    if ((older.state == OrderState::Open) == (newer.state == OrderState::Open)) {
      for (const auto figure : {&WorkOrder::odometer, &WorkOrder::cost, &WorkOrder::labour, &WorkOrder::hours}) {
        if (!(newer.*figure) && newer.unit == older.unit) newer.*figure = older.*figure;
      }
    }
    if (newer.number.empty()) newer.number = older.number;
    newer.exported = std::max(known.exported, row.exported);
    if (newer.unit == known.unit) {
      known = std::move(newer);
    } else {
      row = std::move(newer);
      std::exchange(line.known, nullptr)->unit.clear();
    }
  }

  std::vector<UnitHistory>& known_;
  int lastDay_;
  IntakeCounts& counts_;
  std::vector<Line> lines_;
  std::unordered_map<std::string, std::vector<WorkOrder*>> byNumber_;
  std::unordered_set<const WorkOrder*> taken_;
  int repeatsFrom_ = INT_MAX;
  bool numbersRestart_ = false;
  bool onlyCorrects_ = true;
};

/// A table may have one meter only, so each meter of a day is known by itself.
void mergeReadings(std::vector<Reading>& known, std::vector<Reading> rows, IntakeCounts& counts) {
  counts.newReadings += rows.size();
  if (known.empty()) {
    known = std::move(rows);
    return;
  }
  const std::size_t had = known.size();
  known.reserve(had + rows.size());
  std::vector<bool> taken(had);
  for (const Reading& row : rows) {
    const auto sameDay = std::ranges::equal_range(std::span(known).first(had), row.day, {}, &Reading::day);
    const auto old = std::ranges::find_if(sameDay, [&](const Reading& own) {
      return !taken[&own - known.data()] && (own.odometer < 0) == (row.odometer < 0);
    });
    if (old == sameDay.end()) {
      known.push_back(row);
      continue;
    }
    taken[&*old - known.data()] = true;
    counts.knownReadings += old->odometer == row.odometer ? 1 : 0;
    counts.newReadings -= old->odometer == row.odometer ? 1 : 0;
    *old = {row.day, row.odometer, row.meter2 >= 0 ? row.meter2 : old->meter2};
  }
}

int lastDayOfExport(Batch& batch, int drawnOn) {
  for (UnitHistory& unit : batch) unit.sort();
  int last = lastDayOf(batch).value_or(INT_MIN);
  for (const UnitHistory& unit : batch) {
    for (const WorkOrder& order : unit.undone) last = order.day <= drawnOn ? std::max(last, order.day) : last;
  }
  return last == INT_MIN ? drawnOn : last;
}

}  // namespace

void takeIn(Project& project, Batch batch, std::optional<int> asOf, IntakeCounts& counts) {
  if (batch.empty()) return;
  const int lastDay = lastDayOfExport(batch, asOf.value_or(today()));
  // Rows go under the spelling that their unit first had.
  const UnitIndex fleet(project.fleet);
  std::vector<UnitHistory> known;
  std::unordered_map<std::string, std::size_t> places;
  const auto placeOf = [&](const std::string& id) {
    const int unit = fleet.find(id);
    const auto [entry, isNew] = places.try_emplace(unit < 0 ? "?" + unitKeyOf(id) : std::to_string(unit), known.size());
    if (isNew) known.push_back({id});
    return entry->second;
  };
  for (const UnitHistory& unit : project.history.units()) known[placeOf(unit.id)].absorb(unit);
  for (UnitHistory& unit : known) unit.sort();

  OrderMerger merger(known, lastDay, counts);
  for (UnitHistory& rows : batch) {
    const std::size_t place = placeOf(rows.id);
    for (std::vector<WorkOrder>* orders : {&rows.orders, &rows.undone}) {
      for (WorkOrder& order : *orders) std::tie(order.unit, order.exported) = std::pair(known[place].id, lastDay);
      merger.add(place, *orders);
    }
    known[place].orders.reserve(known[place].orders.size() + rows.orders.size() + rows.undone.size());
    mergeReadings(known[place].readings, std::move(rows.readings), counts);
    known[place].sort();
  }
  merger.merge();
  if (History next(std::move(known)); next != project.history) project.history = std::move(next);
}

KnownOrders::KnownOrders(const History& earlier) {
  for (const UnitHistory& unit : earlier.units()) units_.emplace(unit.id, &unit);
}

bool KnownOrders::has(const WorkOrder& order) const {
  const auto unit = units_.find(order.unit);
  return unit != units_.end() &&
         std::ranges::any_of(
             std::ranges::equal_range(unit->second->orders, order.day, {}, &WorkOrder::day),
             [&](const WorkOrder& known) { return known.text == order.text && known.part == order.part; });
}

}  // namespace roundhouse

#include "core/report/history_report.h"

#include <array>

#include "core/history/corrections.h"
#include "core/history/vocabulary.h"
#include "core/life/starters.h"
#include "core/schema/date.h"
#include "core/schema/wording.h"

namespace roundhouse {
namespace {

constexpr int kFailuresToTrust = 10;

/// By how much of itself the life could be longer, at the upper bound of the fit.
double marginOf(const FittedLaw& fitted) {
  const ParameterBounds& size = fitted.bounds.front();
  return (size.key == "mu" ? std::exp((size.high - size.low) / 2) : std::sqrt(size.high / size.low)) - 1;
}

Message ageingOf(const FittedLaw& fitted) {
  const auto shape = std::ranges::find(fitted.bounds, "shape", &ParameterBounds::key);
  if (shape == fitted.bounds.end()) return Life(fitted.law).isMemoryless() ? say("not known") : say("yes");
  return shape->low > 1 ? say("yes") : shape->high < 1 ? say("no, it fails young") : say("not clearly");
}

Term verdictOf(const Hindsight& year) {
  if (year.happened > year.high) return {"more", say("more than forecast")};
  return year.happened < year.low ? Term{"fewer", say("fewer than forecast")} : Term{"as_forecast", say("as forecast")};
}

std::vector<std::string> labelsOf(const Project& project, const Named& named) {
  std::vector<std::string> names;
  names.reserve(named.tasks.size() + named.components.size());
  for (const int task : named.tasks) names.push_back(project.tasks[task].label());
  for (const int component : named.components) names.push_back(project.components[component].label());
  for (const std::vector<int>& group : named.oneOf) {
    if (std::ranges::find_first_of(group, named.components) == group.end())
      names.push_back(project.components[group.front()].label());
  }
  return names;
}

Message nameOf(text::Deed deed) {
  const std::array names{say("named"),  say("renewed"), say("repaired"), say("checked"),     say("passed"),
                         say("failed"), say("advised"), say("not done"), say("prepared for")};
  return names.at(static_cast<std::size_t>(deed));
}

/// Such as: Pump renewed ("c/o").
Message clausesOf(const WorkOrder& order, const Vocabulary& vocabulary) {
  std::vector<Message> clauses;
  for (const ReadClause& clause : vocabulary.read(order)) {
    const std::string thing = text::nameOf(clause.thing, clause.thing.names.size(), true);
    std::string words;
    for (const text::Token& verb : clause.verbs) words.append(words.empty() ? "" : " … ").append(verb.text);
    const Message deed =
        clause.isAside && clause.deed == text::Deed::None ? say("only mentioned") : nameOf(clause.deed);
    const Message told = words.empty() ? deed : say("%1 (\"%2\")", deed, words);
    clauses.push_back(thing.empty() ? told : say("%1: %2", thing, told));
  }
  return verbatim(clauses);
}

Message kindOfOrder(const WorkOrder& order, const Corrections& corrections) {
  const bool failure = corrections.isFailure(order);
  const Message kind = failure ? say("Failure") : say("Planned");
  return failure == order.failure ? kind : say("%1 (corrected)", kind);
}

bool hasWord(const WorkOrder& order, const std::vector<std::string>& readAs, const Word& word) {
  const auto has = [&](const std::string& cell) { return folded(cell).find(word.folded) != std::string::npos; };
  return has(order.unit) || folded(order.number) == word.folded || has(wordsOfOrder(order)) ||
         std::ranges::any_of(readAs, has);
}

std::vector<WorkOrder> recordedAsOrders(const Project& project) {
  std::vector<WorkOrder> orders;
  for (const LogEntry& entry : project.log) {
    std::string text = entry.failed.empty() ? std::string() : findById(project.components, entry.failed)->label();
    const auto add = [&](const std::string& name) { text.append(text.empty() ? "" : ", ").append(name); };
    for (const std::string& task : entry.tasks) add(findById(project.tasks, task)->label());
    for (const std::string& work : entry.openWork) add(work);
    for (const Decision& job : entry.actions) {
      if (job.component != entry.failed) add(findById(project.components, job.component)->label());
    }
    orders.push_back({entry.unit, fromIsoDate(entry.date).value_or(0), !entry.failed.empty(), text});
  }
  return orders;
}

}  // namespace

Message surenessOf(const PartReview& review) {
  constexpr double kSure = 0.15;
  constexpr double kFairlySure = 0.4;
  if (!review.fitted)
    return review.unplaced > 0 ? say("Not known: the parts that failed were fitted before the log began")
                               : say("Not known: none has failed");
  const double margin = marginOf(*review.fitted);
  const Quantity share{std::max(0.01, std::round(margin * 100) / 100), Unit::Share};
  if (review.failures < kFailuresToTrust || margin >= 1) return say("A guess: too few have failed");
  return margin <= kSure         ? say("Sure, to within %1", share)
         : margin <= kFairlySure ? say("Fairly sure, to within %1", share)
                                 : say("Rough, to within %1", share);
}

bool usesFit(const Project& project, const PartReview& review) {
  // The project's law is rounded, and may be some days older.
  constexpr double kClose = 0.02;
  const Component& component = project.components[review.group.components.front()];
  if (!review.fitted || !component.life || !component.lifeFailures) return false;
  return *component.lifeFailures <= review.failures &&
         std::abs(Life(*component.life).mean() / Life(review.fitted->law).mean() - 1) < kClose;
}

Table livesTable(const Project& project, const std::vector<PartReview>& parts) {
  Table table{
      "lives",
      say("Lives from the history"),
      {{"part", say("Part")},
       {"mean_life", say("Mean life"), Unit::Usage},
       {"wears_out", say("Wears out"), Unit::None,
        say("Whether old parts fail more often than young ones. Only then can a planned change pay.")},
       {"sureness", say("How sure")},
       {"failures", say("Failures of known age"), Unit::Count, say("Of parts whose fitting is in the history.")},
       {"survivors", say("Survivors"), Unit::Count, say("Parts that were changed in time, or are still running.")},
       {"planned_cost", say("Planned change"), Unit::Money, say("What the orders say that it costs.")},
       {"failure_cost", say("Cost of a failure"), Unit::Money, say("What the orders say that it costs.")},
       {"in_use", say("In use"), Unit::None, say("Whether the plans go by this life.")}}};
  for (const PartReview& review : parts) {
    const std::optional<FittedLaw>& fitted = review.fitted;
    const bool byMeter2 = project.components[review.group.components.front()].byMeter2;
    table.rows.push_back({Term{review.group.id, byMeter2 ? say("%1 (%2)", review.group.label, say("Second meter"))
                                                         : verbatim(review.group.label)},
                          fitted ? Cell(roughly(Life(fitted->law).mean(), 3)) : Cell(),
                          fitted ? Cell(ageingOf(*fitted)) : Cell(), surenessOf(review), 1.0 * review.failures,
                          1.0 * review.survivors, cellOf(review.planned.cost), cellOf(review.failure.cost),
                          !fitted                    ? Cell()
                          : usesFit(project, review) ? Cell(say("yes"))
                                                     : Cell(say("no"))});
  }
  return withoutEmptyColumns(std::move(table));
}

Table hindsightTable(const std::vector<PartReview>& parts, int asOf) {
  Table table{"last_year",
              say("The year to %1, forecast from the years before", asDate(asOf)),
              {{"part", say("Part")},
               {"forecast", say("Failures forecast"), Unit::None,
                say("By a law fitted without that year, for the usage and the planned changes that the year had.")},
               {"low", say("At least"), Unit::Count},
               {"high", say("At most"), Unit::Count, say("Chance keeps the count within these 19 times in 20.")},
               {"happened", say("Happened"), Unit::Count},
               {"verdict", say("Outcome")}}};
  for (const PartReview& review : parts) {
    if (const std::optional<Hindsight>& year = review.lastYear)
      table.rows.push_back({Term{review.group.id, verbatim(review.group.label)}, std::round(year->expected * 10) / 10,
                            year->low, year->high, year->happened, verdictOf(*year)});
  }
  return table;
}

Message hindsightVerdict(const std::vector<PartReview>& parts) {
  Hindsight all;
  int checked = 0;
  int within = 0;
  for (const PartReview& review : parts) {
    if (!review.lastYear) continue;
    all.expected += review.lastYear->expected;
    all.happened += review.lastYear->happened;
    ++checked;
    within += verdictOf(*review.lastYear).key == "as_forecast" ? 1 : 0;
  }
  return checked == 0
             ? Message()
             : say("Last year's failures: %1 forecast, %2 happened. Parts that kept to their forecast: %3 of %4.",
                   asCount(all.expected), asCount(all.happened), within, checked);
}

Message describe(const History& history) {
  if (history.orderCount() == 0) return say("Work orders: none. Readings: %1.", history.readingCount());
  const auto [first, last] = std::ranges::minmax(history.orders() | std::views::transform(&WorkOrder::day));
  return say("Work orders: %1, from %2 to %3. Readings: %4.", history.orderCount(), asDate(first), asDate(last),
             history.readingCount());
}

Table proposalsTable(const std::vector<Proposal>& proposals) {
  Table table{"proposals",
              say("Work that has no name yet"),
              {{"phrase", say("Phrase")},
               {"planned", say("Planned"), Unit::Count},
               {"failures", say("Failures"), Unit::Count},
               {"cost", say("Usual cost"), Unit::Money},
               {"spent", say("Spent"), Unit::Money},
               {"suggestion", say("Suggestion")},
               {"same_as", say("Same as")},
               {"example", say("Example")}}};
  const std::array<Term, 5> terms{{{"later", say("Decide later")},
                                   {"part", say("A part")},
                                   {"task", say("A task")},
                                   {"merge", say("Merge")},
                                   {"ignore", say("Ignore")}}};
  for (const Proposal& proposal : proposals) {
    const Naming& naming = proposal.suggestion;
    table.rows.push_back({naming.phrase, static_cast<double>(proposal.planned), static_cast<double>(proposal.failures),
                          proposal.cost ? Cell(std::round(*proposal.cost)) : Cell(),
                          proposal.money > 0 ? Cell(std::round(proposal.money)) : Cell(),
                          terms[static_cast<std::size_t>(naming.verdict)], cellOf(naming.target), proposal.example});
  }
  return table;
}

Table leftOutTable(const Problems& leftOut) {
  Table table{"left_out",
              say("Left out"),
              {{"file", say("File")}, {"row", say("Row"), Unit::Exact}, {"unit", say("Unit")}, {"reason", say("Why")}}};
  for (const Problem& problem : leftOut) {
    const Place& place = problem.place;
    table.rows.push_back({place.area == Area::File ? cellOf(place.id) : Cell(),
                          place.row > 0 ? Cell(1.0 * place.row) : Cell(),
                          place.area == Area::Unit ? cellOf(place.id) : Cell(), problem.message});
  }
  return withoutEmptyColumns(std::move(table));
}

Problems firstOfEach(const Problems& leftOut) {
  constexpr std::size_t kMostAlike = 5;
  std::map<std::string_view, std::size_t> counts;
  Problems first;
  std::ranges::copy_if(leftOut, std::back_inserter(first),
                       [&](const Problem& problem) { return ++counts[problem.code] <= kMostAlike; });
  if (first.size() < leftOut.size())
    first.push_back(
        warning("more", {}, say("More that is left out for these reasons: %1", leftOut.size() - first.size())));
  return first;
}

Table ordersTable(const Project& project, std::string_view search, const Wording& wording) {
  constexpr std::size_t kMostRows = 5000;
  Table table{"orders",
              say("Work orders"),
              {{"date", say("Date"), Unit::Date},
               {"unit", say("Unit")},
               {"kind", say("Kind")},
               {"text", say("Description")},
               {"read_as", say("Read as")},
               {"clauses", say("By these words")},
               {"cost", say("Cost"), Unit::Money},
               {"number", say("Order number")}}};
  const std::vector<WorkOrder> recorded = recordedAsOrders(project);
  std::vector<const WorkOrder*> orders;
  orders.reserve(recorded.size() + project.history.orderCount());
  for (const WorkOrder& order : recorded) orders.push_back(&order);
  for (const WorkOrder& order : project.history.orders()) orders.push_back(&order);
  std::ranges::stable_sort(orders, std::greater(), &WorkOrder::day);
  const Vocabulary vocabulary(project);
  const Corrections corrections(project);
  OrderNames named(vocabulary, corrections);
  std::vector<Word> wanted;
  for (const auto piece : std::views::split(search, ' ')) wanted.push_back({folded({piece.begin(), piece.end()})});
  const std::string mark = folded(wording.text(say("%1 (corrected)", std::string())));
  for (const WorkOrder* order : orders) {
    const std::string text = wordsOfOrder(*order);
    const bool isRecorded =
        !std::less()(order, recorded.data()) && std::less()(order, recorded.data() + recorded.size());
    const std::vector<std::string> names = isRecorded ? std::vector{text} : labelsOf(project, named[*order]);
    const auto isThere = [&](const Word& word) {
      return hasWord(*order, names, word) || (corrections.of(*order) && mark.find(word.folded) != std::string::npos);
    };
    if (!std::ranges::all_of(wanted, isThere)) continue;
    if (table.rows.size() == kMostRows) {
      table.title = say("%1 (the latest %2)", table.title, kMostRows);
      break;
    }
    Message readAs = names.empty() ? say("other work") : nameList(names);
    if (const Correction* own = corrections.of(*order); own && own->namesWork()) readAs = say("%1 (corrected)", readAs);
    table.rows.push_back({1.0 * order->day, order->unit, kindOfOrder(*order, corrections), text, readAs,
                          isRecorded ? Cell() : Cell(clausesOf(*order, vocabulary)), cellOf(order->cost),
                          isRecorded ? Cell(say("recorded here")) : cellOf(order->number)});
  }
  return withoutEmptyColumns(std::move(table));
}

Table ordersOfUnit(const Project& project, const std::string& unit) {
  Table table{"unit_history",
              say("History"),
              {{"date", say("Date"), Unit::Date},
               {"kind", say("Kind")},
               {"text", say("Description")},
               {"odometer", say("Odometer"), Unit::Usage},
               {"cost", say("Cost"), Unit::Money},
               {"number", say("Order number")}}};
  const UnitIndex units(project.fleet);
  const int wanted = units.find(unit);
  const Corrections corrections(project);
  const auto add = [&](const WorkOrder& order, Cell number) {
    table.rows.push_back({1.0 * order.day, kindOfOrder(order, corrections), wordsOfOrder(order), cellOf(order.odometer),
                          cellOf(order.cost), std::move(number)});
  };
  for (const WorkOrder& order : recordedAsOrders(project)) {
    if (order.unit == unit) add(order, say("recorded here"));
  }
  for (const UnitHistory& rows : project.history.units()) {
    for (const WorkOrder& order : units.find(rows.id) == wanted ? std::span(rows.orders) : std::span<const WorkOrder>())
      add(order, cellOf(order.number));
  }
  std::ranges::stable_sort(table.rows, std::greater(),
                           [](const std::vector<Cell>& row) { return std::get<double>(row[0]); });
  return withoutEmptyColumns(std::move(table));
}

}  // namespace roundhouse

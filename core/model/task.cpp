#include "core/model/task.h"

namespace roundhouse {

const std::vector<Choice>& choicesOf(DueAt /*type*/) {
  static const std::vector<Choice> choices{
      {"day", say("That day")}, {"week_end", say("The end of that week")}, {"month_end", say("The end of that month")}};
  return choices;
}

namespace {

std::vector<Field> calendarFields() {
  const Message none = say("no limit");
  return {
      field("every_days", &Task::everyDays, say("Or after"), say("It falls due after this long, if that comes first."))
          .in(Unit::Days)
          .from(1)
          .upTo(100'000)
          .emptyMeans(none),
      field("every_months", &Task::everyMonths, say("Or after months"),
            say("Calendar months, if they run out first. Done on 10 March, twelve run out on 9 March."))
          .from(1)
          .upTo(1200)
          .emptyMeans(none),
      field("due_at", &Task::dueAt, say("In time until"),
            say("How long it is in time once its days or months have run out."))
          .emptyMeans(say("That day")),
      field("keeps_date_days", &Task::keepsDateDays, say("Keeps its date within"),
            say("If it is done no more than this early, the next interval follows on from the one that runs out."))
          .in(Unit::Days)
          .from(0)
          .upTo(1000)
          .emptyMeans(say("none")),
      field("early_days", &Task::earlyDays, say("At most early by"),
            say("It is planned no longer than this before it is due."))
          .in(Unit::Days)
          .from(0)
          .upTo(1000)
          .emptyMeans(none)
          .advanced()};
}

}  // namespace

const Schema& Task::schema() {
  const Message none = say("no limit");
  static const Schema declared = declare<Task>({
      .label = say("Task"),
      .fields = joined(
          {{field("id", &Task::id, say("Id"), say("What types and tables call this task.")).required(),
            field("name", &Task::name, say("Name"), say("What the timetable and the job sheets call this task.")),
            field("every", &Task::every, say("Every"), say("It falls due after this much usage."))
                .in(Unit::Usage)
                .above(0)
                .emptyMeans(none)},
           calendarFields(),
           {field("every_meter_2", &Task::everyMeter2, say("Or on the second meter"),
                  say("It falls due after this much on the second meter, such as engine hours, if that comes first."))
                .above(0)
                .emptyMeans(none),
            field("cost", &Task::cost, say("Cost"), say("Parts and labour, with the tasks that it includes."))
                .in(Unit::Money)
                .from(0)
                .upTo(1e15),
            field("hours", &Task::hours, say("Hours"), say("How long it holds a bay, with the tasks that it includes."))
                .in(Unit::Hours)
                .from(0)
                .upTo(1e5),
            labourField<Task>(),
            field("includes", &Task::includes, say("Includes"),
                  say("Doing this task does these too, as a C service does a B."))
                .naming(Refers::Task)
                .emptyMeans(say("none")),
            field("tolerance", &Task::tolerance, say("Tolerance"),
                  say("It may run over by this share of its interval. The next one still counts from the day that it "
                      "was due."))
                .share()
                .upTo(0.5)
                .emptyMeans(say("none")),
            field("fixed_grid", &Task::fixedGrid, say("Fixed grid"),
                  say("It falls due at each multiple of its interval, however early the last one was done. This does "
                      "not apply to a statutory task.")),
            field("statutory", &Task::statutory, say("Statutory"),
                  say("A unit may not run while it is overdue, so it goes first when work has to wait.")),
            field("renews", &Task::renews, say("Renews"),
                  say("These components are replaced as part of it, at no further cost."))
                .naming(Refers::Component)
                .emptyMeans(say("none")),
            field("needs", &Task::needs, say("Needs"),
                  say("Equipment that it holds for its hours, such as a wheel lathe. The depot has one of each, "
                      "unless the study says otherwise."))
                .emptyMeans(say("none"))},
           whoDoesItFields<Task>(),
           {wordsField<Task>(), madeUpField<Task>()}}),
      .area = Area::Task,
  });
  return declared;
}

const Schema& VehicleType::schema() {
  static const Schema declared = declare<VehicleType>({
      .label = say("Vehicle type"),
      .fields =
          {
              field("id", &VehicleType::id, say("Id"), say("What the fleet list calls this type.")).required(),
              field("name", &VehicleType::name, say("Name"), say("What reports call this type.")),
              field("tasks", &VehicleType::tasks, say("Tasks"),
                    say("The recurring work that each unit of this type must get."))
                  .naming(Refers::Task)
                  .emptyMeans(say("none")),
              field("components", &VehicleType::components, say("Components"),
                    say("Each unit of this type has one of each of these."))
                  .naming(Refers::Component)
                  .emptyMeans(say("none")),
              field("diagram", &VehicleType::diagram, say("Diagram"),
                    say("The reliability block diagram of this type."))
                  .naming(Refers::Diagram)
                  .emptyMeans(say("All in series")),
              field("on_road", &VehicleType::onRoad, say("On the road"),
                    say("The hours in which its units must be out, as in: 07:00-09:00, 16:00-18:00. A visit that is "
                        "too long to fit between them takes the unit off the road."))
                  .emptyMeans(say("none")),
              field("purchase_price", &VehicleType::purchasePrice, say("Price new"),
                    say("What a new one like it costs."))
                  .in(Unit::Money)
                  .above(0)
                  .upTo(1e15),
          },
      .area = Area::Type,
  });
  return declared;
}

std::vector<const Task*> coveredBy(const Task& task, const std::vector<Task>& tasks) {
  std::vector<const Task*> covered{&task};
  for (std::size_t i = 0; i < covered.size(); ++i) {
    for (const std::string& id : covered[i]->includes) {
      const auto inner = std::ranges::find(tasks, id, &Task::id);
      if (inner != tasks.end() && std::ranges::count(covered, &*inner) == 0) covered.push_back(&*inner);
    }
  }
  return covered;
}

bool covers(const std::string& outer, const std::string& inner, const std::vector<Task>& tasks) {
  const auto task = std::ranges::find(tasks, outer, &Task::id);
  return task != tasks.end() && std::ranges::count(coveredBy(*task, tasks), inner, &Task::id) > 0;
}

}  // namespace roundhouse

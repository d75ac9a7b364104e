#include "ui/fleet/record_dialog.h"

#include <QCheckBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QListWidget>
#include <set>

#include "core/edit/records.h"
#include "core/history/timeline.h"
#include "core/report/depot/timetable.h"
#include "core/report/plan_tables.h"
#include "core/schema/date.h"
#include "ui/common/date_field.h"
#include "ui/common/widgets.h"
#include "ui/forms/editor.h"

namespace roundhouse::ui {
namespace {

/// Null while there is none, or it is out of date.
std::shared_ptr<const Result> currentTimetable(const StudyRunner& plan) {
  return plan.result() && plan.result()->depot && !plan.isStale() ? plan.result() : nullptr;
}

class RecordDialog : public FormDialog {
 public:
  RecordDialog(Workspace& workspace, Event event, const std::string& unit, QWidget* parent)
      : FormDialog(parent),
        workspace_(workspace),
        timetable_(currentTimetable(workspace.plan())),
        snapshot_(timetable_ ? timetable_->project : workspace.document().snapshot()),
        project_(*snapshot_),
        words_(workspace.document().words()),
        event_(event),
        units_(new Dropdown("recordUnit", tx("Unit"))),
        parts_(new Dropdown("recordPart", tx("Failed part"))),
        outcome_(new Dropdown("recordOutcome", tx("What was done"))),
        date_(new DateField("recordDate", tx("Date"))),
        odometer_(new QLineEdit),
        jobs_(new QListWidget),
        earlier_(new QCheckBox),
        effect_(new Note({}, &Theme::faint)),
        refusal_(new Note({}, &Theme::bad)) {
    setWindowTitle(event == Event::Visit ? tx("Record a visit as done") : tx("Record a failure"));
    setMinimumWidth(32 * fontMetrics().height());
    odometer_->setObjectName("recordOdometer");
    jobs_->setObjectName("recordJobs");
    earlier_->setObjectName("recordEarlier");
    refusal_->setObjectName("refusal");
    auto* form = new QFormLayout(this);
    form->addRow(tx("Unit"), units_);
    form->addRow(tx("Date"), date_);
    form->addRow(noMnemonic(qt(words_.heading(say("Odometer"), Unit::Usage))), odometer_);
    if (event == Event::Visit) {
      form->addRow(tx("Work done"), jobs_);
    } else {
      form->addRow(tx("Failed part"), parts_);
      form->addRow(tx("What was done"), outcome_);
    }
    for (QWidget* widget :
         std::initializer_list<QWidget*>{effect_, earlier_, refusal_, dialogButtons(*this, tx("Record"))})
      form->addRow(widget);
    for (QWidget* unused : std::initializer_list<QWidget*>{jobs_, parts_, outcome_}) {
      if (unused->parent()) continue;
      unused->setParent(this);
      unused->hide();
    }
    refusal_->hide();
    offerUnits(unit);

    connect(units_, &QComboBox::activated, this, &RecordDialog::followUnit);
    connect(parts_, &QComboBox::activated, this, &RecordDialog::offerOutcomes);
    connect(date_, &QLineEdit::textChanged, this, &RecordDialog::followDate);
    followUnit();
  }

  bool hasUnits() const { return units_->count() > 0; }

  void accept() override {
    Problems problems;
    try {
      LogEntry done = entry();
      if (const Value reading = fromText(odometer_->text(), *LogEntry::schema().field("odometer"), words_);
          reading.isNumber())
        done.odometer = reading.number();
      problems = workspace_.document().edit(windowTitle(), [&](Project& project) {
        timetable_ ? record(project, *timetable_, done, earlier_->isChecked())
                   : record(project, workspace_.plan().studyId(), done);
      });
    } catch (const BadInput& bad) {
      problems = bad.problems();
    }
    refusal_->tell(capitalised(words_(problems)));
    if (problems.empty()) FormDialog::accept();
  }

 private:
  std::size_t unit() const { return indexById(project_.fleet, units_->currentKey()); }

  fleet::Build buildOf(const FleetUnit& own) const {
    if (timetable_) return timetable_->depot->buildOf(own);
    const VehicleType* type = findById(project_.types, own.type);
    return own.outOfService ? fleet::Build() : fleet::Build{type, project_.componentsOf(type), project_.tasksOf(type)};
  }

  /// The unit's next visit; null if none is planned.
  const Visit* planned() const {
    return timetable_ && !timetable_->evaluation->unit(unit()).visits.empty()
               ? timetable_->evaluation->unit(unit()).visits.data()
               : nullptr;
  }

  /// The day that the fleet stands at.
  int firstDay() const {
    return timetable_ ? timetable_->depot->start : dayOfReadings(project_, project_.fleet[unit()]).value_or(today());
  }

  void offerUnits(const std::string& chosen) {
    Dropdown::Options options;
    std::set<std::string> offered;
    for (const auto& [own, visit] :
         event_ == Event::Visit && timetable_ ? arrivalsIn(*timetable_, {}) : std::vector<Arrival>()) {
      if (offered.insert(own->id).second)
        options.emplace_back(own->id, words_(say("%1 (%2)", own->id, asDate(timetable_->depot->start + visit->day))));
    }
    for (const FleetUnit& own : project_.fleet) {
      const fleet::Build build = buildOf(own);
      if (!offered.contains(own.id) && (!build.components.empty() || (event_ == Event::Visit && !build.tasks.empty())))
        options.emplace_back(own.id, qt(own.id));
    }
    units_->offer(options, chosen);
    if (units_->currentIndex() < 0) units_->setCurrentIndex(0);
  }

  void offerParts() {
    Dropdown::Options options;
    for (const Component* component : build_.components) options.emplace_back(component->id, qt(component->label()));
    parts_->offer(options, parts_->currentKey());
    if (parts_->currentIndex() < 0) parts_->setCurrentIndex(0);
    offerOutcomes();
  }

  void offerOutcomes() {
    const Component& component = *findById(project_.components, parts_->currentKey());
    Dropdown::Options options{{"=", tx("Replaced")}};
    for (const Spare& spare : component.spares)
      options.emplace_back("=" + spare.id, tx("%1 (%2)", tx("Replaced"), spare.id));
    options.insert(options.end(), {{"repair", tx("Repaired, at the same age")}, {"", tx("Nothing yet")}});
    outcome_->offer(options, "=");
  }

  void followUnit() {
    if (!hasUnits()) return;
    build_ = buildOf(project_.fleet[unit()]);
    const int lastDay = firstDay() + (timetable_ ? timetable_->depot->study.days : FleetStudy().days) - 1;
    date_->setDay(event_ == Event::Visit && planned() ? firstDay() + planned()->day
                                                      : std::clamp(today(), firstDay(), lastDay));
    event_ == Event::Visit ? offerWork(planned() ? *planned() : Visit()) : offerParts();
    followDate();
  }

  /// The tasks come first, and then the planned jobs. What was planned is ticked.
  void offerWork(const Visit& visit) {
    const Actions& planned = visit.actions;
    offered_ = planned;
    for (const Component* own : build_.components) {
      const Component& component = *own;
      const PartState* state = findById(project_.fleet[unit()].parts, component.id);
      for (const Job& job : jobsFor(component, state && state->failed)) {
        const auto same = [&](const Action& action) { return Decision::of(action).covers(job.on(component, 0)); };
        if (std::ranges::none_of(planned, same)) offered_.push_back(job.on(component, 0));
      }
    }
    jobs_->clear();
    for (const Task* task : build_.tasks)
      (new QListWidgetItem(qt(task->label()), jobs_))
          ->setCheckState(std::ranges::count(visit.tasks, task->id) > 0 ? Qt::Checked : Qt::Unchecked);
    for (const Action& action : offered_) {
      auto* item = new QListWidgetItem(
          words_(say("%1: %2", findById(project_.components, action.component)->label(), describe(action))), jobs_);
      item->setCheckState(jobs_->count() <= std::ssize(build_.tasks) + std::ssize(planned) ? Qt::Checked
                                                                                           : Qt::Unchecked);
    }
  }

  void followDate() {
    const FleetUnit& own = project_.fleet[unit()];
    if (!date_->day()) return;
    const int day = date_->day().value();
    const int ahead = day - firstDay();
    const double odometer =
        timetable_ ? timetable_->depot->runningOf(own).odometerOn(ahead) : own.odometer + ahead * own.dailyUsage;
    odometer_->setPlaceholderText(tx("about %1", words_.figure(asUsage(std::max(0.0, odometer)))));
    effect_->setText(
        ahead > 0 ? tx("Every unit runs on to %1, which becomes the plan's first day. The rest is planned again.",
                       asDate(day))
                  : tx("The rest is planned again."));
    const std::size_t earlier = timetable_ ? visitsBefore(*timetable_, entry()) : 0;
    earlier_->setText(tx("The visits before that day (%1) were done as planned", earlier));
    earlier_->setToolTip(plainTip(tx("If not, those units still owe their stops, and come in at once.")));
    earlier_->setVisible(earlier > 0);
  }

  LogEntry entry() const {
    LogEntry done{.unit = units_->currentKey(), .date = isoDate(parseDate(date_->text()))};
    if (event_ == Event::Visit && planned()) done.stop = visitAsPlanned(*timetable_, unit()).stop;
    for (int row = 0; row < jobs_->count(); ++row) {
      if (jobs_->item(row)->checkState() != Qt::Checked) continue;
      const auto job = row - std::ssize(build_.tasks);
      if (job < 0) done.tasks.push_back(build_.tasks[row]->id);
      if (job >= 0) done.actions.push_back(Decision::of(offered_[job]));
    }
    if (event_ == Event::Visit) return done;
    done.failed = parts_->currentKey();
    const std::string outcome = outcome_->currentKey();
    if (outcome == "repair") done.actions = {{.component = done.failed, .kind = ActionKind::Repair}};
    if (outcome.starts_with('=')) done.actions = {{.component = done.failed, .spare = outcome.substr(1)}};
    return done;
  }

  Workspace& workspace_;
  std::shared_ptr<const Result> timetable_;
  std::shared_ptr<const Project> snapshot_;  // The timetable, if there is one, is of this.
  const Project& project_;
  Words words_;
  Event event_;
  Dropdown *units_, *parts_, *outcome_;
  DateField* date_;
  QLineEdit* odometer_;
  QListWidget* jobs_;
  QCheckBox* earlier_;
  Note *effect_, *refusal_;
  fleet::Build build_;  // Of the chosen unit.
  Actions offered_;
};

}  // namespace

void askAndRecord(Workspace& workspace, Event event, const std::string& unit, QWidget* parent) {
  RecordDialog dialog(workspace, event, unit, parent);
  if (!dialog.hasUnits()) return complain(parent, dialog.windowTitle(), tx("No unit in service has any components."));
  dialog.exec();
}

}  // namespace roundhouse::ui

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
#include "core/history/unit_state.h"
#include "core/report/depot/timetable.h"
#include "core/report/plan_tables.h"
#include "core/schema/date.h"
#include "ui/common/date_field.h"
#include "ui/common/widgets.h"
#include "ui/fleet/consequence_pane.h"
#include "ui/forms/editor.h"

namespace roundhouse::ui {
namespace {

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
        consequences_(new ConsequencePane(workspace, timetable_)) {
    setWindowTitle(event == Event::Visit ? tx("Record a visit as done") : tx("Record a failure"));
    setMinimumWidth(32 * fontMetrics().height());
    odometer_->setObjectName("recordOdometer");
    jobs_->setObjectName("recordJobs");
    earlier_->setObjectName("recordEarlier");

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
         std::initializer_list<QWidget*>{effect_, earlier_, consequences_, dialogButtons(*this, tx("Record"))})
      form->addRow(widget);
    for (QWidget* unused : std::initializer_list<QWidget*>{jobs_, parts_, outcome_}) {
      if (unused->parent()) continue;
      unused->setParent(this);
      unused->hide();
    }

    offerUnits(unit);

    connect(units_, &QComboBox::activated, this, &RecordDialog::followUnit);
    connect(parts_, &QComboBox::activated, this, &RecordDialog::offerOutcomes);
    connect(date_, &QLineEdit::textChanged, this, &RecordDialog::followDate);
    followUnit();
    for (const Dropdown* box : {units_, parts_, outcome_})
      connect(box, &QComboBox::activated, this, &RecordDialog::propose);
    for (const QLineEdit* line : {static_cast<QLineEdit*>(date_), odometer_})
      connect(line, &QLineEdit::textChanged, this, &RecordDialog::propose);
    connect(jobs_, &QListWidget::itemChanged, this, &RecordDialog::propose);
    connect(earlier_, &QCheckBox::toggled, this, &RecordDialog::propose);
    connect(consequences_, &ConsequencePane::accepted, this, [this] { FormDialog::accept(); });
    if (hasUnits()) propose();
  }

  bool hasUnits() const { return units_->count() > 0; }

  void accept() override { consequences_->accept(windowTitle()); }

 private:
  void propose() {
    consequences_->propose([this]() -> ConsequencePane::Change {
      LogEntry done = entry();
      if (const Value reading = fromText(odometer_->text(), *LogEntry::schema().field("odometer"), words_);
          reading.isNumber())
        done.odometer = reading.number();
      return [done, timetable = timetable_, study = workspace_.plan().studyId(),
              earlier = earlier_->isChecked()](Project& project) {
        timetable ? record(project, *timetable, done, earlier) : record(project, study, done);
        return Message();
      };
    });
  }

  std::size_t unit() const { return indexById(project_.fleet, units_->currentKey()); }

  const VehicleType* typeOf(const FleetUnit& own) const { return findById(project_.types, own.type); }

  UnitState stateOf(int day) const { return stateOn(events_, unit(), day); }

  /// The unit's next visit; null if none is planned.
  const Visit* planned() const {
    return timetable_ && !timetable_->evaluation->unit(unit()).visits.empty()
               ? timetable_->evaluation->unit(unit()).visits.data()
               : nullptr;
  }

  /// The day that the fleet stands at.
  int firstDay() const {
    return timetable_ ? timetable_->depot->start
                      : fromIsoDate(lastKnownState(events_, unit()).readOn).value_or(events_.units[unit()].listedOn);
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
      const bool hasWork = event_ == Event::Visit || !project_.componentsOf(typeOf(own)).empty();
      if (!offered.contains(own.id) && !own.outOfService && hasWork) options.emplace_back(own.id, qt(own.id));
    }
    units_->offer(options, chosen);
    if (units_->currentIndex() < 0) units_->setCurrentIndex(0);
  }

  void offerParts() {
    Dropdown::Options options;
    for (const Component* component : project_.componentsOf(typeOf(state_)))
      options.emplace_back(component->id, qt(component->label()));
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
    state_ = stateOf(firstDay());
    const int lastDay = firstDay() + (timetable_ ? timetable_->depot->study.days : FleetStudy().days) - 1;
    const int now = std::clamp(today(), firstDay(), lastDay);
    // Nothing has been done on a day that is yet to come, unless the whole plan is.
    const int latest = today() < firstDay() ? lastDay : now;
    date_->setDay(event_ == Event::Visit && planned() ? std::min(latest, firstDay() + planned()->day) : now);
    event_ == Event::Visit ? offerWork(planned() ? visitAsPlanned(*timetable_, unit()) : LogEntry()) : offerParts();
    followDate();
  }

  void offer(const Message& label, LogEntry work, bool isPlanned) {
    offered_.push_back(std::move(work));
    (new QListWidgetItem(words_(label), jobs_))->setCheckState(isPlanned ? Qt::Checked : Qt::Unchecked);
  }

  /// What was planned is ticked, and its jobs come before the others.
  void offerWork(const LogEntry& planned) {
    jobs_->clear();
    offered_.clear();
    for (const Task* task : project_.tasksOf(typeOf(state_)))
      offer(verbatim(task->label()), {.tasks = {task->id}}, std::ranges::count(planned.tasks, task->id) > 0);
    for (const OpenWork& work : state_.openWork)
      offer(verbatim(work.label()), {.openWork = {work.id}}, std::ranges::count(planned.openWork, work.id) > 0);
    const auto offerJob = [this](const Action& action, bool isPlanned) {
      offer(say("%1: %2", findById(project_.components, action.component)->label(), describe(action)),
            {.actions = {Decision::of(action)}}, isPlanned);
    };
    for (const Decision& job : planned.actions) offerJob(job.action(0), true);
    for (const Component* component : project_.componentsOf(typeOf(state_))) {
      for (const Job& job : jobsFor(*component, partIn(state_, *component).failed)) {
        const Action action = job.on(*component, 0);
        if (std::ranges::none_of(planned.actions, [&](const Decision& own) { return own.covers(action); }))
          offerJob(action, false);
      }
    }
  }

  void followDate() {
    if (!date_->day()) return;
    const int day = date_->day().value();
    const int ahead = day - firstDay();
    const double odometer = stateOf(day).odometer;
    odometer_->setPlaceholderText(tx("about %1", words_.figure(asUsage(std::max(0.0, odometer)))));
    effect_->tell(ahead > 0 ? tx("Every unit runs on to %1, which becomes the plan's first day.", asDate(day))
                            : QString());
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
      const LogEntry& work = offered_[row];
      std::ranges::copy(work.tasks, std::back_inserter(done.tasks));
      std::ranges::copy(work.openWork, std::back_inserter(done.openWork));
      std::ranges::copy(work.actions, std::back_inserter(done.actions));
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
  Note* effect_;
  ConsequencePane* consequences_;
  Events events_{project_};
  UnitState state_;                // Of the chosen unit, on the first day.
  std::vector<LogEntry> offered_;  // The work of each row.
};

}  // namespace

void askAndRecord(Workspace& workspace, Event event, const std::string& unit, QWidget* parent) {
  RecordDialog dialog(workspace, event, unit, parent);
  if (!dialog.hasUnits()) return complain(parent, dialog.windowTitle(), tx("No unit in service has any components."));
  dialog.exec();
}

}  // namespace roundhouse::ui

#include "ui/fleet/fleet_page.h"

#include <QHBoxLayout>
#include <QToolButton>

#include "ui/common/widgets.h"
#include "ui/fleet/record_dialog.h"
#include "ui/plan/study_tabs.h"

namespace roundhouse::ui {

FleetPage::FleetPage(Workspace& workspace, const Commands& shared, QWidget* parent)
    : QStackedWidget(parent),
      workspace_(workspace),
      studies_(new Dropdown("fleetStudy", tx("Study"))),
      advice_(emptyPane()),
      import_(makeAction(
          this, "importFleet", tx("Take in files…"), [this] { Q_EMIT importRequested(); }, {}, "open")),
      start_(makeAction(
          this, "startTimetable", tx("Start a timetable"),
          [this] {
            workspace_.addStudy(FleetStudy::schema().key);
            workspace_.run();
          },
          {}, "add")) {
  const auto recording = [this](const QString& name, const QString& text, const QString& button, Event event) {
    QAction* action = makeAction(this, name, text, [this, event] {
      const Place& place = workspace_.selection();
      askAndRecord(workspace_, event, place.area == Area::Unit ? place.id : std::string(), window());
    });
    action->setIconText(button);
    return action;
  };
  recordVisit_ = recording("recordVisit", tx("Record a &visit as done…"), tx("Visit done…"), Event::Visit);
  recordFailure_ = recording("recordFailure", tx("Record a &failure…"), tx("Failure…"), Event::Failure);
  addWidget(makeBlank());

  studies_->setMaximumWidth(300);
  auto* bar = new QHBoxLayout;
  bar->addWidget(studies_, 3);
  bar->addWidget(buttonFor(shared.run, tx("Find the answer, and keep it up to date")));
  bar->addWidget(buttonFor(shared.stop, tx("Stop, and keep the best plan so far")));
  bar->addSpacing(12);
  bar->addWidget(buttonFor(recordVisit_, tx("Record a unit's next visit as done, and plan the rest again")));
  bar->addWidget(buttonFor(recordFailure_, tx("Record that a part has failed, and plan the rest again")));
  bar->addStretch(1);
  bar->addWidget(
      buttonFor(import_, tx("New readings, work orders or a fleet list. You can also drop them on the window")));
  bar->addWidget(buttonFor(shared.pdf));
  auto* page = new QWidget;
  auto* layout = new QVBoxLayout(page);
  layout->setContentsMargins(8, 6, 8, 0);
  layout->setSpacing(4);
  layout->addLayout(bar);
  layout->addWidget(new StudyTabs(workspace, shared.optimise), 1);
  addWidget(page);

  connect(studies_, &QComboBox::activated, this, [this] {
    workspace_.chooseStudy(studies_->currentKey());
    takeOver();
  });
  connect(&workspace.document(), &Document::changed, this, &FleetPage::refresh);
  connect(&workspace.plan(), &StudyRunner::stateChanged, this, &FleetPage::refresh);
}

QWidget* FleetPage::makeBlank() {
  auto* blank = new QWidget;
  auto* buttons = new QHBoxLayout;
  buttons->addStretch();
  for (QAction* action : {import_, start_}) buttons->addWidget(buttonFor(action));
  buttons->addStretch();
  auto* middle = new QVBoxLayout(blank);
  middle->addStretch();
  middle->addWidget(advice_);
  middle->addLayout(buttons);
  middle->addStretch();
  return blank;
}

bool FleetPage::hasTimetable() const {
  return workspace_.plan().study() && std::holds_alternative<FleetStudy>(workspace_.plan().study()->method);
}

void FleetPage::takeOver() {
  if (!hasTimetable() && studies_->count() > 0) workspace_.chooseStudy(studies_->itemData(0).toString().toStdString());
  workspace_.select(hasTimetable() ? workspace_.plan().study()->place() : Place{Area::Project});
  const StudyRunner& plan = workspace_.plan();
  if (hasTimetable() && !plan.result() && !plan.isRunning() && !workspace_.project().fleet.empty()) workspace_.run();
}

void FleetPage::refresh() {
  const StudyRunner& plan = workspace_.plan();
  const Project& project = workspace_.project();
  Dropdown::Options options;
  for (const Study& study : project.studies) {
    if (std::holds_alternative<FleetStudy>(study.method)) options.emplace_back(study.id, qt(study.label()));
  }
  studies_->offer(options, plan.studyId());
  setCurrentIndex(hasTimetable() && !project.fleet.empty() ? 1 : 0);
  const bool hasWork = !project.components.empty() || !project.tasks.empty();
  advice_->setText(
      !hasWork ? tx("Take in your fleet list, your work orders and your meter readings, or drop them here. Without "
                    "work orders, first add your services under Tasks on the Data page.")
      : project.fleet.empty()
          ? tx("Import your fleet list: a row for each unit, with its odometer, its daily usage and the ages of its "
               "parts.")
          : tx("Units in the fleet: %1. Start a timetable to put their visits on the calendar.", project.fleet.size()));

  start_->setEnabled(hasWork && !project.fleet.empty());
  for (QAction* action : commands()) action->setEnabled(hasWork && !project.fleet.empty());
}

}  // namespace roundhouse::ui

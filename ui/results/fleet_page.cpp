#include "ui/results/fleet_page.h"

#include <QHBoxLayout>
#include <QToolButton>

#include "ui/common/widgets.h"
#include "ui/fleet/step_list.h"
#include "ui/results/study_tabs.h"

namespace roundhouse::ui {

FleetPage::FleetPage(Workspace& workspace, const Commands& shared, QWidget* parent)
    : QStackedWidget(parent),
      workspace_(workspace),
      studies_(new Dropdown("fleetStudy", tx("Study"))),
      tabs_(new StudyTabs(workspace, shared.optimise)),

      import_(makeAction(
          this, "importFleet", tx("Take in files…"), [this] { Q_EMIT importRequested(); }, {}, "open")),
      start_(makeAction(
          this, "startTimetable", tx("Start a timetable"),
          [this] {
            workspace_.addStudy(FleetStudy::schema().key);
            workspace_.run();
          },
          {}, "add")),
      happenings_(new Happenings(workspace, this)) {
  addWidget(makeBlank());

  studies_->setMaximumWidth(300);
  auto* bar = new QHBoxLayout;
  bar->addWidget(studies_, 3);
  bar->addWidget(buttonFor(shared.run, tx("Find the answer, and keep it up to date")));
  bar->addWidget(buttonFor(shared.stop, tx("Stop, and keep the best plan so far")));
  bar->addWidget(buttonFor(makeAction(this, "depotSettings", tx("Settings"), [this] { Q_EMIT settingsRequested(); }),
                           tx("The bays, the hours and the other settings of this timetable")));
  bar->addWidget(buttonFor(happenings_->inspectAction(),
                           tx("The selected visit's hours, people and note, and why it is on its day")));
  bar->addStretch(1);
  bar->addWidget(
      buttonFor(import_, tx("New readings, work orders or a fleet list. You can also drop them on the window")));
  bar->addWidget(buttonFor(shared.pdf));
  auto* page = new QWidget;
  auto* layout = new QVBoxLayout(page);
  layout->setContentsMargins(8, 6, 8, 0);
  layout->setSpacing(4);
  layout->addLayout(bar);
  layout->addWidget(tabs_, 1);
  addWidget(page);

  connect(studies_, &QComboBox::activated, this, [this] {
    workspace_.chooseStudy(studies_->currentKey());
    takeOver();
  });
  connect(&workspace.document(), &Document::changed, this, &FleetPage::refresh);
  connect(&workspace.plan(), &StudyRunner::stateChanged, this, &FleetPage::refresh);
}

QWidget* FleetPage::makeBlank() {
  auto* column = new QVBoxLayout(new QWidget);
  column->setContentsMargins(40, 36, 40, 20);
  column->setSpacing(14);
  column->addWidget((new Note(tx("Bring your files")))->scaled(1.8, true));
  column->addWidget(
      (new Note(tx("Drop your fleet list, your work orders and your meter readings on this window, as CSV or Excel "
                   "files. Roundhouse reads the services, the parts and their lives from them, and plans the year."),
                &Theme::faint))
          ->scaled(1.1));
  column->addWidget(new StepList(workspace_, import_, start_));
  auto* other = new QHBoxLayout;
  other->addWidget(
      new Note(tx("A diagram is needed only where parts back each other up, or for a single machine."), &Theme::faint),
      1);
  other->addWidget(buttonFor(makeAction(this, "drawDiagram", tx("Draw a diagram"), [this] {
    Q_EMIT workspace_.visitRequested({Area::Diagram, std::string(kSystemDiagram)});
  })));
  column->addStretch();
  column->addLayout(other);
  return column->parentWidget();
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

void FleetPage::showToday() {
  tabs_->showView("today");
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

  start_->setEnabled(hasWork && !project.fleet.empty());
}

}  // namespace roundhouse::ui

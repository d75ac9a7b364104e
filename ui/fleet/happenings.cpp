#include "ui/fleet/happenings.h"

#include <QMenu>
#include <QToolBar>

#include "ui/common/widgets.h"
#include "ui/fleet/consequence_pane.h"
#include "ui/fleet/incident_dialog.h"
#include "ui/fleet/record_dialog.h"

namespace roundhouse::ui {

Happenings::Happenings(Workspace& workspace, QWidget* parent)
    : QObject(parent),
      workspace_(workspace),
      inspect_(makeAction(this, "inspectVisit", tx("About this visit"),
                          [&workspace] { Q_EMIT workspace.inspectorRequested(); })) {
  inspect_->setEnabled(false);
  connect(&workspace, &Workspace::selectionChanged, this,
          [this] { inspect_->setEnabled(workspace_.selection().area == Area::Visit); });
  const auto recording = [this, parent](const QString& name, const QString& text, const QString& button, Event event) {
    all_ << makeAction(this, name, text, [this, parent, event] {
      const Place& place = workspace_.selection();
      askAndRecord(workspace_, event, place.area == Area::Unit || place.area == Area::Visit ? place.id : std::string(),
                   parent->window());
    });
    all_.back()->setIconText(button);
  };
  recording("recordVisit", tx("Record a &visit as done…"), tx("Visit done"), Event::Visit);
  recording("recordFailure", tx("Record a &failure…"), tx("Part failed"), Event::Failure);
  for (const Choice& choice : choicesOf(Incident::Kind())) {
    const auto kind = decode<Incident::Kind>(Value(std::string(choice.key)));
    all_ << makeAction(this, "incident_" + qt(choice.key), Words()(choice.label) + "…",
                       [this, parent, kind] { askAboutIncident(workspace_, kind, parent->window()); });
    all_.back()->setIconText(Words()(choice.label));
  }
  connect(&workspace.document(), &Document::changed, this, &Happenings::refresh);
  connect(&workspace.plan(), &StudyRunner::stateChanged, this, &Happenings::refresh);
  refresh();
}

void Happenings::refresh() {
  const Project& project = workspace_.project();
  const std::shared_ptr<const Result> timetable = currentTimetable(workspace_.plan());
  for (QAction* action : all_.first(2))
    action->setEnabled(!project.fleet.empty() && (!project.components.empty() || !project.tasks.empty()));
  for (QAction* action : all_.sliced(2)) action->setEnabled(timetable != nullptr);
  if (timetable) actionFor(Incident::Kind::Done)->setVisible(!unitsToConfirm(*timetable).isEmpty());
}

QWidget* Happenings::makeBar() {
  auto* bar = new QToolBar;
  bar->setAccessibleName(tx("What has happened"));
  for (QAction* action : QList{actionFor(Incident::Kind::Done), all_[0]} + all_.sliced(3) + QList{all_[1]}) {
    bar->addAction(action);
    QWidget* button = bar->widgetForAction(action);
    button->setObjectName(action->objectName() + "Button");
    button->setFocusPolicy(Qt::TabFocus);
    button->setProperty("autoRaise", false);
  }
  return bar;
}

void Happenings::extendMenu(QMenu& menu) const {
  using enum Incident::Kind;
  menu.addAction(inspect_);
  menu.addSeparator();
  menu.addAction(all_[0]);
  if (workspace_.selection().area == Area::Visit)
    menu.addActions({actionFor(DidNotCome), actionFor(Overrun), actionFor(WaitsForParts)});
  menu.addActions({actionFor(Breakdown), actionFor(Defect), all_[1]});
}

}  // namespace roundhouse::ui

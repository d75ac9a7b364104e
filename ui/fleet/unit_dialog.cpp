#include "ui/fleet/unit_dialog.h"

#include <QDialog>
#include <QHBoxLayout>
#include <QPushButton>
#include <QToolButton>

#include "core/report/depot/timetable.h"
#include "ui/common/widgets.h"
#include "ui/plan/result_view.h"

namespace roundhouse::ui {

void openUnitPlan(Workspace& workspace, const std::string& unit, QWidget* parent) {
  if (findById(workspace.project().fleet, unit)->dailyUsage <= 0)
    return complain(parent, tx("Unit %1", unit), tx("It has no daily usage, so there is no plan to draw along it."));
  const std::shared_ptr<const Result> timetable = workspace.plan().result();
  if (timetable->depot->buildOf(*findById(timetable->project->fleet, unit)).components.empty())
    return complain(parent, tx("Unit %1", unit),
                    tx("It has no components in service, so the timetable shows all of its plan."));
  auto* dialog = new QDialog(parent);
  dialog->setAttribute(Qt::WA_DeleteOnClose);
  dialog->setWindowTitle(tx("Unit %1", unit));
  dialog->resize(parent->window()->size() * 0.9);
  auto* view = new ResultView(workspace);
  auto* close = new QPushButton(tx("Close"));
  close->setAutoDefault(false);
  auto* bar = new QHBoxLayout;
  bar->addWidget(view->editBar());
  bar->addStretch();
  bar->addWidget(close);
  auto* layout = new QVBoxLayout(dialog);
  layout->addLayout(bar);
  layout->addWidget(view, 1);
  dialog->addActions(workspace.document().undoActions(dialog));
  const auto show = [&workspace, unit, dialog, view] {
    const std::shared_ptr<const Result> fleet = workspace.plan().result();
    const int index = fleet && fleet->depot ? indexById(fleet->project->fleet, unit) : -1;
    if (index < 0 || fleet->depot->buildOf(fleet->project->fleet[index]).components.empty()) return dialog->reject();
    view->showResult(std::make_shared<const Result>(unitResult(fleet, index)), nullptr, workspace.document().words());
  };
  QObject::connect(&workspace.plan(), &StudyRunner::resultChanged, dialog, show);
  QObject::connect(close, &QPushButton::clicked, dialog, &QDialog::reject);
  dialog->open();
  show();
  view->focusSchedule();
}

}  // namespace roundhouse::ui

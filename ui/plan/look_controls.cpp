#include "ui/plan/look_controls.h"

#include <QHBoxLayout>
#include <QToolButton>

#include "core/model/editing.h"
#include "core/report/depot/periods.h"
#include "ui/common/date_field.h"
#include "ui/common/widgets.h"
#include "ui/forms/record_form.h"

namespace roundhouse::ui {

QWidget* makeScenarioBar(Workspace& workspace) {
  auto* bar = new QWidget;
  auto* list = new Dropdown("scenario", tx("Scenario"));
  list->setMinimumContentsLength(20);
  list->setPlaceholderText(tx("Choose one to edit"));
  QAction* add = makeAction(
      bar, "addScenario", tx("Add a scenario"),
      [&workspace] {
        const std::string id = freshId(tx("Scenario").toStdString() + " ", [&](const std::string& name) {
          return findById(workspace.project().scenarios, name) != nullptr;
        });
        workspace.document().edit(tx("Add a scenario"),
                                  [&](Project& project) { project.scenarios.push_back({.id = id}); });
        Q_EMIT workspace.visitRequested({Area::Scenario, id, "id"});
      },
      {}, "add");
  QAction* remove = makeAction(
      bar, "removeScenario", tx("Delete"),
      [&workspace, list] {
        workspace.document().edit(tx("Delete a scenario"), [id = list->currentKey()](Project& project) {
          std::erase_if(project.scenarios, [&](const Scenario& scenario) { return scenario.id == id; });
        });
      },
      {}, "remove");
  auto* layout = new QHBoxLayout(bar);
  layout->setContentsMargins({});
  layout->addWidget(buttonFor(add));
  layout->addWidget(list);
  layout->addWidget(buttonFor(remove, tx("Delete a scenario")));
  layout->addStretch();
  const auto refresh = [&workspace, list, remove] {
    Dropdown::Options options;
    for (const Scenario& scenario : workspace.project().scenarios) options.emplace_back(scenario.id, qt(scenario.id));
    list->offer(options, workspace.selection().area == Area::Scenario ? workspace.selection().id : std::string());
    list->setEnabled(!options.empty());
    remove->setEnabled(list->currentIndex() >= 0);
  };
  QObject::connect(list, &QComboBox::activated, bar,
                   [&workspace, list] { workspace.select({Area::Scenario, list->currentKey()}); });
  QObject::connect(&workspace.document(), &Document::changed, bar, refresh);
  QObject::connect(&workspace, &Workspace::selectionChanged, bar, refresh);
  refresh();
  return bar;
}

QWidget* makeReviewBar(Workspace& workspace) {
  auto* bar = new QWidget;
  auto* periods = new Dropdown("reviewPeriod", tx("Period"));
  auto* from = new DateField("reviewFrom", tx("From"));
  auto* to = new DateField("reviewTo", tx("To"));
  periods->setSizeAdjustPolicy(QComboBox::AdjustToContents);
  periods->setPlaceholderText(tx("Other days"));
  const auto follow = [&workspace, periods, from, to] {
    const std::string key = periods->count() == 0 ? "past-year" : periods->currentKey();
    if (key.empty()) return;
    Dropdown::Options options;
    for (const Period& period : pastPeriodsOf(workspace.project())) {
      options.emplace_back(period.key, Words()(period.label));
      if (period.key != key) continue;
      from->setDay(period.from);
      to->setDay(period.to);
    }
    periods->offer(options, key);
  };
  for (DateField* field : {from, to}) {
    field->setFixedWidth(9 * bar->fontMetrics().height());
    QObject::connect(field, &QLineEdit::textEdited, bar, [periods] { periods->setCurrentIndex(-1); });
    QObject::connect(field, &QLineEdit::textChanged, bar, [&workspace, from, to] {
      if (const auto first = from->day(), last = to->day(); first && last)
        workspace.findings(Look::Review).lookBackOn({*first, *last});
    });
  }
  QObject::connect(periods, &QComboBox::activated, bar, follow);
  QObject::connect(&workspace.document(), &Document::changed, bar, follow);
  follow();

  auto* layout = new QHBoxLayout(bar);
  layout->setContentsMargins({});
  for (QWidget* widget : std::initializer_list<QWidget*>{periods, from, new QLabel("–"), to}) layout->addWidget(widget);
  layout->addStretch();
  layout->addWidget(buttonFor(makeAction(bar, "typePrices", tx("Prices of new units"), [&workspace] {
    Q_EMIT workspace.visitRequested({workspace.project().types.empty() ? Area::Unit : Area::Type});
  })));
  layout->addWidget(buttonFor(makeAction(bar, "typeCapital", tx("Capital budget"), [&workspace] {
    Q_EMIT workspace.visitRequested({Area::Project, {}, "capital_budget"});
  })));
  return bar;
}

QWidget* makeSimulationForm(Workspace& workspace) {
  auto* panel = new QWidget;
  auto* form =
      new RecordForm(SimulationOptions::schema(), {[&workspace]() -> const Project& { return workspace.project(); }});
  form->complain = [](const QString&) {};
  form->commit = [&workspace](const Change& change) {
    const Problems refusal = workspace.document().edit(tx("Change %1", change.label), [&](Project& project) {
      project.simulation = decode<SimulationOptions>(change.value);
    });
    return capitalised(workspace.document().words()(refusal));
  };
  const auto refresh = [&workspace, form] {
    form->showValue(encode(workspace.project().simulation.value_or(SimulationOptions())));
  };
  QObject::connect(&workspace.document(), &Document::changed, form, refresh);
  refresh();
  auto* layout = new QVBoxLayout(panel);
  layout->setContentsMargins(4, 4, 8, 0);
  layout->addWidget(form);
  layout->addStretch();
  panel->setFixedWidth(std::max(250, 15 * panel->fontMetrics().height()));
  return panel;
}

}  // namespace roundhouse::ui
